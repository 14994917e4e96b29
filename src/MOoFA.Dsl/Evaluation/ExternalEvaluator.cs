using System.Diagnostics;
using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>
/// Hands trials to the user's <see cref="IBatchEvaluator"/> or to an async problem. The calling thread waits for all of
/// them at once, and keeps saving and reporting.
/// </summary>
internal sealed class ExternalEvaluator<TProblem>(SolverOptions options) : Evaluator<TProblem>
    where TProblem : IProblem
{
    private const int PollMilliseconds = 20;
    private const int AssumedWorkers = 8;

    // How long a cancelled evaluator may take to hand in what it has finished.
    private const int GraceMilliseconds = 2000;

    private readonly IBatchEvaluator _evaluator = options.Evaluator ?? new AsyncProblemEvaluator();
    private readonly bool _takesWholeBatches =
        options.Evaluator is not null && options.Scheduling == Scheduling.Batches;
    private readonly object _gate = new();
    private readonly List<EvaluatorCall> _calls = [];
    private readonly List<Ticket> _taken = [];
    private IProblem _problem = null!;
    private volatile int _reportedWorkers;

    /// <summary>0 if a batch evaluator's workers are not known.</summary>
    private int KnownWorkers =>
        options.Evaluator is null || (options.Parallelism > 1 && !_takesWholeBatches)
            ? options.Parallelism
            : _reportedWorkers;

    private int Slots => KnownWorkers > 0 ? KnownWorkers : options.PopulationSize ?? AssumedWorkers;

    public override void SetProblem(TProblem problem) => _problem = problem;

    public override void Evaluate(ISupervisor supervisor)
    {
        lock (_gate)
        {
            Workload.Begin(supervisor.Run, KnownWorkers);
            try
            {
                while (Dispatch(supervisor))
                {
                    Monitor.Wait(_gate, PollMilliseconds);
                }
            }
            finally
            {
                GiveUp();
                Workload.End();
            }
        }
    }

    /// <summary>Clears away the calls that are over, starts new ones, and returns whether to wait.</summary>
    private bool Dispatch(ISupervisor supervisor)
    {
        int unanswered = 0;
        for (int i = _calls.Count - 1; i >= 0; i--)
        {
            EvaluatorCall call = _calls[i];
            bool hasEnded = call.HasEnded;
            if (!hasEnded && !call.TimeOut())
            {
                unanswered += call.Unanswered;
                continue;
            }

            if (hasEnded && call.Error is Exception error && !supervisor.IsInterrupted)
            {
                supervisor.Abort(error);
            }

            call.Dispose();
            _calls.RemoveAt(i);
        }

        supervisor.DoChores();
        while ((_takesWholeBatches ? _calls.Count == 0 : unanswered++ < Slots) && TryCall(supervisor))
        {
        }

        return _calls.Count > 0 && !supervisor.IsInterrupted;
    }

    private bool TryCall(ISupervisor supervisor)
    {
        _taken.Clear();
        while ((_takesWholeBatches || _taken.Count == 0) && supervisor.TryTake(out Ticket ticket))
        {
            _taken.Add(ticket);
        }

        if (_taken.Count > 0)
        {
            _calls.Add(new EvaluatorCall(supervisor, [.. _taken], _gate, Workload));
            _calls[^1].Start(_evaluator, _problem, workers => _reportedWorkers = workers);
        }

        return _taken.Count > 0;
    }

    private void GiveUp()
    {
        _calls.ForEach(call => call.Cancel());
        long start = Stopwatch.GetTimestamp();
        while (!_calls.TrueForAll(call => call.HasEnded)
            && Stopwatch.GetElapsedTime(start).TotalMilliseconds < GraceMilliseconds)
        {
            Monitor.Wait(_gate, PollMilliseconds);
        }

        _calls.ForEach(call => call.Dispose());
        _calls.Clear();
    }
}
