using MOoFA.Engine;
using MOoFA.Searching;

namespace MOoFA.Evaluation;

/// <summary>Evaluates on the calling thread, where scheduling makes no difference.</summary>
internal sealed class InlineEvaluator<TProblem>(SolverOptions options) : Evaluator<TProblem>
    where TProblem : IProblem
{
    private readonly ProblemCaller<TProblem> _caller = new(options.EvaluationTimeout);

    public override void SetProblem(TProblem problem) => _caller.SetProblem(problem);

    public override void Evaluate(ISupervisor supervisor)
    {
        _caller.Prepare(supervisor);
        foreach (Batch batch in supervisor.Run.Trials.Batches)
        {
            if (!Evaluate(supervisor, batch))
            {
                return;
            }
        }
    }

    private bool Evaluate(ISupervisor supervisor, Batch batch)
    {
        (Run run, ProblemCaller<TProblem> caller) = (supervisor.Run, _caller);
        bool mayPause = supervisor.MayPause, isTimed = run.Log.IsKept || options.EvaluationTimeout is not null;
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] != TrialState.Waiting)
            {
                continue;
            }

            if (mayPause && supervisor.ShouldPause())
            {
                return false;
            }

            var ticket = new Ticket(batch, row);
            if (isTimed)
            {
                if (!caller.CallTimed(ticket).ReportTo(supervisor))
                {
                    return false;
                }
            }
            else if (caller.Call(ticket) is not Exception exception)
            {
                run.Record(ticket, TimeSpan.Zero);
            }
            else if (!supervisor.Fail(ticket, TimeSpan.Zero, exception))
            {
                return false;
            }
        }

        return true;
    }
}
