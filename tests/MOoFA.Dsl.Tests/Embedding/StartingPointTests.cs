namespace MOoFA.Tests.Embedding;

public class StartingPointTests
{
    [Theory, EveryAlgorithm]
    public void Starting_points_are_evaluated_first_exactly_as_given_and_count_against_the_budget(Algorithm algorithm)
    {
        double[][] starts =
            [Tank.Problem.Point(1.2345678901234567, 2, 0.3, Alloy.Aluminium, true),
                Tank.Problem.Point(10, 6, 1, Alloy.Titanium, false)];
        var spy = new Spy(default(Tank.Problem));
        Solver.Solve(spy, Runs.Options(algorithm, 30) with { StartingPoints = starts });
        Assert.Equal(starts, spy.Points.Take(2));
        Assert.Equal(30, spy.Calls);
    }

    [Theory, EveryAlgorithm]
    public void A_run_from_an_earlier_front_is_no_worse_than_that_front(Algorithm algorithm)
    {
        SolverResult earlier = Valley.Solve(Runs.Options(budget: 2000) with { MaxFrontSize = 200 });
        SolverOptions options =
            Runs.Options(algorithm, earlier.Designs.Count + 100) with { StartingPoints = earlier.ToStartingPoints() };
        Assert.InRange(Valley.Solve(options).ValleyScore(), earlier.ValleyScore(), 1);
    }

    [Fact]
    public void The_search_builds_on_its_starting_points()
    {
        // Random points are never feasible here.
        var needle = new Formula(
            new ProblemBuilder("Needle").Reals("x", 8, [0], [1]).Minimize("F", 2).Condition("Near"),
            x => [x[0], -x[0], x[1..].All(value => Math.Abs(value - 0.7) < 0.01) ? 1 : 0]);
        Assert.False(Solver.Solve(needle, Runs.Options()).IsFeasible);
        Assert.True(Solver.Solve(needle, Runs.Options() with { StartingPoints = [[.. Enumerable.Repeat(0.7, 8)]] })
            .Front.Count > 10);
    }

    [Theory]
    [InlineData(new[] { 11, 2, 0.3, 7, 1 }, "[1] has radius = 11, but it must be from 0.1 to 10")]
    [InlineData(new[] { double.NaN, 2, 0.3, 7, 1 }, "[1] has radius = NaN")]
    [InlineData(new[] { 1, 2.5, 0.3, 7, 1 }, "rings = 2.5, but it must be a whole number from 1 to 6")]
    [InlineData(new[] { 1, 2, 0.35, 7, 1 }, "wall = 0.35, but it must be from 0.1 to 1 in steps of 0.1")]
    [InlineData(new[] { 1, 2, 0.3, 8, 1 }, "alloy = 8, but it must be one of")]
    [InlineData(new[] { 1, 2, 0.3, 7, 0.5 }, "ribbed = 0.5, but it must be 0 or 1")]
    [InlineData(new[] { 1.0, 2 }, "[1] has 2 values, but 'Tank' has 5 variables")]
    [InlineData(null, "[1] has 0 values")]
    public void A_point_that_the_problem_does_not_allow_is_refused_by_name(double[]? point, string cause)
    {
        var spy = new Spy(default(Tank.Problem));
        SolverOptions options = new() { StartingPoints = [[1, 2, 0.1 + 0.2, 7, 1], point!] };
        Assert.Contains(
            cause, Assert.Throws<ArgumentException>("StartingPoints", () => Solver.Solve(spy, options)).Message);
        Assert.Equal(0, spy.Calls);
    }
}
