using CsCheck;

namespace MOoFA.Tests.Choosing;

public class ChoosingTests
{
    private static readonly double[][] Bulging = [[0, 1], [0.05, 0.6], [0.2, 0.2], [0.7, 0.1], [1, 0]];

    // The factor and the offset of each objective. A negative factor is one to maximise.
    public static TheoryData<double, double, double> Units => new()
    {
        { 1, 1, 0 },
        { 1e12, 1e-9, 0 },
        { -1, 1, 500 },
        { 3, -1e6, -7 },
        { -1e-200, -1e300, 0 },
    };

    [Theory, MemberData(nameof(Units))]
    public void The_knee_of_three_points_is_the_middle_one_in_any_units(double first, double second, double offset) =>
        Assert.Equal(1, IndexOf(FrontOf([[0, 1], [0.2, 0.2], [1, 0]], [first, second], offset).Knee()));

    [Theory, MemberData(nameof(Units))]
    public void Every_choice_respects_direction_and_ignores_units(double first, double second, double offset)
    {
        SolverResult<Design> result = FrontOf(Bulging, [first, second], offset);
        Assert.Equal(2, IndexOf(result.Knee()));
        Assert.Equal(
            [0, 4, 4, 0], new[] { result.Best(0), result.Best(1), result.Best("F1"), result.Best("f0") }.Select(IndexOf));
        Assert.Equal(3, IndexOf(result.Nearest((0.6 * first) + offset, (0.3 * second) + offset)));
        Assert.Equal(1, IndexOf(result.Nearest(double.NaN, (0.5 * second) + offset)));
        Assert.Equal([0, 1, 2, 3, 4],
            new[] { (1, 0), (10, 1), (1, 1), (1, 6), (0, 1) }.Select(w => IndexOf(result.ByWeights(w.Item1, w.Item2))));
        Assert.Equal([0, 2, 4], result.Thin(3).Select(IndexOf).Order());
        Assert.Equal(2, IndexOf(Assert.Single(result.Thin(1))));
        Assert.Equal(result.Front, result.Thin(int.MaxValue));
    }

    [Fact]
    public void On_a_flat_or_concave_front_the_knee_and_equal_weights_take_the_middle()
    {
        foreach (Func<double, double> shape in new Func<double, double>[] { x => 1 - x, x => Math.Sqrt(1 - (x * x)) })
        {
            SolverResult<Design> result = FrontOf(Curve(101, shape), [1, -40]);
            Assert.Equal(result.Knee(), result.ByWeights(1, 1));
            Assert.Equal(result.Knee().Objectives[0], result.Knee().Objectives[1] / -40, 0.02);
        }
    }

    [Theory]
    [InlineData(double.Epsilon)]
    [InlineData(1e307)]
    public void Only_the_ratios_of_weights_count(double scale) =>
        Assert.Equal(1, IndexOf(FrontOf(Bulging, [1, 1]).ByWeights(10 * scale, scale)));

    [Theory]
    [InlineData(50)]
    [InlineData(double.MaxValue)]
    public void A_target_far_beyond_the_front_gives_the_end_that_faces_it(double far) =>
        Assert.Equal(4, IndexOf(FrontOf(Bulging, [1, 1]).Nearest(far, double.NaN)));

    [Fact]
    public void Thinning_spreads_evenly_over_a_front_that_is_crowded_at_one_end()
    {
        double[][] crowded =
            [.. Curve(400, x => x).Select(point => new[] { point[0] * point[0], 1 - (point[0] * point[0]) })];
        IReadOnlyList<Design> thinned = FrontOf(crowded, [1, 1e9]).Thin(11);
        Assert.Equal(11, thinned.Count);
        Assert.All(thinned, (design, i) => Assert.Equal(i / 10.0, design.Objectives[0], 0.005));
    }

    [Fact]
    public void Where_whole_edges_tie_for_the_best_value_thinning_still_takes_every_corner()
    {
        double[][] triangle =
        [
            .. Enumerable.Range(0, 11).SelectMany(a => Enumerable.Range(0, 11 - a), (a, b) => new[] { a, b, 10.0 - a - b }),
        ];

        Assert.Equal(
            [0, 1, 2],
            FrontOf(triangle, [1, 1, 1]).Thin(3).Select(design => design.Objectives.IndexOf(10)).Order());
    }

