using static MOoFA.Tests.Explaining.Bowls;

namespace MOoFA.Tests.Explaining;

/// <summary>Problems that look as if something were wrong, and of which no finding is true.</summary>
public class SilenceTests
{
    [Fact]
    public void A_clean_converged_run_has_no_findings()
    {
        SolverResult result = Shape().Both().Solve(x => At(x));
        Assert.Empty(result.Explain().Findings);
        Assert.StartsWith("No findings.", result.Explain().ToString());
        Assert.EndsWith("seed 1, MaxEvaluations", result.ToString());
    }

    [Theory, EveryAlgorithm, InlineData(Algorithm.Surrogate)]
    public void No_budget_draws_a_claim_from_a_clean_problem(Algorithm algorithm)
    {
        ProblemBuilder shape = Shape().Both().Constraint("Slack", atMost: 0.9).Condition("Mostly");
        foreach (int budget in new[] { 20, 60, 200, 1000, 4000 })
        {
            Assert.Empty(shape.Solve(x => [.. At(x), x[1], x[2] > 0.05 ? 1 : 0], budget, budget, algorithm).Claims());
        }
    }

    [Theory]
    [InlineData(200)]
    [InlineData(1000)]
    [InlineData(10_000)]
    public void Bounds_that_are_a_million_times_too_wide_draw_no_claim(int budget) => Assert.Empty(
        Shape(upper: 1e6).Both().Constraint("Near", atMost: 5).Constraint("Zero", atMost: 0)
            .Solve(x => [.. At(x), x[0], x[1] - 3], budget).Claims());

    [Theory]
    [InlineData(100)]
    [InlineData(5000)]
    public void Noise_draws_no_claim(int budget)
    {
        for (int seed = 1; seed <= 4; seed++)
        {
            var random = new Random(seed);
            Assert.Empty(Shape().Both()
                .Solve(x => [.. At(x).Select(value => value + (0.05 * random.NextDouble()))], budget, seed).Claims());
            Assert.Empty(Shape().Both().Noisy("Left").Noisy("Right")
                .Solve(x => [.. At(x).Select(value => value + (0.05 * random.NextDouble()))], budget, seed).Claims());
        }
    }

    [Fact]
    public void A_variable_is_not_idle_if_it_matters_a_little_or_rarely_or_to_a_constraint()
    {
        ProblemBuilder shape = Shape().Real("faint", 0, 1).Real("rare", 0, 1).Real("checked", 0, 1).Real("fixed", 2, 2)
            .Whole("label", 0, 9).Unordered("label").Both().Constraint("Check", atMost: 5);
        SolverResult result = shape.Solve(
            x => [.. At(x, (1e-9 * Square(x[3] - 0.5)) + Math.Max(0, x[4] - 0.93) + (x[7] == 6 ? 1 : 0)), x[5]]);
        Assert.Empty(result.Claims());
    }

    [Fact]
    public void A_choice_that_only_switches_a_variable_on_is_not_idle() => Assert.Empty(
        Shape().Choice("kind", ("A", 0), ("B", 1), ("C", 2)).Real("gain", 0, 1).ActiveWhen("gain", "kind", 2).Both()
            .Solve(x => At(x, Square(x[4] - 0.5))).Claims());

    [Fact]
    public void A_front_that_only_ends_at_a_bound_or_a_limit_is_not_held_by_it()
    {
        Assert.Empty(Shape().Both().Solve(x => [x[0] + Depth(x), 1 - x[0] + Depth(x)]).Claims());
        Assert.Empty(Shape().Both().Constraint("End", atMost: 0.8).Solve(x => [.. At(x), x[0]]).Claims());
    }

    [Fact]
    public void An_excess_that_is_cut_off_at_zero_binds_only_if_it_costs_something()
    {
        ProblemBuilder shape = Shape().Both().Constraint("Excess", atMost: 0);
        Assert.Empty(shape.Solve(x => [.. At(x), Math.Max(0, x[1] - 0.5)]).Claims());
        Assert.Equal(["Binding Excess"], shape.Solve(x => [.. At(x), Math.Max(0, 0.5 - x[1])]).Claims());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void The_edges_of_a_surface_are_not_pressed_and_its_objectives_conflict(int objectives)
    {
        ProblemBuilder shape = Shape().Reals("turn", objectives - 1, [0], [Math.PI / 2]).Minimize("F", objectives);
        SolverResult result = shape.Solve(x =>
        [
            .. Enumerable.Range(0, objectives).Select(k => (1 + At(x)[0]) * (k + 3 < x.Length ? Math.Sin(x[k + 3]) : 1)
                * x[3..(k + 3)].Aggregate(1.0, (product, turn) => product * Math.Cos(turn))),
        ]);
        Assert.Empty(result.Claims());
    }

    [Fact]
    public void Flags_labels_and_empty_shares_have_no_bound_to_widen() => Assert.Empty(
        Shape().Flag("on").Whole("label", 0, 5).Unordered("label").Reals("share", 3, [0], [1]).Sum("share", 1).Both()
            .Solve(x => At(x, 0.1 * (x[3] + x[4] + x[5] + (2 * x[6])))).Claims());

    [Fact]
    public void A_front_that_was_thinned_to_one_design_still_has_a_trade_off() =>
        Assert.Empty(
            Solver.Solve(new Formula(Shape().Both(), x => At(x)), Options() with { MaxFrontSize = 1 }).Claims());

    [Fact]
    public void A_run_that_did_not_use_up_its_budget_is_not_said_to_have()
    {
        var solver = Solver.Create(new Formula(Shape().Both(), x => At(x)), Options());
        Assert.StartsWith("No findings.", solver.GetResult().Explain().ToString());
        solver.Step(3);
        Assert.Empty(solver.GetResult().Found());
    }
}
