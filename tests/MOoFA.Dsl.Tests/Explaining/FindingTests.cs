using static MOoFA.Tests.Explaining.Bowls;

namespace MOoFA.Tests.Explaining;

public class FindingTests
{
    [Theory, EveryAlgorithm, InlineData(Algorithm.Surrogate)]
    public void Two_constraints_in_conflict_are_named_and_no_other(Algorithm algorithm)
    {
        SolverResult result = Shape(upper: 10).Both()
            .Constraint("Other", atMost: 5).Constraint("Wide", atLeast: 7).Constraint("Narrow", atMost: 3)
            .Solve(x => [.. At(x), x[1], x[0], x[0]], 1000, algorithm: algorithm);
        Assert.Equal(["Unmet Wide Narrow"], result.Found());
        Assert.Contains("'Wide' (at least 7) and 'Narrow' (at most 3) together", result.Says(FindingKind.Unmet));
        Assert.EndsWith("; no point met 'Wide' and 'Narrow' together", result.ToString());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(100)]
    public void A_conflict_is_found_among_many_constraints(int others) => Assert.Equal(
        ["Unmet Wide Narrow"],
        Shape().Both().Constraint("Wide", atLeast: 0.7).Constraint("G", atMost: 0.9, count: others)
            .Constraint("Narrow", atMost: 0.3)
            .Solve(x => [.. At(x), x[0], .. Enumerable.Repeat(x[1], others), x[0]], 1000).Found());

    [Fact]
    public void Three_constraints_of_which_any_two_can_be_met_are_named_together() => Assert.Equal(
        ["Unmet A B Sum"],
        Shape().Both().Constraint("A", atLeast: 0.4).Constraint("Other", atMost: 0.9).Constraint("B", atLeast: 0.4)
            .Constraint("Sum", atMost: 0.7).Solve(x => [.. At(x), x[0], x[2], x[1], x[0] + x[1]]).Found());

    [Fact]
    public void A_constraint_that_nothing_meets_says_how_close_it_came()
    {
        SolverResult result = Shape().Both().Constraint("Easy", atMost: 0.5).Constraint("Reach", atLeast: 3)
            .Solve(x => [.. At(x), x[2], x[0] + x[1]]);
        Assert.Equal(["Unmet Reach"], result.Found());
        Assert.EndsWith("The closest that it came was 2, which misses by 1.", result.Says(FindingKind.Unmet));
    }

    [Fact]
    public void Binding_constraints_are_named_with_their_part_of_the_front()
    {
        SolverResult result = Shape().Both()
            .Constraint("All", atLeast: 0.5).Constraint("Slack", atMost: 0.8).Constraint("End", atMost: 0.6)
            .Solve(x => [.. At(x), x[1], x[2], x[0]]);
        Assert.Equal(["Binding All", "Binding End"], result.Found());
        Assert.Matches("^'All' .at least 0.5. holds .* the whole front", result.Explain().Findings[0].Message);
        Assert.Matches("at the end where 'Left' is at least 0.1[7-9]", result.Explain().Findings[1].Message);
    }

    [Fact]
    public void A_condition_binds_and_so_does_a_limit_on_whole_numbers()
    {
        Assert.Equal(["Binding Ok"], Shape().Both().Condition("Ok").Solve(x => [.. At(x), x[1] > 0.5 ? 1 : 0]).Found());
        Assert.Equal(
            ["Binding Weight"],
            new ProblemBuilder("Load").Wholes("n", 2, [-5], [30]).Maximize("A").Maximize("B")
                .Constraint("Weight", atMost: 100).Solve(n => [n[0], n[1], 7 * (n[0] + n[1])]).Found());
    }

    [Fact]
    public void A_bound_that_is_too_tight_is_named_for_each_kind_of_number()
    {
        SolverResult result = Shape().Real("length", 1, 2).Real("rate", 0.01, 1, log: true).Whole("count", 1, 9)
            .WholeOf("batch", 16, 128, 32).Both()
            .Solve(x => At(x, 0.1 * (Square(x[3] - 3) + Math.Log(x[4]) + x[5] - (x[6] / 100))));
        Assert.Equal(["OnBound length", "OnBound rate", "OnBound count", "OnBound batch"], result.Found());
        Assert.StartsWith("'length' sits at its upper bound of 2 along", result.Explain().Findings[0].Message);
        Assert.StartsWith("'rate' sits at its lower bound of 0.01 along", result.Explain().Findings[1].Message);
    }

    [Fact]
    public void The_elements_of_a_vector_share_one_finding()
    {
        SolverResult result = Shape().Reals("y", 5, [0], [1]).Both().Solve(x => At(x, x[3..].Sum()));
        Assert.Equal(["OnBound y[0] y[1] y[2] y[3] y[4]"], result.Found());
        Assert.EndsWith("; 'y[0]' to 'y[4]' sit at their lower bound", result.ToString());
    }

    [Fact]
    public void A_bound_that_holds_only_one_end_says_which()
    {
        SolverResult result = Shape().Real("y", 0, 0.5).Both().Solve(x => At(x, 0.2 * Square(x[3] - x[0])));
        Assert.Equal(["OnBound y"], result.Found());
        Assert.Matches("where 'Left' is at least 0.0[6-9]|at least 0.1[01]", result.Says(FindingKind.OnBound));
    }

