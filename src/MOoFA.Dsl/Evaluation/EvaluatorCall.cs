using System.Diagnostics;
using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>
/// One call of a batch evaluator, on the thread pool, where no caller's context can block it. Its members are used
/// under the gate, which it pulses when an answer comes or the call ends.
/// </summary>
internal sealed class EvaluatorCall(
    ISupervisor supervisor, Ticket[] tickets, object gate, Workload workload) : IDisposable
{
    private readonly bool[] _isAnswered = new bool[tickets.Length];
    private readonly CancellationTokenSource _cancellation = new();
    private readonly long _start = Stopwatch.GetTimestamp();
    private Task _work = Task.CompletedTask;
    private EvaluationBatch _batch = null!;

    public int Unanswered { get; private set; } = tickets.Length;

    public bool HasEnded => _work.IsCompleted;

    /// <summary>What the evaluator did wrong, once the call has ended.</summary>
    public Exception? Error =>
        _work.Exception?.InnerException
        ?? (_work.IsCanceled ? new TaskCanceledException(_work)
            : Unanswered == 0 ? null
            : new InvalidOperationException(
                FormattableString.Invariant($"It returned with {Unanswered} points unanswered.")));

    private TimeSpan Age => Stopwatch.GetElapsedTime(_start);

    public void Start(IBatchEvaluator evaluator, IProblem problem, Action<int> reportWorkers)
    {
        ProblemDefinition definition = supervisor.Run.Definition;
        double[] variables = new double[tickets.Length * definition.VariableCount];
        for (int i = 0; i < tickets.Length; i++)
        {
            tickets[i].Variables.CopyTo(variables.AsSpan(i * definition.VariableCount));
        }

        _batch = new EvaluationBatch(problem, definition, variables, Receive, reportWorkers)
        {
            Session = supervisor.Session,
            Timeout = supervisor.Run.Settings.Options.EvaluationTimeout,
        };
        CancellationToken token = _cancellation.Token;
        _work = Task.Run(() => evaluator.EvaluateAsync(_batch, token), CancellationToken.None);
        _work.ContinueWith(Wake, CancellationToken.None, TaskContinuationOptions.None, TaskScheduler.Default);
    }

    /// <summary>Fails the points that have no answer and cancels the call, if its time is over.</summary>
    public bool TimeOut()
    {
        TimeSpan age = Age;
        if (!(age > _batch.Timeout) || _batch.IsTimedByEvaluator)
        {
            return false;
        }

        for (int i = 0; i < tickets.Length; i++)
        {
            if (TryMarkAnswered(i, age))
            {
                supervisor.FailIfLate(tickets[i], age);
            }
        }

        Cancel();
        return true;
    }

    /// <summary>
    /// The evaluator's callbacks run on the pool, so that they can neither block the solver nor enter it.
    /// </summary>
    public void Cancel() => _ = _cancellation.CancelAsync();

    /// <summary>Stops taking answers. A call that is still running keeps its token.</summary>
    public void Dispose()
    {
        Array.Fill(_isAnswered, true);
        if (!_cancellation.IsCancellationRequested)
        {
            _cancellation.Dispose();
        }
    }

    private void Wake(Task work)
    {
        // Reading the exception marks it as observed, also after the solver has stopped waiting.
        _ = work.Exception;
        lock (gate)
        {
            Monitor.PulseAll(gate);
        }
    }

    private bool TryMarkAnswered(int index, TimeSpan duration)
    {
        if (_isAnswered[index])
        {
            return false;
        }

        (_isAnswered[index], Unanswered) = (true, Unanswered - 1);
        workload.Add(duration);
        return true;
    }

    private bool Receive(int index, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints, Exception? error)
    {
        TimeSpan duration = _batch.ReportedDuration(index) ?? Age;
        lock (gate)
        {
            if (!TryMarkAnswered(index, duration))
            {
                return false;
            }

            Monitor.PulseAll(gate);
            if (supervisor.FailIfLate(tickets[index], duration))
            {
                return false;
            }

            if (error is null)
            {
                supervisor.Run.Record(tickets[index], duration, objectives, constraints);
            }
            else if (error is not OperationCanceledException || !supervisor.IsInterrupted)
            {
                supervisor.Fail(tickets[index], duration, error);
            }

            return true;
        }
    }
}
