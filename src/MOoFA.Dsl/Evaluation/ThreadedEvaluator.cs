using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>
/// Evaluates on the calling thread and on threads of its own, each taking the next trial. The thread pool would
/// allocate for each batch, and would be slow to grow for an objective that blocks. Idle threads end by themselves, so
/// a solver needs no disposing.
/// </summary>
internal sealed class ThreadedEvaluator<TProblem>(SolverOptions options) : Evaluator<TProblem>
    where TProblem : IProblem
{
    private const int IdleMilliseconds = 2000;

    private readonly ProblemCaller<TProblem> _caller = new(options.EvaluationTimeout);
    private readonly bool _isContinuous = options.Scheduling == Scheduling.Continuous;

    // Guards the fields below, and the run for as long as trials are being evaluated.
    private readonly object _gate = new();
    private ISupervisor? _supervisor;
    private bool _isOpen;
    private int _busy;
    private int _workers;

    public override void SetProblem(TProblem problem) => _caller.SetProblem(problem);

    public override void Evaluate(ISupervisor supervisor)
    {
        lock (_gate)
        {
            (_supervisor, _isOpen) = (supervisor, true);
            _caller.Prepare(supervisor);
            Workload.Begin(supervisor.Run, options.Parallelism);
            int wanted = _isContinuous ? int.MaxValue : supervisor.Run.Trials.Waiting;
            try
            {
                for (; _workers < Math.Min(options.Parallelism, wanted) - 1; _workers++)
                {
                    new Thread(Work) { IsBackground = true, Name = "MOoFA evaluator" }.Start();
                }

                if (wanted > 1)
                {
                    Monitor.PulseAll(_gate);
                }

                while (!supervisor.ShouldPause() && (EvaluateNext(saves: false) || WaitsForMore()))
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

                Workload.End();
            }
        }
    }

    /// <summary>Under continuous scheduling, any answer may lead to new trials.</summary>
    private bool WaitsForMore() => _isContinuous && _busy > 0 && Monitor.Wait(_gate);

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

    /// <summary>Evaluates one trial with the gate released, if there is one to take.</summary>
    private bool EvaluateNext(bool saves)
    {
        if (!_isOpen || _supervisor is not { } supervisor || !supervisor.TryTake(out Ticket ticket))
        {
            return false;
        }

        _busy++;
        Monitor.Exit(_gate);
        Outcome outcome = _caller.CallTimed(ticket);
        Monitor.Enter(_gate);
        outcome.ReportTo(supervisor);
        Workload.Add(outcome.Duration);

        // The calling thread, which does the other chores, may be held in one evaluation for a long time.
        if (saves)
        {
            supervisor.SaveIfDue();
        }

        if ((--_busy == 0 && !_isOpen) || _isContinuous)
        {
            Monitor.PulseAll(_gate);
        }

        return true;
    }
}
