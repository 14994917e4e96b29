using MOoFA.Engine;

namespace MOoFA;

/// <summary>One evaluation in a result's <see cref="SolverResult.Log"/>.</summary>
/// <typeparam name="TSolution">The problem's solution type.</typeparam>
public readonly record struct LogEntry<TSolution>
    where TSolution : struct, ISolution<TSolution>
{
    internal LogEntry(LoggedRow row)
    {
        (Id, Status, Duration, Error) = (row.Id, row.Status, row.Duration, row.Error);
        Solution = TSolution.From(new Design(row.Table, row.Row));
    }

    /// <summary>The trial's id. Ids rise along the log, with gaps.</summary>
    public long Id { get; }

    /// <summary>The point, with what this one evaluation gave; NaN for what it did not.</summary>
    public TSolution Solution { get; }

    /// <summary>What became of it.</summary>
    public EvaluationStatus Status { get; }

    /// <summary>The time from handing it out to its answer; zero if it was asked for before a load.</summary>
    public TimeSpan Duration { get; }

    /// <summary>Why it failed, in at most 1,000 characters; null if it did not.</summary>
    public string? Error { get; }
}
