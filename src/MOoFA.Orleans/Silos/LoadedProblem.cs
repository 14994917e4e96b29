using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>A registered problem over one caller's context, found to be the same as the caller's.</summary>
internal sealed class LoadedProblem(IProblem problem, ProblemDefinition definition)
{
    public Outcome Evaluate(double[] variables, CancellationToken cancellationToken)
    {
        if (cancellationToken.IsCancellationRequested)
        {
            return Outcome.Dropped;
        }

        SiloEvaluation.CancellationToken = cancellationToken;
        Outcome outcome = Evaluate(variables);

        // Code that gave up early may have returned or thrown anything.
        return cancellationToken.IsCancellationRequested ? Outcome.Dropped : outcome;
    }

    private Outcome Evaluate(double[] variables)
    {
        double[] objectives = new double[definition.Objectives.Count];
        double[] constraints = new double[definition.Constraints.Count];

        // As in a local run, an output that the problem leaves unwritten makes a failed evaluation.
        Array.Fill(objectives, double.NaN);
        Array.Fill(constraints, double.NaN);
        try
        {
            problem.Evaluate(variables, objectives, constraints);
            return new Outcome(OutcomeKind.Values, objectives, constraints);
        }
        catch (Exception exception)
        {
            return new Outcome(OutcomeKind.Threw, Error: ThrownError.From(exception));
        }
    }
}
