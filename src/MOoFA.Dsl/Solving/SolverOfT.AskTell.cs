using MOoFA.Engine;
using MOoFA.Searching;
using static System.FormattableString;

namespace MOoFA;

public partial class Solver<TProblem, TSolution>
{
    private readonly TrialList<TSolution> _trials = new();

    /// <summary>
    /// Returns the points to evaluate; none once the run has finished. Until all have been told, asking again returns
    /// those that are left. Time counts toward <see cref="SolverOptions.TimeLimit"/> while answers are awaited.
    /// </summary>
    public TrialList<TSolution> Ask()
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        using CheckpointTurn hold = HoldCheckpoint();
        Run run = _supervisor.Run;
        _trials.Items.Clear();
        _trials.Items.EnsureCapacity(run.Batch.Capacity);
        _supervisor.Begin(null, CancellationToken.None);

        // A batch is empty when the last starting points all repeat earlier ones.
        while (!IsFinished && run.Open() && run.Batch.Waiting == 0)
        {
            _supervisor.Commit();
        }

        if (IsFinished)
        {
            _supervisor.End();
            return _trials;
        }

        for (int row = 0; row < run.Batch.Count; row++)
        {
            if (run.Batch.States[row] == TrialState.Waiting)
            {
                TSolution solution = TSolution.From(new Design(run.Batch.Table, row));
                _trials.Items.Add(new Trial<TSolution>(run.Batch.FirstId + row, solution, run));
            }
        }

        _supervisor.DoChores();
        return _trials;
    }

    /// <summary>
    /// Answers a trial. The order of answers never changes the run. NaN or an infinity makes it a failure, unless
    /// a constraint is broken.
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
        int row = WaitingRow(id);
        Definition.CheckOutputLengths(objectives, constraints);
        using CheckpointTurn hold = HoldCheckpoint(answers: true);
        _supervisor.Run.Record(row, objectives, constraints);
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
    public void TellFailure(long id)
    {
        using Lock.Scope turn = _turnstile.EnterToChange();
        int row = WaitingRow(id);
        using CheckpointTurn hold = HoldCheckpoint(answers: true);
        _supervisor.Run.RecordFailure(row);
        AfterTell();
    }

    private long IdOf(Trial<TSolution> trial) =>
        trial.Owner == _supervisor.Run ? trial.Id : throw new ArgumentException(
            "This solver did not ask for that trial. To answer one from before a load, tell it by its Id.", nameof(trial));

    private int WaitingRow(long id)
    {
        Batch batch = _supervisor.Run.Batch;
        string? fault =
            id < 1 || id >= batch.FirstId + batch.Count ? "was not asked for"
            : id < batch.FirstId ? "was already told, or dropped by a reset"
            : batch.States[id - batch.FirstId] == TrialState.Dropped ? "was dropped, because it is past the budget"
            : batch.States[id - batch.FirstId] != TrialState.Waiting ? "was already told"
            : null;
        return fault is null
            ? (int)(id - batch.FirstId)
            : throw new ArgumentException(Invariant($"Trial {id} {fault}."), nameof(id));
    }

    private void AfterTell()
    {
        _supervisor.Begin(null, CancellationToken.None);
        bool isAnswered = _supervisor.Run.Batch.Waiting == 0;
        if (isAnswered)
        {
            _supervisor.Commit();
        }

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
