using MOoFA.Searching;
using MOoFA.Space;

namespace MOoFA.Engine;

/// <summary>
/// The trials that are out: the search's own batch, and extra trials, each in a batch of one row. Ids are never used
/// twice, so a late answer cannot be taken for another's.
/// </summary>
internal sealed class OpenTrials
{
    private readonly SearchSpace _space;
    private readonly Stack<Batch> _spare = new();

    public OpenTrials(SearchContext context, int largestBatch)
    {
        (_space, Batches) = (context.Space, context.Pending.Batches);
        Regular = new Batch(_space.Definition, _space.Stride, largestBatch);
        Batches.Add(Regular);
    }

    public Batch Regular { get; }

    /// <summary><see cref="Regular"/>, open or not, and then the extra trials, oldest first.</summary>
    public List<Batch> Batches { get; }

    public long NextId { get; set; } = 1;

    public bool IsEmpty => Regular.Count == 0 && Batches.Count == 1;

    public int Waiting
    {
        get
        {
            int waiting = 0;
            foreach (Batch batch in Batches)
            {
                waiting += batch.Waiting;
            }

            return waiting;
        }
    }

    public void Clear()
    {
        while (!IsEmpty)
        {
            Close(Batches[^1]);
        }

        _spare.Clear();
        Regular.Table.Definition = _space.Definition;
        Regular.Table.Invalidate();
    }

    /// <summary>Adds an empty batch for one trial.</summary>
    public Batch AddExtra()
    {
        Batches.Add(_spare.TryPop(out Batch? spare) ? spare : new Batch(_space.Definition, _space.Stride, 1));
        Batches[^1].Table.Invalidate();
        return Batches[^1];
    }

    /// <summary>Gives a batch's rows new ids, and offers those that wait.</summary>
    public void Number(Batch batch)
    {
        (batch.FirstId, batch.HandedOut) = (NextId, 0);
        NextId += batch.Count;
    }

    public void Close(Batch batch)
    {
        batch.Close();
        if (batch != Regular)
        {
            Batches.Remove(batch);
            _spare.Push(batch);
        }
    }

    /// <summary>Takes the oldest waiting trial that nobody has taken.</summary>
    public bool TryHandOut(out Ticket ticket)
    {
        Batch? oldest = null;
        foreach (Batch batch in Batches)
        {
            while (batch.HandedOut < batch.Count && batch.States[batch.HandedOut] != TrialState.Waiting)
            {
                batch.HandedOut++;
            }

            oldest = batch.HandedOut < batch.Count && !(oldest?.FirstId < batch.FirstId) ? batch : oldest;
        }

        ticket = oldest is null ? default : new Ticket(oldest, oldest.HandedOut++);
        return oldest is not null;
    }

    /// <summary>Offers every waiting trial again.</summary>
    public void Recall()
    {
        foreach (Batch batch in Batches)
        {
            batch.HandedOut = 0;
        }
    }

    public Ticket? Find(long id)
    {
        foreach (Batch batch in Batches)
        {
            if (id >= batch.FirstId && id < batch.FirstId + batch.Count)
            {
                return new Ticket(batch, (int)(id - batch.FirstId));
            }
        }

        return null;
    }
}
