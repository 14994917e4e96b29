namespace MOoFA.Tests.Choosing;

public class StrayTests
{
    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    public void A_stray_end_leaves_the_knee_of_a_curve_where_it_is(double power)
    {
        double[] clean =
            [.. Enumerable.Range(0, 51).SelectMany(i => new[] { i / 50.0, 1 - Math.Pow(i / 50.0, power) })];
        Assert.Equal(FrontGeometry.Knee(clean, 2), FrontGeometry.Knee([.. clean, -1e-6, 40, -2e-6, 900], 2));
    }

    [Fact]
    public void An_end_that_is_a_real_trade_off_counts()
    {
        double[] line = [.. Enumerable.Range(0, 51).SelectMany(i => new[] { i / 50.0, 1 - (i / 50.0) })];
        Assert.Equal(0, FrontGeometry.Knee([.. line, -1, 40], 2));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5)]
    public void Strays_at_the_corners_leave_the_knee_of_a_sphere_in_the_middle(int objectives)
    {
        for (int seed = 1; seed <= 6; seed++)
        {
            var random = new Random(seed);
            double[] Point(Func<int, double> direction, double radius)
            {
                double[] point = [.. Enumerable.Range(0, objectives).Select(direction)];
                return [.. point.Select(value => radius * value / Math.Sqrt(point.Sum(other => other * other)))];
            }

            double[][] points =
            [
                .. Enumerable.Range(0, 3000).Select(_ => Point(_ => random.NextDouble(), 1)),
                .. Enumerable.Range(0, objectives).Select(corner => Point(k => k == corner ? 1 : 1e-3, 1)),
                .. Enumerable.Range(0, 6).Select(i => Point(k => k == i % 2 ? 1 : 1e-4 * random.NextDouble(), 1.5 + i)),
            ];
            int knee = FrontGeometry.Knee([.. points.SelectMany(point => point)], objectives);
            Assert.All(points[knee], value => Assert.Equal(1 / Math.Sqrt(objectives), value, 0.15));
        }
    }
}
