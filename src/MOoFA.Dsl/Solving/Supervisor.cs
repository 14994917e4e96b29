using System.Diagnostics;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Evaluation;

namespace MOoFA.Solving;

/// <summary>What stopped a run: the problem's code at some variables, or, with none, the batch evaluator.</summary>
internal sealed record Fault(Exception Exception, double[]? Variables = null, long Id = -1);

/// <summary>
/// Everything around a run that depends on the clock or the caller: limits, cancellation, reports and saves.
/// </summary>
internal sealed partial class Supervisor : ISupervisor
{
    private readonly SolverOptions _options;
    private readonly CheckpointFile? _file;
    private readonly SolverMetrics _metrics = new();
    private readonly Stopwatch _clock = new();
    private readonly Deadline _stop = new();
    private readonly TimeSpan _timeLimit;
    private CancellationToken _cancellation;
    private object? _session;
    private TimeSpan _elapsedBefore;
    private TimeSpan _sliceEnd;
    private TimeSpan _reportedAt;
    private TimeSpan? _savedAt;
    private (long Evaluations, StopReason Reason)? _announcedStop;
    private long _attemptsAtBegin;
    private long _untilIteration;
    private bool _watchesClock;
    private bool _wasCancelled;

    public Supervisor(Run run)
    {
        (Run, _options) = (run, run.Settings.Options);
        _file = _options.CheckpointPath is string path ? new CheckpointFile(path) : null;
        _timeLimit = _options.TimeLimit ?? TimeSpan.MaxValue;
        if (_file?.TryLoad(run) is TimeSpan elapsed)
        {
            Adopt(run, elapsed);
        }
    }

    public object Session => _session ??= new object();

    public Run Run { get; private set; }

    public Fault? Fault { get; private set; }

    /// <summary>The latest exception that was counted as a failure, to explain a run in which everything failed.</summary>
    public Exception? CountedException { get; private set; }

    public TimeSpan Elapsed => _elapsedBefore + _clock.Elapsed;

    public bool IsFinished => Run.StopReason != StopReason.None || IsOutOfTime;

    public bool IsInterrupted => Fault is not null || _cancellation.IsCancellationRequested || IsOutOfTime;

    public bool MayPause => _watchesClock || _cancellation.CanBeCanceled;

    public CancellationToken StopToken => _stop.Begin(_timeLimit - Elapsed, _cancellation);

    public StopReason StopReason =>
        Fault is not null ? StopReason.Error
        : Run.StopReason != StopReason.None ? Run.StopReason
        : IsOutOfTime ? StopReason.TimeLimit
        : _wasCancelled ? StopReason.Cancelled
        : StopReason.None;

    private bool MayStart =>
        Fault is null && !_cancellation.IsCancellationRequested && !(_watchesClock && IsPastDeadline(Elapsed));

    /// <summary>A batch that guards refused counts as one, so that unmeetable guards cannot outlast a limit.</summary>
    private long Attempts => Run.Evaluations + Run.RefusedBatches;

    private bool IsOutOfTime => _timeLimit != TimeSpan.MaxValue && Elapsed >= _timeLimit;

    public SolverProgress GetProgress()
    {
        Run.Archive.Merge();
        return PeekProgress();
    }

    /// <summary>Changes nothing, so any thread may call it; the size of the front may lag.</summary>
    public SolverProgress PeekProgress()
    {
        double spent = Math.Max(
            (double?)Run.Evaluations / Run.Settings.MaxEvaluations ?? 0,
            (double?)Run.Iterations / Run.Settings.MaxIterations ?? 0);
        return new SolverProgress
        {
            Evaluations = Run.Evaluations,
            FailedEvaluations = Run.FailedEvaluations,
            Iterations = Run.Iterations,
            FrontSize = Math.Min(Run.Repeats?.Contenders.Members.Count ?? Run.Archive.Count, Run.Archive.Cap),
            Elapsed = Elapsed,
            Fraction = IsFinished ? 1 : Math.Min(1, Math.Max(spent, Elapsed / _options.TimeLimit ?? 0)),
            StopReason = StopReason,
            CheckpointError = _file?.Error,
        };
    }

    /// <summary>Takes over a run that was just reset or loaded.</summary>
    public void Adopt(Run run, TimeSpan elapsed)
    {
        (Run, _elapsedBefore, _reportedAt, _savedAt) = (run, elapsed, elapsed, null);
        (Fault, CountedException, _wasCancelled, _announcedStop) = (null, null, false, null);
        _clock.Reset();
        _metrics.StartAt(run);
    }

    /// <summary>Starts the clock, for at most some iterations or a slice of time.</summary>
    public void Begin(int? iterations, TimeSpan? slice, CancellationToken cancellation)
    {
        (_cancellation, Fault, _wasCancelled, _attemptsAtBegin) = (cancellation, null, false, Attempts);
        _session = null;
        _untilIteration = (long)Run.Iterations + iterations ?? long.MaxValue;
        TimeSpan now = Elapsed;
        _sliceEnd = slice < TimeSpan.MaxValue - now ? now + slice.Value : TimeSpan.MaxValue;
        _watchesClock = (slice ?? _options.TimeLimit) is not null || _options.Progress is not null || _file is not null;
        if (!IsFinished)
        {
            _clock.Start();
        }
    }

    /// <summary>Stops the clock. If the run has stopped, saves and reports it a last time.</summary>
    public void End()
    {
        _clock.Stop();
        _stop.End();
        (_wasCancelled, _cancellation) = (_cancellation.IsCancellationRequested, default);
        _metrics.Publish(Run);

        // Stepping a finished solver, as a frame loop does, must not write the file each time.
        (long, StopReason Reason) stop = (Run.Evaluations, StopReason);
        if (stop.Reason != StopReason.None && (stop != _announcedStop || _file?.Error is not null))
        {
            _announcedStop = stop;
            _file?.Save(Run, Elapsed, hasStopped: true);
            _options.Progress?.Report(GetProgress());
        }
    }

    public bool ShouldPause() => _cancellation.IsCancellationRequested || (_watchesClock && IsTimeUp());

    public void SaveIfDue()
    {
        if (_file is not null)
        {
            SaveIfDue(Elapsed);
        }
    }

    public void DoChores() => DoChores(Elapsed);

    /// <summary>The first save is due at once, so that a bad path shows early.</summary>
    private void SaveIfDue(TimeSpan now)
    {
        if (_file is not null && !(now - _savedAt < _options.CheckpointInterval))
        {
            _file.Save(Run, Elapsed);
            _savedAt = Elapsed;
        }
    }

    private void DoChores(TimeSpan now)
    {
        SaveIfDue(now);
        if (_options.Progress is { } progress && now - _reportedAt >= _options.ProgressInterval)
        {
            progress.Report(GetProgress());
            _reportedAt = Elapsed;
        }
    }

    private bool IsTimeUp()
    {
        TimeSpan now = Elapsed;
        if (IsPastDeadline(now))
        {
            return true;
        }

        DoChores(now);
        return _cancellation.IsCancellationRequested;
    }

    /// <summary>However short its time, a run makes one evaluation, and so does a slice.</summary>
    private bool IsPastDeadline(TimeSpan now) =>
        (now >= _timeLimit && Attempts > 0) || (now >= _sliceEnd && Attempts > _attemptsAtBegin);
}
