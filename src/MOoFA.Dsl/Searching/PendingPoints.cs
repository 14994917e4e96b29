namespace MOoFA.Searching;

/// <summary>The positions that were proposed and have not been accepted yet.</summary>
internal sealed class PendingPoints
{
    /// <summary>The search's own batch, open or not, and then each extra trial that is out.</summary>
    public List<Batch> Batches { get; } = [];

    public int Count
    {
        get
        {
            int count = 0;
            foreach (Batch batch in Batches)
            {
                count += batch.Count;
            }

            return count;
        }
    }

    public ReadOnlySpan<double> Position(int index)
    {
        int batch = 0;
        while (index >= Batches[batch].Count)
        {
            index -= Batches[batch++].Count;
        }

        return Batches[batch].Position(index);
    }
}
