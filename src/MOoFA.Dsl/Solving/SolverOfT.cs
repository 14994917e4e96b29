using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Evaluation;
using MOoFA.Searching;
using MOoFA.Solving;
using MOoFA.Space;

namespace MOoFA;

/// <summary>
/// A run that the caller drives: to the end, in steps, or by ask and tell. Calls from several threads take turns. While
/// it solves or steps, other threads may read only <see cref="Progress"/>, <see cref="IsFinished"/> and
/// <see cref="Definition"/>; anything else throws an <see cref="InvalidOperationException"/>.
/// </summary>
/// <typeparam name="TProblem">The problem's type.</typeparam>
/// <typeparam name="TSolution">The type in which solutions are read.</typeparam>
public partial class Solver<TProblem, TSolution>
    where TProblem : IProblem
    where TSolution : struct, ISolution<TSolution>
{
    private readonly Supervisor _supervisor;
    private readonly Turnstile _turnstile = new();
    private Evaluator<TProblem> _evaluator;
    private LiveFront<TSolution>? _live;

    /// <summary>
    /// Checks the problem and the options, takes the buffers, and resumes from a checkpoint file if there is one.
    /// </summary>
    /// <param name="problem">The problem.</param>
    /// <param name="options">How to run.</param>
    /// <exception cref="ArgumentException">An option, a point or a run-time bound is invalid.</exception>
    /// <exception cref="CheckpointException">
    /// The file at <see cref="SolverOptions.CheckpointPath"/> cannot be resumed.
    /// </exception>
    public Solver(TProblem problem, SolverOptions? options = null)
    {
        WarmUp.Begin();
        options ??= new SolverOptions();
        ProblemDefinition definition = Describe(problem);
        var settings = new Settings(options, definition);
        var space = new SearchSpace(definition);
        StartingPoints.Check(options.StartingPoints, space);
        var known = KnownRows.Match(options.KnownDesigns, space);
        Run run = RunFactory.Create(space, settings);
        (run.Known, run.Guards.Problem) = (known, GuardsOf(problem, definition));
        QueueStartingPoints(run);
        run.Start(options.Seed ?? FreshSeed());
        _supervisor = new Supervisor(run);
        _checkpointLock = options.CheckpointPath is string path ? new CheckpointLock(path) : null;
        _evaluator = Evaluator<TProblem>.For(options, Is<IAsyncProblem>(problem));
        _evaluator.SetProblem(problem);
    }

    /// <summary>The problem's shape.</summary>
    public ProblemDefinition Definition => _supervisor.Run.Definition;

    /// <summary>Whether a stop rule has been met.</summary>
    public bool IsFinished => _supervisor.IsFinished;

    /// <summary>How far the run has come.</summary>
    public SolverProgress Progress
    {
        get
        {
            using Lock.Scope turn = _turnstile.Enter();
            return _turnstile.IsDriven ? _supervisor.PeekProgress() : _supervisor.GetProgress();
        }
    }

    /// <summary>
    /// The front so far. Only the first read allocates: each read after the run has moved on refills the same list, and
    /// solutions taken from it earlier then throw. <see cref="GetResult"/> makes a permanent copy.
    /// </summary>
    public Front<TSolution> Front
    {
        get
        {
            using Lock.Scope turn = _turnstile.EnterToRead();
            _live = _live?.Run == _supervisor.Run ? _live : new LiveFront<TSolution>(_supervisor.Run);
            return _live.Read();
        }
    }

    /// <summary>Runs to the end and returns the front.</summary>
    /// <param name="cancellationToken">Ends the run early, with the result so far.</param>
    /// <exception cref="SolverException">The problem or the evaluator threw, or every evaluation failed.</exception>
    /// <exception cref="CheckpointException">Another solver is saving to the same checkpoint.</exception>
    public SolverResult<TSolution> Solve(CancellationToken cancellationToken = default)
    {
        _turnstile.Claim();
        return SolveClaimed(cancellationToken);
    }

    /// <summary>Runs to the end on a thread of its own, and returns the front.</summary>
    /// <param name="cancellationToken">Ends the run early, with the result so far.</param>
    public Task<SolverResult<TSolution>> SolveAsync(CancellationToken cancellationToken = default)
    {
        _turnstile.Claim();
        return Task.Factory.StartNew(
            () => SolveClaimed(cancellationToken),
            CancellationToken.None,
            TaskCreationOptions.LongRunning | TaskCreationOptions.DenyChildAttach,
            TaskScheduler.Default);
    }

    /// <summary>
    /// Runs to the end without building a result, and so without allocating. Read <see cref="Front"/> afterwards.
    /// </summary>
    /// <param name="cancellationToken">Ends the run early.</param>
    public void Run(CancellationToken cancellationToken = default) => Advance(null, null, cancellationToken);

    /// <summary>Makes some iterations. The first step also evaluates the first swarm.</summary>
    /// <param name="iterations">How many, at least 1.</param>
    /// <param name="cancellationToken">Ends the step early.</param>
    /// <returns>False if the run has finished or the step was cancelled.</returns>
    public bool Step(int iterations = 1, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(iterations, 1);
        return Advance(iterations, null, cancellationToken);
    }

    /// <summary>Runs for a slice of time, checked between evaluations. It makes at least one.</summary>
    /// <param name="slice">How long.</param>
    /// <param name="cancellationToken">Ends the step early.</param>
    /// <returns>False if the run has finished or the step was cancelled.</returns>
    public bool Step(TimeSpan slice, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(slice, TimeSpan.Zero);
        return Advance(null, slice, cancellationToken);
    }

    /// <summary>Returns a permanent copy of the front so far, with what has happened.</summary>
    public SolverResult<TSolution> GetResult()
    {
        using Lock.Scope turn = _turnstile.EnterToRead();
        Run run = _supervisor.Run;
        var front = new FrontData(run.Definition);
        new FrontReader(run).Read(front);
        string? idleness = _evaluator.Workload.Describe(run.Settings.Options, run.Search is IContinuousSearch);
        return new SolverResult<TSolution>(run, front, Progress)
        {
            Notes = idleness is null ? run.Known.Notes : [.. run.Known.Notes, idleness],
        };
    }

    private SolverResult<TSolution> SolveClaimed(CancellationToken cancellationToken)
    {
        try
        {
            Drive(null, null, cancellationToken);
            return GetResult();
        }
        finally
        {
            _turnstile.Release();
        }
    }

    private bool Advance(int? iterations, TimeSpan? slice, CancellationToken cancellationToken)
    {
        _turnstile.Claim();
        try
        {
            Drive(iterations, slice, cancellationToken);
            return _supervisor.StopReason == StopReason.None;
        }
        finally
        {
            _turnstile.Release();
        }
    }

    private void Drive(int? iterations, TimeSpan? slice, CancellationToken cancellationToken)
    {
        _turnstile.Drive();
        using CheckpointTurn hold = HoldCheckpoint();
        Supervisor supervisor = _supervisor;
        Run run = supervisor.Run;
        try
        {
            supervisor.Begin(iterations, slice, cancellationToken);
            for (bool goesOn = true; goesOn && supervisor.Open(); supervisor.Commit())
            {
                // Nothing waits where guards have refused every point.
                if (run.Trials.Waiting == 0)
                {
                    goesOn = !supervisor.ShouldPause();
                    continue;
                }

                run.Trials.Recall();
                _evaluator.Evaluate(supervisor);
                goesOn = run.Trials.Waiting == 0 && !(supervisor.IsContinuous && supervisor.ShouldPause());
            }
        }
        finally
        {
            run.Trials.Recall();
            supervisor.End();
        }

        ThrowIfFaulted();
    }

    private void ThrowIfFaulted()
    {
        Run run = _supervisor.Run;
        switch (_supervisor.Fault)
        {
            case { Variables: { } variables } fault:
                throw new EvaluationException(variables, GetResult(), fault.Exception);
            case { Exception: Exception error }:
                throw new SolverException($"The batch evaluator failed: {error.Message}", GetResult(), error);
            case null when run.Evaluations > 0 && run.FailedEvaluations == run.Evaluations && IsFinished:
                Exception? counted = _supervisor.CountedException;
                string cause = counted is not null
                    ? $"one threw {counted.GetType().Name}: {counted.Message}"
                    : run.Failures.Describe(Definition, run.Evaluations) ?? "each threw or was told as a failure.";
                throw new SolverException(
                    FormattableString.Invariant(
                        $"All {run.Evaluations} evaluations of '{Definition.Name}' failed: {cause}"),
                    GetResult(),
                    counted);
        }
    }
}
