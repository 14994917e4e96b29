using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>A problem over one caller's context, ready to be evaluated.</summary>
internal sealed class LoadedProblem(IProblem problem, ProblemDefinition definition)
{
    public bool IsAsync => problem is IAsyncProblem;

    /// <summary>Never faults. Unless <see cref="IsAsync"/>, it has ended when it returns.</summary>
    public async Task<Outcome> EvaluateAsync(double[] variables, CancellationToken token)
    {
        double[] objectives = new double[definition.Objectives.Count];
        double[] constraints = new double[definition.Constraints.Count];

        // As in a local run, an output that the problem leaves unwritten makes a failed evaluation.
        Array.Fill(objectives, double.NaN);
        Array.Fill(constraints, double.NaN);
        SiloEvaluation.CancellationToken = token;
        long start = Stopwatch.GetTimestamp();
        try
        {
            switch (problem)
            {
                case IAsyncProblem awaited:
                    await awaited.EvaluateAsync(variables, objectives, constraints, token);
                    break;
                case ICancellableProblem cancellable:
                    cancellable.Evaluate(variables, objectives, constraints, token);
                    break;
                default:
                    problem.Evaluate(variables, objectives, constraints);
                    break;
            }

            return new Outcome(OutcomeKind.Values, objectives, constraints, Duration: Stopwatch.GetElapsedTime(start));
        }
        catch (Exception exception)
        {
            return new Outcome(
                OutcomeKind.Threw, Duration: Stopwatch.GetElapsedTime(start), Error: ThrownError.From(exception));
        }
    }
}