    [Fact]
    public void An_idle_variable_of_any_kind_is_named() => Assert.Equal(
        ["Idle real", "Idle whole", "Idle flag", "Idle choice", "Idle listed", "Idle order", "Idle share", "Idle y[1]"],
        Shape().Real("real", 1, 100, log: true).Whole("whole", 0, 20).Flag("flag").Choice("choice", ("A", 0), ("B", 5))
            .RealOf("listed", 0.5, 2, 1).Permutation("order", 4).Reals("share", 3, [0], [1]).Sum("share", 1)
            .Reals("y", 2, [0], [1]).Both().Solve(x => At(x, Square(x[^2] - 0.5)), 10_000).Found());

    [Fact]
    public void Objectives_with_one_optimum_do_not_conflict()
    {
        Assert.Equal(
            ["NoTradeOff Loss Gain"],
            Shape().Minimize("Loss").Maximize("Gain").Solve(x => [At(x)[0], 1 - (2 * At(x)[0])]).Found());
        Assert.Equal(["NoTradeOff Left Right"], Shape().Both().Solve(x => [Square(x[0] - 0.4), 1 + Depth(x)]).Found());
    }

    [Fact]
    public void Of_three_objectives_the_two_that_agree_are_named()
    {
        Assert.Equal(
            ["NoTradeOff Left Twin"],
            Shape().Both().Maximize("Twin").Solve(x => [.. At(x), -Math.Exp(At(x)[0])]).Found());
    }

    [Fact]
    public void A_front_that_still_advances_is_reported_until_it_rests()
    {
        ProblemBuilder shape = Shape().Reals("y", 20, [0], [1]).Both();
        static double[] Outputs(double[] x) => At(x, x[3..].Sum(y => Square(y - 0.7)));
        Assert.Equal(["StillImproving"], shape.Solve(Outputs, 400).Found());
        Assert.EndsWith("; the front was still improving", shape.Solve(Outputs, 400).ToString());
        Assert.Equal(
            ["StillImproving"],
            Solver.Solve(new Formula(shape, Outputs), new() { Seed = 1, MaxIterations = 30 }).Found());
        Assert.Empty(shape.Solve(Outputs, 20_000).Found());
    }

    [Theory, EveryAlgorithm, InlineData(Algorithm.Surrogate)]
    public void Failures_are_counted_and_their_output_is_named(Algorithm algorithm)
    {
        SolverResult result =
            Shape().Both().Solve(x => [At(x)[0], x[2] > 0.7 ? double.NaN : At(x)[1]], 600, algorithm: algorithm);
        Assert.Equal(["Failures Right"], result.Claims());
        Assert.StartsWith($"{result.FailedEvaluations} of {result.Evaluations} ", result.Says(FindingKind.Failures));
    }

    [Fact]
    public void What_was_thrown_is_told_on_one_line_even_after_a_checkpoint()
    {
        IProblem problem = new Formula(
            Shape().Both(), x => x[2] > 0.7 ? throw new InvalidOperationException("The mesh\nfolded.") : At(x));
        SolverOptions options = Options(budget: 600) with { OnException = ExceptionPolicy.CountAsFailure };
        Solver<IProblem, Design> solver = Solver.Create(problem, options);
        solver.Run();
        SolverResult result = Solver.Create(problem, options).Loaded(solver.ToBytes()).Solve();
        Assert.Contains("InvalidOperationException: The mesh folded.", result.Says(FindingKind.Failures));
        Assert.EndsWith("; some failures threw InvalidOperationException", result.ToString());
    }

    [Fact]
    public void Guards_in_conflict_are_named_and_not_what_lies_behind_them()
    {
        ProblemBuilder shape = Shape().Both().Constraint("Stress", atMost: 1)
            .Constraint("Wide", atLeast: 0.7).Guard("Wide").Constraint("Narrow", atMost: 0.3).Guard("Narrow");
        Assert.Equal(["Unmet Wide Narrow"], Solver.Solve(new Guarded(shape, x => [0, x[0], x[0]]), Options()).Found());
    }

    [Theory]
    [InlineData(0.5, "Binding Wide")]
    [InlineData(0.1, null)]
    public void A_guard_binds_if_the_front_follows_it(double limit, string? expected) => Assert.Equal(
        expected,
        Solver.Solve(
            new Guarded(Shape().Both().Constraint("Wide", atLeast: limit).Guard("Wide"), x => [x[1]]), Options())
            .Found().SingleOrDefault());

    [Fact]
    public void Failures_that_one_variable_explains_are_located()
    {
        SolverResult result = Shape().Choice("mesh", ("Coarse", 0), ("Fine", 1)).Both()
            .Solve(x => x[3] == 1 ? [double.NaN, 0] : At(x));
        Assert.EndsWith("the failures were the points with 'mesh' Fine.", result.Says(FindingKind.Failures));
    }

    private sealed class Guarded(ProblemBuilder shape, Func<double[], double[]> checks) : IGuardedProblem
    {
        public ProblemDefinition Describe() => shape.Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            At(variables.ToArray()).CopyTo(objectives);
            EvaluateGuards(variables, constraints);
        }

        public void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints) =>
            checks(variables.ToArray()).CopyTo(constraints);
    }
}
