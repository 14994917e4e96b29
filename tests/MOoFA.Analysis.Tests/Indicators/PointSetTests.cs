namespace MOoFA.Analysis.Tests;

public class PointSetTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(5)]
    public void NonDominated_keeps_each_undominated_point_once_in_mixed_directions(int objectives)
    {
        var random = new Random(objectives);
        for (int trial = 0; trial < 30; trial++)
        {
            double[][] points = RandomPoints.OnGrid(random, random.Next(0, 120), objectives, 8);
            bool[] maximize = [.. Enumerable.Range(0, objectives).Select(_ => random.Next(2) == 0)];
            bool Dominates(double[] a, double[] b) =>
                !a.SequenceEqual(b) && Enumerable.Range(0, objectives)
                    .All(k => maximize[k] ? a[k] >= b[k] : a[k] <= b[k]);

            double[][] kept = new PointSet(points, maximize).NonDominated().ToArrays();

            Assert.Equal(
                points.Where(point => !points.Any(other => Dominates(other, point))).Select(Text).Distinct().Order(),
                kept.Select(Text).Order());
        }

        static string Text(double[] point) => string.Join(' ', point);
    }

    [Fact]
    public void Normalize_puts_the_best_at_0_and_the_worst_at_1()
    {
        var points = new PointSet([[30, 300, 8, 0]], [true, false, false, false]);
        PointSet scaled = points.Normalize(new double[][] { [0, 100, 7, -1e308], [40, 500, 7, 1e308] });

        Assert.Equal([0.25, 0.5, 1, 0.5], scaled[0].ToArray());
        Assert.DoesNotContain(true, scaled.Maximize);
    }

    [Fact]
    public void Bad_points_are_named()
    {
        static string Fault(Func<PointSet> create) => Assert.Throws<ArgumentException>(create).Message;

        Assert.StartsWith("Point 2 has 1 objectives, but the first has 2", Fault(() => new PointSet([[1, 2], [3]])));
        Assert.StartsWith("Objective 1 of point 2 is NaN", Fault(() => new PointSet([[1, 2], [double.NaN, 3]])));
        Assert.StartsWith("1 directions were given for 2", Fault(() => new PointSet([[1, 2]], [true])));
        Assert.StartsWith("3 numbers do not make whole points of 2", Fault(() => new PointSet([1, 2, 3], 2)));
    }

    [Fact]
    public void A_result_brings_its_directions_and_an_infeasible_one_no_points()
    {
        var options = new SolverOptions { Seed = 1, MaxEvaluations = 2_000 };

        // Cost rises with gain along the diagonal of the unit square, which leaves half of it dominated.
        Assert.InRange(Indicators.Hypervolume(Solver.Solve(new Diagonal(), options), 0, 1), 0.49, 0.5);
        Assert.Equal(0, PointSet.From(Solver.Solve(new Diagonal { Infeasible = true }, options)).Count);
    }
}
