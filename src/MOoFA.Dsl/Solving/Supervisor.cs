using System.Diagnostics;
using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Solving;

/// <summary>What stopped a run: the problem's code at some variables, or, with none, the batch evaluator.</summary>
internal sealed record Fault(Exception Exception, double[]? Variables = null, int Row = -1);

/// <summary>
/// Everything around a run that depends on the clock or the caller: limits, cancellation, reports and saves.
/// </summary>
internal sealed class Supervisor
{
    private readonly SolverOptions _options;
    private readonly CheckpointFile? _file;
    private readonly SolverMetrics _metrics = new();
    private readonly Stopwatch _clock = new();
    private readonly TimeSpan _timeLimit;
    private CancellationToken _cancellation;
    private TimeSpan _elapsedBefore;
    private TimeSpan _sliceEnd;
    private TimeSpan _reportedAt;
    private TimeSpan? _savedAt;
    private (long Evaluations, StopReason Reason)? _announcedStop;
    private long _evaluationsAtBegin;
    private bool _watchesClock;
    private bool _wasCancelled;

    public Supervisor(Run run)
    {
        (Run, _options) = (run, run.Settings.Options);
        _file = _options.CheckpointPath is string path ? new CheckpointFile(path) : null;
        _timeLimit = _options.TimeLimit ?? TimeSpan.MaxValue;
        if (_file?.TryLoad(run) is (Run resumed, TimeSpan elapsed))
        {
            Adopt(resumed, elapsed);
        }
    }

    public Run Run { get; private set; }

    public Fault? Fault { get; set; }

    /// <summary>The latest exception that was counted as a failure, to explain a run in which everything failed.</summary>
    public Exception? CountedException { get; private set; }

    public TimeSpan Elapsed => _elapsedBefore + _clock.Elapsed;

    public bool IsFinished => Run.StopReason != StopReason.None || IsOutOfTime;

    /// <summary>Whether to give up on evaluations that are under way.</summary>
    public bool IsInterrupted => Fault is not null || _cancellation.IsCancellationRequested || IsOutOfTime;

    /// <summary>
    /// Whether to start another evaluation. Unlike <see cref="ShouldPause"/>, it calls no code of the user's.
    /// </summary>
    public bool MayStart =>
        Fault is null && !_cancellation.IsCancellationRequested && !(_watchesClock && IsPastDeadline(Elapsed));

    public CancellationToken Cancellation => _cancellation;

    public StopReason StopReason =>
        Fault is not null ? StopReason.Error
        : Run.StopReason != StopReason.None ? Run.StopReason
        : IsOutOfTime ? StopReason.TimeLimit
        : _wasCancelled ? StopReason.Cancelled
        : StopReason.None;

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
            FrontSize = Math.Min(Run.Archive.Count, Run.Archive.Cap),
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

    /// <summary>Starts the clock, for at most a slice of time if there is one.</summary>
    public void Begin(TimeSpan? slice, CancellationToken cancellation)
    {
        (_cancellation, Fault, _wasCancelled, _evaluationsAtBegin) = (cancellation, null, false, Run.Evaluations);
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
        (_wasCancelled, _cancellation) = (_cancellation.IsCancellationRequested, default);
        _metrics.Publish(Run);

        // Stepping a finished solver, as a frame loop does, must not write the file each time.
        (long, StopReason Reason) stop = (Run.Evaluations, StopReason);
        if (stop.Reason != StopReason.None && (stop != _announcedStop || _file?.Error is not null))
        {
            _announcedStop = stop;
            _file?.Save(Run, Elapsed);
            _options.Progress?.Report(GetProgress());
        }
    }

    /// <summary>Called between evaluations: does what is due, and returns whether to start no further one.</summary>
    [MethodImpl(Lanes.Inline)]
    public bool ShouldPause() => _cancellation.IsCancellationRequested || (_watchesClock && IsTimeUp());

    [MethodImpl(Lanes.Inline)]
    public void Commit()
    {
        Run.Commit();
        _metrics.Publish(Run);
    }

    /// <summary>
    /// Applies the exception policy to a trial. One that stops the run stays waiting, so that resuming retries it.
    /// </summary>
    public void Fail(int row, Exception exception)
    {
        Run.Batch.ClearOutputs(row);
        if (exception is OperationCanceledException && _cancellation.IsCancellationRequested)
        {
            return;
        }

        if (_options.OnException == ExceptionPolicy.CountAsFailure)
        {
            CountedException = exception;
            Run.Record(row);
            return;
        }

        // The earliest row wins, so that threads blame the same point as one thread does.
        if (Fault is null || row < Fault.Row)
        {
            Fault = new Fault(exception, Run.Batch.Variables(row).ToArray(), row);
        }
    }

    /// <summary>The first save is due at once, so that a bad path shows early.</summary>
    [MethodImpl(Lanes.Inline)]
    public void SaveIfDue(TimeSpan? now = null)
    {
        if (_file is not null && !((now ?? Elapsed) - _savedAt < _options.CheckpointInterval))
        {
            _file.Save(Run, Elapsed);
            _savedAt = Elapsed;
        }
    }

    /// <summary>Saves and reports, if either is due.</summary>
    public void DoChores(TimeSpan now)
    {
        SaveIfDue(now);
        if (_options.Progress is { } progress && now - _reportedAt >= _options.ProgressInterval)
        {
            progress.Report(GetProgress());
            _reportedAt = Elapsed;
        }
    }

    [MethodImpl(Lanes.Hot)]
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
    [MethodImpl(Lanes.Inline)]
    private bool IsPastDeadline(TimeSpan now) =>
        (now >= _timeLimit && Run.Evaluations > 0) || (now >= _sliceEnd && Run.Evaluations > _evaluationsAtBegin);
}
