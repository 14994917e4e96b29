using System.Diagnostics;
using MOoFA.Engine;
using MOoFA.Searching;
using static System.FormattableString;

namespace MOoFA;

public partial class Solver<TProblem, TSolution>
{
    private readonly TrialList<TSolution> _trials = new();

    // For the log's durations.
    private readonly Dictionary<long, long> _askedAt = [];

    /// <summary>
    /// Returns the points to evaluate; none once the run has finished. Until all have been told, asking again returns
    /// those that are left. Under <see cref="Scheduling.Continuous"/> it returns one more point each time, and none
    /// if the run must first hear an answer. Time counts toward <see cref="SolverOptions.TimeLimit"/> while answers are
    /// awaited.
    /// </summary>
    public TrialList<TSolution> Ask()
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        using CheckpointTurn hold = HoldCheckpoint();
        Run run = _supervisor.Run;
        _trials.Items.Clear();
        _trials.Items.EnsureCapacity(run.Batch.Capacity);
        _supervisor.Begin(null, null, CancellationToken.None);
        if (!_supervisor.IsContinuous)
        {
            ListWaiting(run);
        }
        else if (!IsFinished && _supervisor.TryTake(out Ticket ticket))
        {
            // Its row is soon used again, while the caller may hold other trials.
            List(ticket, new Design(ticket.Batch.Table, ticket.Row).Detach());
        }

        if (IsFinished || _supervisor.Fault is not null)
        {
            _supervisor.End();
        }
        else
        {
            _supervisor.DoChores();
        }

        if (_supervisor.Fault is not null)
        {
            ThrowIfFaulted();
        }

        return _trials;
    }

    /// <summary>
    /// Answers a trial. In batches, the order of answers never changes the run. NaN or an infinity makes it a failure,
    /// unless a constraint is broken.
    /// </summary>
    /// <param name="trial">A trial from <see cref="Ask"/> that has not been told.</param>
    /// <param name="objectives">Its objectives, in their own signs.</param>
    /// <param name="constraints">Its constrained values.</param>
    /// <exception cref="ArgumentException">
    /// The trial is not awaited, or a length is wrong. The solver is unchanged.
    /// </exception>
    public void Tell(Trial<TSolution> trial, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints = default)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        Tell(IdOf(trial), objectives, constraints);
    }

    /// <summary>Answers a trial by its id, such as one that was asked for before a save and a load.</summary>
    /// <param name="id">The trial's <see cref="Trial{TSolution}.Id"/>.</param>
    /// <param name="objectives">Its objectives, in their own signs.</param>
    /// <param name="constraints">Its constrained values.</param>
    /// <exception cref="ArgumentException">
    /// The trial is not awaited, or a length is wrong. The solver is unchanged.
    /// </exception>
    public void Tell(long id, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints = default)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        Ticket ticket = WaitingTicket(id);
        Definition.CheckOutputLengths(objectives, constraints);
        using CheckpointTurn hold = HoldCheckpoint(answers: true);
        _supervisor.Run.Record(ticket, TimeSinceAsked(id), objectives, constraints);
        AfterTell();
    }

    /// <summary>Answers that a trial could not be evaluated.</summary>
    /// <param name="trial">A trial from <see cref="Ask"/> that has not been told.</param>
    public void TellFailure(Trial<TSolution> trial)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        TellFailure(IdOf(trial));
    }

    /// <summary>Answers that a trial could not be evaluated.</summary>
    /// <param name="id">The trial's <see cref="Trial{TSolution}.Id"/>.</param>
    public void TellFailure(long id) => TellFailure(id, "It was told as a failure.");

    /// <summary>Answers that a trial could not be evaluated, and why.</summary>
    /// <param name="id">The trial's <see cref="Trial{TSolution}.Id"/>.</param>
    /// <param name="cause">What the log will say.</param>
    public void TellFailure(long id, string cause)
    {
        ArgumentNullException.ThrowIfNull(cause);
        using Lock.Scope turn = _turnstile.EnterToChange();
        Ticket ticket = WaitingTicket(id);
        using CheckpointTurn hold = HoldCheckpoint(answers: true);
        _supervisor.Run.RecordFailure(ticket, TimeSinceAsked(id), cause);
        AfterTell();
    }

    private void ListWaiting(Run run)
    {
        // Nothing waits where guards have refused every point.
        while (!IsFinished && _supervisor.Open() && run.Trials.Waiting == 0)
        {
            _supervisor.Commit();
        }

        run.Trials.Recall();
        for (bool lists = !IsFinished; lists && run.Trials.TryHandOut(out Ticket ticket);)
        {
            List(ticket, new Design(ticket.Batch.Table, ticket.Row));
        }
    }

    private void List(Ticket ticket, Design design)
    {
        _trials.Items.Add(new Trial<TSolution>(ticket.Id, TSolution.From(design), _supervisor.Run));
        if (_supervisor.Run.Log.IsKept)
        {
            _askedAt.TryAdd(ticket.Id, Stopwatch.GetTimestamp());
        }
    }

    private TimeSpan TimeSinceAsked(long id) =>
        _askedAt.Remove(id, out long start) ? Stopwatch.GetElapsedTime(start) : TimeSpan.Zero;

    private long IdOf(Trial<TSolution> trial) =>
        trial.Owner == _supervisor.Run ? trial.Id : throw new ArgumentException(
            "This solver did not ask for that trial. To answer one from before a load, tell it by its Id.", nameof(trial));

    private Ticket WaitingTicket(long id)
    {
        OpenTrials trials = _supervisor.Run.Trials;
        Ticket? ticket = trials.Find(id);
        string? fault = ticket?.State switch
        {
            TrialState.Waiting => null,
            TrialState.Dropped => "was dropped, because it is past the budget",
            null => id < 1 || id >= trials.NextId ? "was not asked for" : "was already told, or dropped by a reset",
            _ => "was already told",
        };
        return fault is null
            ? ticket!.Value
            : throw new ArgumentException(Invariant($"Trial {id} {fault}."), nameof(id));
    }

    private void AfterTell()
    {
        _supervisor.Begin(null, null, CancellationToken.None);
        bool isAnswered = _supervisor.Run.Trials.Waiting == 0;
        _supervisor.Commit();
        if (!IsFinished)
        {
            _supervisor.DoChores();
        }

        if (isAnswered || IsFinished)
        {
            _supervisor.End();
        }

        if (isAnswered)
        {
            ThrowIfFaulted();
        }
    }
}
