namespace MOoFA.Analysis;

/// <summary>One run of a <see cref="Study"/>.</summary>
public sealed record StudyRun
{
    internal StudyRun(long seed) => Seed = seed;

    /// <summary>The run's seed.</summary>
    public long Seed { get; }

    /// <summary>
    /// The indicator's value. A run with no feasible point has the worst: 0 hypervolume, or infinity.
    /// </summary>
    public double Score { get; internal init; }

    /// <summary>Whether the score is a Monte Carlo estimate of hypervolume.</summary>
    public bool IsEstimate { get; internal init; }

    /// <summary>The number of feasible points on the run's front.</summary>
    public int FrontSize { get; internal init; }

    /// <summary>The evaluations made.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>The time spent solving, which other runs on the same cores lengthen.</summary>
    public TimeSpan Elapsed { get; internal init; }

    /// <summary>What stopped the run early, if anything did. It is then scored on what it had found.</summary>
    public SolverException? Error { get; internal init; }
}
