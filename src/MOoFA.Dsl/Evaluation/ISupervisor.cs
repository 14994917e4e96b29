using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>What an evaluator needs from whoever holds the clock, the cancellation and the exception policy.</summary>
internal interface ISupervisor
{
    Run Run { get; }

    CancellationToken Cancellation { get; }

    /// <summary>Whether <see cref="ShouldPause"/> needs calling at all.</summary>
    bool MayPause { get; }

    /// <summary>Whether to start another evaluation. Unlike <see cref="ShouldPause"/>, it calls no user code.</summary>
    bool MayStart { get; }

    /// <summary>Whether to give up on evaluations that are under way.</summary>
    bool IsInterrupted { get; }

    /// <summary>Called between evaluations: does what is due, and returns whether to start no further one.</summary>
    bool ShouldPause();

    /// <summary>Applies the exception policy to a trial, and returns whether the run goes on.</summary>
    bool Fail(int row, Exception exception);

    /// <summary>Stops the run, because the evaluator itself has failed.</summary>
    void Abort(Exception exception);

    void SaveIfDue();

    /// <summary>Saves and reports, if either is due.</summary>
    void DoChores();
}
