using MOoFA.Analysis;

namespace MOoFA.Problems.Tests;

public class TourTests
{
    [Theory]
    [InlineData(4, 1)]
    [InlineData(6, 2)]
    [InlineData(7, 3)]
    public void No_order_beats_the_bound_and_the_best_come_near_its_ends(int stops, long seed)
    {
        Benchmark tour = Benchmarks.Tour(stops, seed);
        SolverResult<Design> exact = tour.Solve(new SolverOptions { Seed = 1 });
        PointSet bound = tour.ReferenceFront(300);
        double[][] points = [.. Enumerable.Range(0, bound.Count).Select(i => bound[i].ToArray())];

        Assert.Equal(StopReason.Exhausted, exact.StopReason);
        Assert.All(exact.Designs, design => Assert.DoesNotContain(
            points, point => design.Objectives[0] < point[0] - 0.1 && design.Objectives[1] < point[1] - 0.1));
        Assert.All([0, 1], k => Assert.InRange(
            points.Min(point => point[k]) / exact.Designs.Min(design => design.Objectives[k]), 0.97, 1.000001));
    }

    [Fact]
    public void The_seed_decides_the_maps_and_the_name_finds_the_first()
    {
        static double[] Lengths(Benchmark tour)
        {
            double[] lengths = new double[2];
            tour.Problem.Evaluate([.. Enumerable.Range(0, 50).Select(stop => (double)stop)], lengths, []);
            return lengths;
        }

        Assert.Equal(Lengths(Benchmarks.Tour()), Lengths(Benchmarks.Get("tour")));
        Assert.NotEqual(Lengths(Benchmarks.Tour()), Lengths(Benchmarks.Tour(seed: 2)));
    }
}
