using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>What an evaluator needs from whoever holds the clock, the cancellation and the exception policy.</summary>
internal interface ISupervisor
{
    Run Run { get; }

    /// <summary>Stands for the call of the solver that is under way. It may allocate.</summary>
    object Session { get; }

    /// <summary>Cancelled when the run is cancelled, out of time or stopped by a failure.</summary>
    CancellationToken StopToken { get; }

    /// <summary>Whether <see cref="ShouldPause"/> needs calling at all.</summary>
    bool MayPause { get; }

    /// <summary>Whether to give up on evaluations that are under way.</summary>
    bool IsInterrupted { get; }

    /// <summary>Called between evaluations: does what is due, and returns whether to start no further one.</summary>
    bool ShouldPause();

    /// <summary>
    /// Takes a trial for a free worker, if one may start. Under continuous scheduling this advances the search.
    /// </summary>
    bool TryTake(out Ticket ticket);

    /// <summary>Applies the exception policy to a trial, and returns whether the run goes on.</summary>
    bool Fail(Ticket ticket, TimeSpan duration, Exception exception);

    /// <summary>Counts a trial as failed if it has taken too long, and returns whether it has.</summary>
    bool FailIfLate(Ticket ticket, TimeSpan duration);

    /// <summary>Stops the run, because the evaluator itself has failed.</summary>
    void Abort(Exception exception);

    void SaveIfDue();

    /// <summary>Saves and reports, if either is due.</summary>
    void DoChores();
}
