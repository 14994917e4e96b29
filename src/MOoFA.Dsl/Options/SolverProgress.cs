namespace MOoFA;

/// <summary>How far a run has come.</summary>
public readonly record struct SolverProgress
{
    /// <summary>The evaluations made, failed ones included.</summary>
    public long Evaluations { get; init; }

    /// <summary>The evaluations that failed.</summary>
    public long FailedEvaluations { get; init; }

    /// <summary>The iterations completed.</summary>
    public int Iterations { get; init; }

    /// <summary>The number of points on the front after the last whole batch.</summary>
    public int FrontSize { get; init; }

    /// <summary>The time spent running.</summary>
    public TimeSpan Elapsed { get; init; }

    /// <summary>The share of the nearest budget that is spent, from 0 to 1.</summary>
    public double Fraction { get; init; }

    /// <summary>Why the run stopped, in its last report.</summary>
    public StopReason StopReason { get; init; }

    /// <summary>Why the latest checkpoint could not be written, if it could not.</summary>
    public Exception? CheckpointError { get; init; }
}
