using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>
/// Decides which points of a noisy problem are measured again. A new point races: it is repeated for as long as it
/// looks promising, and the search then sees its mean. The survivors are confirmed now and then, and at the end.
/// </summary>
internal sealed class Repeats(SearchSpace space, Budget budget, Feasibility feasibility)
{
    private const double ShareAlongTheWay = 0.12;
    private const double ShareAtTheEnd = 0.15;
    private const int SmallestRound = 8;

    private readonly double[] _key = new double[space.Definition.ObjectiveCount];
    private long _confirmations;

    public Contenders Contenders { get; } = new(
        space, (int)Math.Clamp(0.6 * Math.Sqrt(budget.MaxEvaluations ?? 25_000), 12, Contenders.LargestCapacity));

    /// <summary>Whether more measurements would tell more about the front.</summary>
    public bool CanConfirm => LeastTried() is not null;

    /// <summary>How many confirmations go out together.</summary>
    public int RoundSize => Math.Max(Contenders.Members.Count, (int)Math.Min(SmallestRound, budget.Evaluations / 16));

    /// <summary>Differences shrink as a search goes on, so its races get longer.</summary>
    private int LongestRace => (int)(0.8 * Math.Sqrt(Math.Sqrt(budget.Evaluations)));

    public void Reset()
    {
        _confirmations = 0;
        Contenders.Clear();
    }

    public bool IsConfirmationDue(long affordable) =>
        _confirmations < ShareAlongTheWay * budget.Evaluations || affordable <= ShareAtTheEnd * budget.MaxEvaluations;

    /// <summary>Writes the contender that is least sure into a batch of one, unless all are sure enough.</summary>
    public int ProposeConfirmation(Batch batch)
    {
        if (LeastTried() is not Contender member)
        {
            return 0;
        }

        member.Tries++;
        _confirmations++;
        member.Row.CopyTo(batch.Table.Row(0));
        space.Encode(batch.Variables(0), batch.Position(0));
        return 1;
    }

    /// <summary>Makes the promising rows of an answered batch wait again, and returns whether there are any.</summary>
    public bool Race(Batch batch, long affordable)
    {
        int round = 0;
        for (int row = 0; row < batch.Count; row++)
        {
            round = Math.Max(round, batch.Measurements[row]);
        }

        // A round in which every repeat failed adds no measurement, and ends the race.
        if (round == batch.RacedRounds || round >= LongestRace || Contenders.IsExactEnough(round))
        {
            return false;
        }

        batch.RacedRounds = round;
        for (int row = 0; row < batch.Count && batch.Waiting < affordable; row++)
        {
            if (batch.Measurements[row] == round && IsPromising(batch, row))
            {
                batch.Outputs(row).CopyTo(batch.EarlierMeans(row));
                batch.ClearOutputs(row);
                batch.States[row] = TrialState.Waiting;
                batch.Waiting++;
            }
        }

        return batch.Waiting > 0;
    }

    /// <summary>Turns the outputs of an answered trial into the means of all its measurements.</summary>
    public static void Average(Ticket ticket)
    {
        (Batch batch, int row) = ticket;
        ref int count = ref batch.Measurements[row];
        bool isMeasured = ticket.State == TrialState.Evaluated;
        if (count == 0)
        {
            count = isMeasured ? 1 : 0;
            return;
        }

        int before = count;
        count = isMeasured ? Means.Include(batch.EarlierMeans(row), count, ticket.Outputs) : count;

        // An infeasible measurement that lacks outputs cannot be averaged, and stands.
        if (!isMeasured || count > before)
        {
            batch.EarlierMeans(row).CopyTo(ticket.Outputs);
            batch.States[row] = TrialState.Evaluated;
        }
    }

    /// <summary>Takes the promising rows of a scored batch as contenders.</summary>
    public void Enrol(Batch batch)
    {
        // A small space has no other point as good as one that was unlucky.
        bool givesAllAChance = !Contenders.KnowsNoise || space.Size <= budget.MaxEvaluations;
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.Measurements[row] > 0 && batch.Violations[row] == 0
                && (givesAllAChance || IsPromising(batch, row)))
            {
                Contenders.Offer(batch.Table.Row(row), batch.Measurements[row]);
            }
        }
    }

    /// <summary>
    /// The fewest measurements with which a contender is reported: one with far fewer may just be lucky.
    /// </summary>
    public int FewestToReport()
    {
        long total = 0;
        foreach (Contender member in Contenders.Members)
        {
            total += member.Measurements;
        }

        return (int)(total / Math.Max(1, 2 * Contenders.Members.Count));
    }

    public void Persist(StateChannel state)
    {
        _confirmations = state.Counter(_confirmations);
        Contenders.Persist(state);
    }

    private bool IsPromising(Batch batch, int row)
    {
        space.Definition.KeyOf(batch.Table.Row(row), _key);
        return batch.States[row] == TrialState.Evaluated && feasibility.ViolationOf(batch.Outputs(row)) == 0
            && Contenders.IsPromising(_key);
    }

    private Contender? LeastTried()
    {
        Contender? least = null;
        foreach (Contender member in Contenders.Members)
        {
            least = member.Tries < (least?.Tries ?? int.MaxValue / 2) ? member : least;
        }

        return least is null || Contenders.IsExactEnough(least.Tries) ? null : least;
    }
}
