namespace MOoFA.Tests.Solving;

public class LimitTests
{
    [Fact]
    public void A_size_past_a_limit_is_refused_before_memory_is_taken()
    {
        AssertRefused("100,000 variables", () => new ProblemBuilder("P").Reals("x", int.MaxValue, [0], [1]));
        AssertRefused("100,000 variables", () => new ProblemBuilder("P").Flag("a").Flags("x", SolverLimits.MaxVariables));
        AssertRefused("256 objectives", () => new ProblemBuilder("P").Minimize("F", 257));
        AssertRefused("10,000 constraints", () => new ProblemBuilder("P").Constraint("G", atMost: 0, count: int.MaxValue));
        AssertRefused("10^15 grid points", () => new ProblemBuilder("P").Real("x", 0, 1, step: 1e-16));
    }

    [Fact]
    public void The_widest_problem_runs_and_limits_its_swarm_front_and_starting_points()
    {
        var problem = new Formula(
            new ProblemBuilder("Widest").Reals("x", SolverLimits.MaxVariables, [0], [1]).Minimize("F", 2),
            x => [x[0], x[^1] - x[0]]);
        Solver<Formula, Design> solver =
            Solver.Create(problem, new() { Seed = 1, PopulationSize = 4, MaxEvaluations = 12 });
        Assert.Equal(12, solver.Solve().Evaluations);
        double[][] starts = [.. Enumerable.Repeat(new double[SolverLimits.MaxVariables], 2501)];
        Assert.Contains("to 2,499", Refusal(new() { PopulationSize = 2500 }));
        Assert.Contains("to 2,499", Refusal(new() { MaxFrontSize = 2500 }));
        Assert.Contains("250,000,000", Refusal(new() { StartingPoints = starts }));

        string Refusal(SolverOptions options) =>
            Assert.Throws<ArgumentException>(() => Solver.Create(problem, options)).Message;
    }

    [Theory, EveryAlgorithm]
    public void The_most_objectives_and_constraints_run(Algorithm algorithm)
    {
        var problem = new Formula(
            new ProblemBuilder("Many").Reals("x", 3, [0], [1])
                .Minimize("F", SolverLimits.MaxObjectives).Constraint("G", atMost: 1, count: SolverLimits.MaxConstraints),
            x => [.. Enumerable.Range(0, 10_256).Select(k => Math.Sin(k + (9 * x[k % 3])))]);
        SolverResult result =
            Solver.Solve(problem, Runs.Options(algorithm, 24) with { PopulationSize = 8, MaxFrontSize = 5 });
        Assert.Equal(5, result.Designs.Count);
        result.AssertSound(problem);
    }

    [Theory]
    [InlineData(1, 0, false, 0, "must not exceed")]
    [InlineData(0, double.NaN, false, 0, "finite")]
    [InlineData(0, 1, true, 0, "Log needs")]
    [InlineData(1, 2, true, 0.5, "cannot be combined")]
    [InlineData(0, 1, false, -1, "Step")]
    public void Bad_bounds_at_run_time_are_refused_by_name(double lower, double upper, bool log, double step, string cause)
    {
        string message = Assert.Throws<ArgumentException>(
            () => new ProblemBuilder("P").Real("depth", lower, upper, log, step)).Message;
        Assert.Contains("'depth'", message);
        Assert.Contains(cause, message);
    }

    private static void AssertRefused(string limit, Action declare)
    {
        ArgumentException? error = null;
        Assert.InRange(Runs.BytesAllocatedBy(() => error = Assert.Throws<ArgumentException>(declare)), 0, 200_000);
        Assert.Contains(limit, error!.Message);
    }
}
