namespace MOoFA.Tests.Solving;

public partial class VariableKindTests
{
    private enum Colour
    {
        Red = 40,
        Green = -1,
        Blue = 0,
        Black = 1000,
        White = 7,
    }

    [Theory, EveryAlgorithm]
    public void Each_kind_is_drawn_evenly_at_the_start(Algorithm algorithm)
    {
        const int Draws = 4000;
        Kinds.Solution[] first =
            [.. Kinds.CreateSolver(new() { Algorithm = algorithm, Seed = 1, PopulationSize = Draws }).Ask().Select(
                trial => trial.Solution)];
        Assert.Equal(Draws, first.Length);
        AssertEven([0, 1, 2, 3], first.Select(point => point.Teeth));
        AssertEven([false, true], first.Select(point => point.Ribbed));
        AssertEven(Enum.GetValues<Colour>(), first.Select(point => point.Paint));
        AssertEven([0, 0.1, 0.2, 0.3], first.Select(point => point.Wall));
        AssertEven([-3.0, -2.0], first.Select(point => Math.Floor(Math.Log10(point.Rate))));
        AssertEven([1, 2, 3], first.Select(point => $"{point.Batch}".Length));
    }

    [Theory, EveryAlgorithm]
    public void The_search_only_proposes_values_that_a_variable_can_take(Algorithm algorithm)
    {
        var spy = new Spy(default(Kinds.Problem));
        Solver.Solve(spy, Runs.Options(algorithm));
        double[] ValuesOf(int variable) => [.. spy.Points.Select(point => point[variable]).Distinct().Order()];
        Assert.Equal([0, 1, 2, 3], ValuesOf(0));
        Assert.Equal([0, 1], ValuesOf(1));
        Assert.Equal([-1, 0, 7, 40, 1000], ValuesOf(2));
        Assert.Equal([0, 0.1, 0.2, 0.3], ValuesOf(3));
        Assert.All(ValuesOf(5), batch => Assert.True(double.IsInteger(batch) && batch is >= 1 and <= 999));
    }

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    public void A_choice_has_no_neighbours(Algorithm algorithm)
    {
        // Only the middle choice is good. In an ordered search, the two beside it would be tried far more than the ends.
        (string, double)[] choices = [.. Enumerable.Range(0, 9).Select(i => ($"C{i}", (double)i))];
        var spy = new Spy(new Formula(
            new ProblemBuilder("Pick").Choice("c", choices).Real("x", 0, 1).Real("y", 0, 1).Minimize("F", 2),
            x => [x[1] + (x[0] == 4 ? 0 : 2), 1 - x[1] + x[2] + (x[0] == 4 ? 0 : 2)]));
        SolverResult result = Solver.Solve(spy, Runs.Options(algorithm, 6000) with { MaxFrontSize = 20 });
        int Tries(params double[] values) => spy.Points.Count(point => values.Contains(point[0]));
        Assert.All(result.Designs, design => Assert.Equal(4, design.Variables[0]));
        Assert.InRange(Tries(3, 5) / (double)Tries(0, 8), 0.5, 2);
    }

    [Theory]
    [InlineData(3, 9)]
    [InlineData(30, 1)]
    [InlineData(6, 99)]
    public void No_discrete_point_is_evaluated_twice(int variables, int upper)
    {
        var spy = new Spy(new Formula(
            new ProblemBuilder("Counts").Wholes("n", variables, [0], [upper]).Minimize("F", 2),
            n => [n.Sum(), n.Sum() - (2 * n[0])]));
        Solver.Solve(spy, Runs.Options(budget: 900));
        Assert.Equal(900, spy.Points.Select(FrontChecks.Text).Distinct().Count());
    }

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    [InlineData(Algorithm.PaperRank)]
    public void A_used_up_space_ends_the_run_with_the_exact_front(Algorithm algorithm)
    {
        var problem = new Formula(
            new ProblemBuilder("Lattice").Whole("a", -20, 19).Real("b", 0, 1, step: 0.25).Minimize("F", 2),
            x => [x[0] + x[1], x[1] - x[0]]);
        var spy = new Spy(problem);
        SolverResult result = Solver.Solve(spy, Runs.Options(algorithm, 25_000));
        Assert.Equal((200, StopReason.Exhausted), (result.Evaluations, result.StopReason));
        Assert.Equal(200, spy.Points.Select(FrontChecks.Text).Distinct().Count());
        result.AssertIsBestOf(problem, spy.Points);
    }

    [Theory]
    [InlineData(0, 0.3, 0.1, new[] { 0, 0.1, 0.2, 0.3 })]
    [InlineData(1, 2.2, 0.5, new[] { 1, 1.5, 2 })]
    [InlineData(-0.0625, 0.0625, 0.0625, new[] { -0.0625, 0, 0.0625 })]
    [InlineData(100_000_000.2, 100_000_000.5, 0.1, new[] { 100_000_000.2, 100_000_000.3, 100_000_000.4, 100_000_000.5 })]
    [InlineData(3, 4, 5, new[] { 3.0 })]
    public void A_grid_has_the_points_that_a_person_would_write(double lower, double upper, double step, double[] expected)
    {
        var problem = new Formula(
            new ProblemBuilder("Grid").Real("x", lower, upper, step: step).Minimize("F", 2), x => [x[0], -x[0]]);
        Assert.Equal(expected, Solver.Solve(problem, Runs.Options()).Front.Select(design => design.Variables[0]));
    }

    [Fact]
    public void Integers_reach_both_ends_of_the_widest_range()
    {
        var problem = new Formula(
            new ProblemBuilder("Wide").Wholes("n", 1, [int.MinValue], [int.MaxValue]).Minimize("F", 2), x => [x[0], -x[0]]);
        Assert.Equal([int.MinValue, int.MaxValue],
            Solver.Solve(problem, Runs.Options()).Thin(2).Select(design => design.GetWholes(0)[0]));
    }

    [Fact]
    public void A_log_range_finds_an_optimum_many_decades_down()
    {
        var problem = new Formula(
            new ProblemBuilder("Rate").Real("x", 1e-12, 1, log: true).Minimize("F"),
            x => [Math.Abs(Math.Log(x[0] / 3e-10))]);
        Assert.Equal(3e-10, Solver.Solve(problem, Runs.Options()).Front[0].Variables[0], 3e-12);
    }

    private static void AssertEven<T>(T[] values, IEnumerable<T> draws)
        where T : notnull
    {
        Dictionary<T, int> counts = draws.CountBy(draw => draw).ToDictionary();
        double mean = counts.Values.Average();
        Assert.Equal(values.Order(), counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.Equal(mean, count, 4 * Math.Sqrt(mean)));
    }

    private static partial class Kinds
    {
        [Objective]
        private static double A(
            [Bounds(0, 3)] int teeth, bool ribbed, Colour paint, [Bounds(0, 0.3, Step = 0.1)] double wall) =>
            teeth + (ribbed ? 1 : 0) + (paint == Colour.Blue ? 0 : 1) + wall;

        [Objective]
        private static double B(
            [Bounds(0.001, 0.1, Log = true)] double rate, [Bounds(1, 999, Log = true)] int batch, int teeth) =>
            (rate * batch) - teeth;
    }
}
