namespace MOoFA.Tests.Explaining;

/// <summary>
/// Two bowls, whose front runs from x[0] = 0.2 to 0.8 with x[1] at 0.3 and x[2] at 0.6, well inside the bounds.
/// Tests add what should be found.
/// </summary>
internal static class Bowls
{
    public static ProblemBuilder Shape(double upper = 1) => new ProblemBuilder("Bowls").Reals("x", 3, [0], [upper]);

    public static ProblemBuilder Both(this ProblemBuilder shape) => shape.Minimize("Left").Minimize("Right");

    public static double Square(double value) => value * value;

    public static double Depth(double[] x) => Square(x[1] - 0.3) + Square(x[2] - 0.6);

    public static double[] At(double[] x, double extra = 0) =>
        [Square(x[0] - 0.2) + Depth(x) + extra, Square(x[0] - 0.8) + Depth(x) + extra];

    public static SolverResult<Design> Solve(
        this ProblemBuilder shape, Func<double[], double[]> outputs, long budget = 5000, long seed = 1,
        Algorithm algorithm = Algorithm.Adaptive) =>
        Solver.Solve(new Formula(shape, outputs), Options(algorithm, budget) with { Seed = seed });

    public static SolverOptions Options(Algorithm algorithm = Algorithm.Adaptive, long budget = 5000) => new()
    {
        Seed = 1,
        Algorithm = algorithm,

        // The surrogate search is made for few evaluations, and takes long over many.
        MaxEvaluations = algorithm == Algorithm.Surrogate ? Math.Min(budget, 60) : budget,
        PopulationSize = algorithm is Algorithm.Adaptive or Algorithm.Surrogate ? null : 16,
    };

    /// <summary>Each finding as "Kind name name".</summary>
    public static string[] Found(this SolverResult result) =>
        [.. result.Explain().Findings.Select(finding => string.Join(' ', finding.Names.Prepend($"{finding.Kind}")))];

    /// <summary>What a run claims of its problem. That it ran out of budget says nothing of that.</summary>
    public static string[] Claims(this SolverResult result) => [.. result.Found().Except(["StillImproving"])];

    public static string Says(this SolverResult result, FindingKind kind) =>
        Assert.Single(result.Explain().Findings, finding => finding.Kind == kind).Message;
}
