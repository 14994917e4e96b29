using static MOoFA.Analysis.Tests.RandomPoints;

namespace MOoFA.Analysis.Tests;

public class DistanceTests
{
    private static readonly double[][] Ends = [[1, 0], [0, 10]];

    [Fact]
    public void Igd_and_igd_plus_have_their_worked_values()
    {
        double[][] front = [[2, 5]];
        Assert.Equal(5.242, Indicators.Igd(front, Ends), 3);
        Assert.Equal(3.550, Indicators.IgdPlus(front, Ends), 3);
        Assert.Equal(5, Indicators.Epsilon(front, Ends));
    }

    [Fact]
    public void Gd_divides_by_the_count_after_taking_the_root()
    {
        double[][] front = [[4, 0], [0, 14]];
        Assert.Equal(3.5, Indicators.Gd(front, Ends), 12);
        Assert.Equal(2.5, Indicators.Gd(front, Ends, p: 2), 12);
        Assert.Equal(2, Indicators.Gd(front, Ends, p: 5_000), 12);
        Assert.Equal(0, Indicators.Gd(Ends, Ends, p: 2));
        Assert.Throws<ArgumentOutOfRangeException>(() => Indicators.Gd(front, Ends, p: 0.5));
    }

    [Fact]
    public void Directions_stated_on_either_side_hold_for_both()
    {
        double[][] front = [[-2, 5]];
        double[][] reference = [[-1, 0], [0, 10]];
        Assert.Equal(3.550, Indicators.IgdPlus(new PointSet(front, [true, false]), reference), 3);
        Assert.Equal(3.550, Indicators.IgdPlus(front, new PointSet(reference, [true, false])), 3);
        Assert.Equal(-1, Indicators.Epsilon(new PointSet([[2, -1]], [true, false]), Ends));
        Assert.Throws<ArgumentException>(
            () => Indicators.Igd(new PointSet(front, [true, false]), new PointSet(reference, [false, false])));
    }

    [Theory]
    [InlineData(1e300)]
    [InlineData(1e-300)]
    public void Extreme_units_scale_the_result(double unit)
    {
        double[][] front = [[2 * unit, 5 * unit]];
        Assert.Equal(5.242, Indicators.Igd(front, new double[][] { [unit, 0], [0, 10 * unit] }) / unit, 3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(7)]
    public void They_equal_a_search_of_every_pair(int objectives)
    {
        var random = new Random(objectives);
        for (int trial = 0; trial < 15; trial++)
        {
            double[][] front = OnGrid(random, random.Next(2, 150), objectives, 40);
            double[][] truth = OnGrid(random, random.Next(1, 150), objectives, 40);
            IEnumerable<double> Least(double[][] from, double[][] to, Func<IEnumerable<double>, double> size) =>
                from.Select(a => to.Where(b => b != a).Min(b => size(b.Zip(a, (x, y) => x - y))));

            Assert.Equal(Least(front, truth, Length).Average(), Indicators.Gd(front, truth), 1e-9);
            Assert.Equal(Least(truth, front, Length).Average(), Indicators.Igd(front, truth), 1e-9);
            Assert.Equal(
                Least(truth, front, d => Length(d.Where(v => v > 0))).Average(),
                Indicators.IgdPlus(front, truth),
                1e-9);
            Assert.Equal(Least(truth, front, d => d.Max()).Max(), Indicators.Epsilon(front, truth));

            double[] gaps = [.. Least(front, front, d => d.Sum(Math.Abs))];
            Assert.Equal(
                Length(gaps.Select(gap => gap - gaps.Average())) / Math.Sqrt(gaps.Length - 1),
                Indicators.Spacing(front),
                1e-9);
        }

        static double Length(IEnumerable<double> differences) => Math.Sqrt(differences.Sum(d => d * d));
    }

    [Fact]
    public void Spread_counts_uneven_gaps_and_missed_ends()
    {
        double[][] line = [[0, 4], [4, 0]];
        Assert.Equal(0, Indicators.Spread(new double[][] { [4, 0], [0, 4], [2, 2] }, line), 12);
        Assert.Equal(0.5, Indicators.Spread(new double[][] { [0, 4], [1, 3], [4, 0] }, line), 12);
        Assert.Equal(0.25, Indicators.Spread(new double[][] { [1, 3], [4, 0] }, line), 12);
        Assert.Equal(1, Indicators.Spread(new double[][] { [1, 3] }, line));

        double[][] corners = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
        Assert.Equal(0, Indicators.Spread(corners, corners), 12);
        Assert.Equal(1.0 / 3, Indicators.Spread(corners[..2], corners), 12);
    }

    [Fact]
    public void An_empty_front_is_infinitely_far_and_an_empty_reference_is_an_error()
    {
        double[][] none = [];
        Assert.Equal(double.PositiveInfinity, Indicators.Igd(none, Ends));
        Assert.Equal(double.PositiveInfinity, Indicators.Gd(none, Ends));
        Assert.Equal(0, Indicators.Spacing(none));
        Assert.Contains("no points", Assert.Throws<ArgumentException>(() => Indicators.Igd(Ends, none)).Message);
        Assert.Contains(
            "3 objectives",
            Assert.Throws<ArgumentException>(() => Indicators.Igd(new double[][] { [1, 2, 3] }, Ends)).Message);
    }
}