    [Fact]
    public void With_any_number_of_objectives_choices_ignore_units_and_thinning_keeps_the_best_of_each()
    {
        // Powers of two scale exactly, so not even a tie may fall differently.
        Gen<double> factor = Gen.Select(Gen.Int[-60, 60], Gen.Bool, (power, flip) => Math.ScaleB(flip ? -1 : 1, power));
        var cases = Gen.Int[2, 6].SelectMany(count => Gen.Select(factor.Array[count], Gen.Int[0, int.MaxValue]));
        var seeded = new PCG(1, 1);
        for (int sample = 0; sample < 40; sample++)
        {
            (double[] factors, int seed) = cases.Generate(seeded, null, out _);
            var random = new Random(seed);
            double[][] points = [.. Enumerable.Range(0, 40).Select(_ => OnSphere(random, factors.Length))];
            double[] weights = OnSphere(random, factors.Length);
            SolverResult<Design> plain = FrontOf(points, [.. factors.Select(_ => 1.0)]), scaled = FrontOf(points, factors);
            Assert.Equal(IndexOf(plain.Knee()), IndexOf(scaled.Knee()));
            Assert.Equal(IndexOf(plain.ByWeights(weights)), IndexOf(scaled.ByWeights(weights)));
            Assert.Equal(
                IndexOf(plain.Nearest(weights)), IndexOf(scaled.Nearest([.. weights.Zip(factors, (w, f) => w * f)])));
            Assert.Equal(plain.Thin(12).Select(IndexOf).Order(), scaled.Thin(12).Select(IndexOf).Order());
            for (int k = 0; k < factors.Length; k++)
            {
                Assert.Equal(points.Min(point => point[k]), points[IndexOf(scaled.Best(k))][k]);
                Assert.Contains(scaled.Best(k), scaled.Thin(factors.Length));
            }
        }
    }

    [Fact]
    public void Choices_come_in_the_problems_own_types()
    {
        SolverResult<Tank.Solution> result = Tank.Solve(Runs.Options());
        Assert.Equal(result.Front.Max(tank => tank.Volume), result.Best(nameof(Tank.Solution.Volume)).Volume);
        Assert.Equal(result.Front.Min(tank => tank.Cost), result.Best(nameof(Tank.Solution.Cost)).Cost);
        Assert.Equal(result.Knee(), result.Nearest(result.Knee().Volume, result.Knee().Cost));
    }

    [Fact]
    public void A_bad_request_names_its_cause()
    {
        SolverResult<Design> result = FrontOf(Bulging, [1, 1]);
        Assert.Contains(
            "They are: F0, F1", Assert.Throws<ArgumentException>("objective", () => result.Best("Mass")).Message);
        Assert.Throws<ArgumentOutOfRangeException>("objective", () => result.Best(2));
        Assert.Throws<ArgumentOutOfRangeException>("count", () => result.Thin(0));
        Assert.All<double[]>(
            [[1], [double.NaN, double.NaN], [1, double.PositiveInfinity]],
            target => Assert.Throws<ArgumentException>(nameof(target), () => result.Nearest(target)));
        Assert.All<double[]>(
            [[1, 1, 1], [0, 0], [1, -1], [1, double.NaN], [1, double.PositiveInfinity]],
            weights => Assert.Throws<ArgumentException>(nameof(weights), () => result.ByWeights(weights)));
    }

    [Fact]
    public void Raw_points_in_any_order_have_a_knee_and_can_be_thinned()
    {
        double[] points = [0.2, 0.2, 1, 0, 0.05, 0.6, 0, 1, 0.7, 0.1];
        Assert.Equal(0, FrontGeometry.Knee(points, 2));
        Assert.Equal([0, 1, 3], FrontGeometry.Thin(points, 2, 3));
        Assert.Throws<ArgumentException>("points", () => FrontGeometry.Knee([], 2));
        Assert.Throws<ArgumentException>("points", () => FrontGeometry.Knee([1, 2, 3], 2));
        Assert.Throws<ArgumentException>("points", () => FrontGeometry.Thin([1, double.NaN], 2, 1));
    }

    private static int IndexOf(Design design) => (int)design.Variables[0];

    private static double[][] Curve(int count, Func<double, double> shape) =>
        [.. Enumerable.Range(0, count).Select(i => i / (count - 1.0)).Select(x => new[] { x, shape(x) })];

    private static double[] OnSphere(Random random, int objectives)
    {
        double[] point = [.. Enumerable.Range(0, objectives).Select(_ => random.NextDouble())];
        double length = Math.Sqrt(point.Sum(value => value * value));
        return [.. point.Select(value => value / length)];
    }

    /// <summary>Solves a problem that only picks one of the points, each objective in other units and signs.</summary>
    private static SolverResult<Design> FrontOf(double[][] points, double[] factors, double offset = 0)
    {
        ProblemBuilder shape = new ProblemBuilder("Table").Whole("row", 0, points.Length - 1);
        for (int k = 0; k < factors.Length; k++)
        {
            shape = factors[k] < 0 ? shape.Maximize($"F{k}") : shape.Minimize($"F{k}");
        }

        var problem =
            new Formula(shape, x => [.. points[(int)x[0]].Zip(factors, (value, factor) => (value * factor) + offset)]);
        SolverResult<Design> result = Solver.Solve(problem, Runs.Options(budget: 1000));
        Assert.Equal(points.Length, result.Front.Count);
        return result;
    }
}
