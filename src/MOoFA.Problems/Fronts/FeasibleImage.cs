namespace MOoFA.Problems;

/// <summary>Maps a problem's designs to their objectives, where they keep its bounds and constraints.</summary>
internal sealed class FeasibleImage(IProblem problem)
{
    private const double RoundingAllowance = 1e-9;

    private readonly ProblemDefinition _definition = problem.Describe();

    /// <summary>The design's objectives, or null if it is infeasible by more than rounding.</summary>
    public double[]? Of(double[] x)
    {
        double[] objectives = new double[_definition.Objectives.Count];
        double[] constraints = new double[_definition.Constraints.Count];
        problem.Evaluate(x, objectives, constraints);
        bool feasible = _definition.Constraints.Zip(constraints, (c, value) => Within(value, c.AtLeast, c.AtMost))
            .Concat(_definition.Variables.Zip(x, (v, value) => Within(value, v.Lower, v.Upper)))
            .All(within => within);
        return feasible ? objectives : null;
    }

    private static bool Within(double value, double lower, double upper) =>
        Math.Abs(value - Math.Clamp(value, lower, upper)) <= RoundingAllowance * (1 + Math.Abs(value));
}
