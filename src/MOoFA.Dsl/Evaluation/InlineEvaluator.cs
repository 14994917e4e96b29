using MOoFA.Engine;
using MOoFA.Searching;

namespace MOoFA.Evaluation;

/// <summary>
/// Evaluates on the calling thread. For a struct the runtime compiles this anew, with the problem's code inlined.
/// </summary>
internal sealed class InlineEvaluator<TProblem> : Evaluator<TProblem>
    where TProblem : IProblem
{
    private TProblem _problem = default!;

    public override void SetProblem(TProblem problem) => _problem = problem;

    public override void Evaluate(ISupervisor supervisor)
    {
        Run run = supervisor.Run;
        Batch batch = run.Batch;
        bool mayPause = supervisor.MayPause;
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] != TrialState.Waiting)
            {
                continue;
            }

            if (mayPause && supervisor.ShouldPause())
            {
                return;
            }

            if (TryEvaluate(ref _problem, run, row) is not Exception exception)
            {
                run.Record(row);
                continue;
            }

            if (!supervisor.Fail(row, exception))
            {
                return;
            }
        }
    }

    /// <summary>Writes one row's outputs, and returns what the problem threw, if anything.</summary>
    internal static Exception? TryEvaluate(ref TProblem problem, Run run, int row)
    {
        Span<double> outputs = run.Batch.Outputs(row);
        int objectives = run.Definition.ObjectiveCount;
        try
        {
            problem.Evaluate(run.Batch.Variables(row), outputs[..objectives], outputs[objectives..]);
            return null;
        }
        catch (Exception exception)
        {
            return exception;
        }
    }
}
