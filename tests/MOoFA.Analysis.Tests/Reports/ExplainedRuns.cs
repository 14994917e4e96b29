using Formula = MOoFA.Analysis.Tests.Files.SampleRuns.Formula;

namespace MOoFA.Analysis.Tests.Reports;

/// <summary>Runs that have something to explain.</summary>
internal static class ExplainedRuns
{
    /// <summary>A bar that would be higher if it could, with a colour that does nothing.</summary>
    public static SolverResult<Design> Bar() => Solve(
        new ProblemBuilder("Bar").Real("width", 1, 5).Real("height", 1, 2).Real("colour", 0, 1)
            .Minimize("Cost").Maximize("Stiffness").Constraint("Area", atLeast: 1),
        x => [x[0], x[0] * x[1], x[0] * x[1]]);

    /// <summary>Its first objective is undefined everywhere, as it may be where a constraint is broken.</summary>
    public static SolverResult<Design> Contradiction() => Solve(
        new ProblemBuilder("Contradiction").Real("x", 0, 10).Minimize("Mass").Minimize("Cost")
            .Constraint("Wide", atLeast: 7).Constraint("Narrow", atMost: 3),
        x => [double.NaN, x[0], x[0], x[0]]);

    public static SolverResult<Design> Plan() => Solver.Solve(
        new Formula(
            new ProblemBuilder("Plan").Permutation("stop", 4).Flags("open", 5).Reals("share", 3, [0], [1])
                .Sum("share", 1).Minimize("Time").Minimize("Cost"),
            _ => [1, 2]),
        new SolverOptions { MaxEvaluations = 1, StartingPoints = [[2, 0, 3, 1, 0, 1, 0, 0, 1, 0.25, 0, 0.75]] });

    public static SolverResult<Design> Solve(
        ProblemBuilder shape, Func<double[], double[]> outputs, SolverOptions? options = null) =>
        Solver.Solve(new Formula(shape, outputs), options ?? new SolverOptions { Seed = 1, MaxEvaluations = 2000 });
}
