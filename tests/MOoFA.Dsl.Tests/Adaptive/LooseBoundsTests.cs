namespace MOoFA.Tests.Adaptive;

public class LooseBoundsTests
{
    private static readonly double[] Near = [3, 1.5, 8, 2, 6, 4], Far = [1, 4.5, 7, 5, 2, 5];

    [Theory]
    [InlineData(0, 1e9, 1, 0)]
    [InlineData(-1e6, 1e6, 1, 0)]
    [InlineData(-1e6, 1e6, 1, 314_159)]
    [InlineData(-1e12, 1e3, 1, 0)]
    [InlineData(-1e15, 1e15, 1e-3, 0)]
    [InlineData(double.MinValue, double.MaxValue, 1, 0)]
    [InlineData(0, 1, 1e-8, 0)]
    [InlineData(-1e12, 1e12, 5e10, 0)]
    public void The_front_is_found_however_wide_the_bounds_are(double lower, double upper, double unit, double offset)
    {
        ProblemBuilder shape = new ProblemBuilder("Loose").Reals("x", 6, [lower], [upper]).Minimize("F", 2);
        AssertReachesFront(new Formula(shape, x => Distances([.. x.Select(value => (value - offset) / unit)])));
    }

    [Fact]
    public void Tight_loose_and_whole_variables_mix_under_a_constraint() => AssertReachesFront(Mixed());

    [Fact]
    public void Linear_objectives_that_only_a_constraint_holds_back_reach_their_ends()
    {
        var problem = new Formula(
            new ProblemBuilder("Plan").Reals("x", 6, [0], [1e9]).Maximize("F", 2).Constraint("Hours", atMost: 100),
            x => [x.Zip(Near, (a, b) => a * b).Sum(), x.Zip(Far, (a, b) => a * b).Sum(), x.Sum() + x[2]]);
        SolverResult<Design> result = Solver.Solve(problem, new() { Seed = 1 });
        Assert.InRange(result.Designs.Max(design => design.Objectives[0]), 595, 600.001);
        Assert.InRange(result.Designs.Max(design => design.Objectives[1]), 495, 500.001);
    }

    [Fact]
    public void A_loose_run_resumes_exactly() => Resumption.AssertExact(Mixed(), budget: 8000, every: 173);

    [Theory]
    [InlineData(-1e300, 1e300, 7.25)]
    [InlineData(-1e300, 1e300, -3e150)]
    [InlineData(-1e12, 1e3, -4e11)]
    [InlineData(0, 1e20, 5e7)]
    public void A_value_within_vast_bounds_comes_back_from_its_position(double lower, double upper, double value)
    {
        var interval = new Space.Kinds.Interval(
            new ProblemBuilder("Vast").Real("x", lower, upper).Minimize("F").Build().Variables[0]);
        Assert.Equal(1, interval.ValueAt(interval.UnitOf(value)) / value, 1e-6);
        Assert.Equal((lower, upper), (interval.ValueAt(0), interval.ValueAt(1)));
    }

    private static Formula Mixed() => new(
        new ProblemBuilder("Mixed").Reals("x", 5, [0, -1e6, 0, -1e12, 0], [10, 1e6, 1e9, 1e3, 10]).Whole("n", 0, 2e9)
            .Minimize("F", 2).Constraint("Total", atMost: 30),
        x => [.. Distances([.. x[..5], x[5] / 100]), x[..5].Sum()]);

    /// <summary>Squared distances to two points, scaled so that their roots add up to 1 on the front.</summary>
    private static double[] Distances(double[] x) =>
        [Squared(x, Near) / Squared(Far, Near), Squared(x, Far) / Squared(Far, Near)];

    private static double Squared(double[] a, double[] b) => a.Zip(b, (p, q) => (p - q) * (p - q)).Sum();

    private static void AssertReachesFront(Formula problem)
    {
        SolverResult<Design> result = Solver.Solve(problem, new() { Seed = 1, MaxEvaluations = 15_000 });
        for (double t = 0; t <= 1; t += 0.125)
        {
            (double near, double far) = (t * t, (1 - t) * (1 - t));
            double miss = result.Designs.Min(each => Math.Max(each.Objectives[0] - near, each.Objectives[1] - far));
            Assert.InRange(miss, -1e-9, 0.01);
        }
    }
}
