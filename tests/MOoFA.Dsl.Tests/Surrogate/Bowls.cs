namespace MOoFA.Tests.Surrogate;

/// <summary>Squared distances from two points inside the unit cube. The front is the line between them.</summary>
internal static class Bowls
{
    public static SolverOptions Options(long budget = 40, long seed = 1) =>
        new() { Algorithm = Algorithm.Surrogate, MaxEvaluations = budget, Seed = seed };

    public static ProblemBuilder Shape(int variables = 3) =>
        new ProblemBuilder("Bowls").Reals("x", variables, [0], [1]).Minimize("f", 2);

    public static Formula Problem(int variables = 3) => new(Shape(variables), Of);

    public static double[] Of(double[] x) =>
    [
        x.Select((value, i) => Math.Pow(value - 0.2 - (0.1 * (i % 3)), 2)).Sum(),
        x.Select((value, i) => Math.Pow(value - 0.8 + (0.15 * (i % 3)), 2)).Sum(),
    ];

    /// <summary>The share of the best hypervolume that some points in three variables have.</summary>
    public static double Share(IEnumerable<double[]> points)
    {
        const double Apart = (0.6 * 0.6) + (0.35 * 0.35) + (0.1 * 0.1);
        double area = 0, ceiling = 1;
        foreach (double[] f in points.Select(Of).Where(f => f[0] < Apart).OrderBy(f => f[0]))
        {
            area += (1 - (f[0] / Apart)) * Math.Max(0, ceiling - (f[1] / Apart));
            ceiling = Math.Min(ceiling, f[1] / Apart);
        }

        return area * 6 / 5;
    }

    public static double Share(SolverResult result) =>
        Share(result.Designs.Select(design => design.Variables[..3].ToArray()));
}
