using MOoFA.Searching;

namespace MOoFA.Evaluation;

/// <summary>
/// Evaluates on the calling thread and on threads of its own, each taking the next waiting point. The thread pool would
/// allocate for each batch, and would be slow to grow for an objective that blocks. Idle threads end by themselves, so
/// a solver needs no disposing.
/// </summary>
internal sealed class ThreadedEvaluator<TProblem>(int threads) : Evaluator<TProblem>
    where TProblem : IProblem
{
    private const int IdleMilliseconds = 2000;

    // Guards the fields below, and the run for as long as a batch is being evaluated.
    private readonly object _gate = new();
    private TProblem _problem = default!;
    private ISupervisor? _supervisor;
    private bool _isOpen;
    private int _next;
    private int _busy;
    private int _workers;

    public override void SetProblem(TProblem problem) => _problem = problem;

    public override void Evaluate(ISupervisor supervisor)
    {
        lock (_gate)
        {
            (_supervisor, _next, _isOpen) = (supervisor, 0, true);
            try
            {
                for (; _workers < Math.Min(threads, supervisor.Run.Batch.Waiting) - 1; _workers++)
                {
                    new Thread(Work) { IsBackground = true, Name = "MOoFA evaluator" }.Start();
                }

                if (supervisor.Run.Batch.Waiting > 1)
                {
                    Monitor.PulseAll(_gate);
                }

                while (!supervisor.ShouldPause() && EvaluateNext(saves: false))
                {
                }
            }
            finally
            {
                _isOpen = false;
                while (_busy > 0)
                {
                    Monitor.Wait(_gate);
                }
            }
        }
    }

    private void Work()
    {
        lock (_gate)
        {
            for (bool woken = true; woken || _isOpen; woken = Monitor.Wait(_gate, IdleMilliseconds))
            {
                while (EvaluateNext(saves: true))
                {
                }
            }

            _workers--;
        }
    }

    /// <summary>Evaluates one point with the gate released, if there is one to take.</summary>
    private bool EvaluateNext(bool saves)
    {
        if (!_isOpen || _supervisor is not { MayStart: true } supervisor)
        {
            return false;
        }

        Batch batch = supervisor.Run.Batch;
        while (_next < batch.Count && batch.States[_next] != TrialState.Waiting)
        {
            _next++;
        }

        if (_next == batch.Count)
        {
            return false;
        }

        int row = _next++;
        _busy++;
        Monitor.Exit(_gate);
        Exception? exception = InlineEvaluator<TProblem>.TryEvaluate(ref _problem, supervisor.Run, row);
        Monitor.Enter(_gate);
        if (exception is null)
        {
            supervisor.Run.Record(row);
        }
        else
        {
            supervisor.Fail(row, exception);
        }

        // The calling thread, which does the other chores, may be held in one evaluation for a long time.
        if (saves)
        {
            supervisor.SaveIfDue();
        }

        if (--_busy == 0 && !_isOpen)
        {
            Monitor.PulseAll(_gate);
        }

        return true;
    }
}
