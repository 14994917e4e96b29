using MOoFA.Testing;
using static MOoFA.Analysis.Tests.RandomPoints;

namespace MOoFA.Analysis.Tests;

public class HypervolumeTests
{
    [Fact]
    public void A_duplicate_counts_once() =>
        Assert.Equal(3, Indicators.Hypervolume(new double[][] { [1, 2], [1, 2], [2, 1] }, 3, 3));

    [Fact]
    public void Negative_points_are_measured_from_the_origin() =>
        Assert.Equal(10, Indicators.Hypervolume(new double[][] { [-1, -2, -3], [-3, -2, -1] }, 0, 0, 0));

    [Fact]
    public void A_maximised_objective_is_measured_upwards() =>
        Assert.Equal(10_000, Indicators.Hypervolume(new PointSet([[30, 300], [40, 500]], [true, false]), 0, 600));

    [Fact]
    public void Points_beyond_the_reference_point_and_empty_sets_add_nothing()
    {
        Assert.Equal(4, Indicators.Hypervolume(new double[][] { [1, 1], [0, 4], [3, 0], [5, 5] }, 3, 3));
        Assert.Equal(0, Indicators.Hypervolume(new double[][] { [5, 5] }, 3, 3));
        Assert.Equal(0, Indicators.Hypervolume(Array.Empty<double[]>(), 3, 3));
        Assert.Equal(
            new HypervolumeResult(0, true, 0), Indicators.EstimateHypervolume(Array.Empty<double[]>(), [3, 3]));
    }

    [Fact]
    public void Extreme_units_do_not_overflow_on_the_way()
    {
        double[][] points = [[-1e308, -1e200, -1e-300, -1e-200]];
        Assert.Equal(2e8, Indicators.Hypervolume(points, 1e308, 0, 0, 0), 1e-6);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(5)]
    [InlineData(6)]
    public void It_equals_a_count_of_dominated_grid_cells(int objectives)
    {
        const int Side = 4;
        var random = new Random(objectives);
        double[][] cells =
        [
            .. Enumerable.Range(0, 1 << (2 * objectives))
                .Select(
                    cell => Enumerable.Range(0, objectives).Select(k => (double)((cell >> (2 * k)) % Side)).ToArray()),
        ];
        for (int trial = 0; trial < 40; trial++)
        {
            double[][] points = OnGrid(random, random.Next(1, 30), objectives, Side + 1);
            int dominated =
                cells.Count(cell => points.Any(point => point.Zip(cell).All(pair => pair.First <= pair.Second)));
            Assert.Equal(dominated, Indicators.Hypervolume(points, Repeat(Side, objectives)));
        }
    }

    [Fact]
    public void A_lattice_of_25_000_points_has_its_known_volume()
    {
        // The cells left out are those whose coordinates sum to less than n: a tetrahedral number.
        const int N = 222;
        double[][] points =
        [
            .. from a in Enumerable.Range(0, N + 1)
               from b in Enumerable.Range(0, N + 1 - a)
               select new double[] { a, b, N - a - b },
        ];
        Assert.Equal((N * N * N) - (N * (N + 1) * (N + 2) / 6), Indicators.Hypervolume(points, N, N, N));
    }

    [ReferenceDataTheory]
    [InlineData("c_max_t1_d3_n2048", null)]
    [InlineData("c_max_t1_d5_n1024", null)]
    [InlineData("c_max_t1_d7_n64", 4.436137897138493e18)] // By exact rational arithmetic; the file says 0.023% less.
    public void It_matches_pagmos_cases(string file, double? corrected)
    {
        double[][] lines = ReferenceData.Read($"hypervolume/{file}");
        double expected = corrected ?? lines[^1][0];
        Assert.Equal(expected, Indicators.Hypervolume(lines[4..^1], lines[3]), expected * 1e-9);
    }

    [Theory]
    [InlineData(3, 200, 1.1)]
    [InlineData(6, 60, 1.1)]
    [InlineData(40, 12, 0.35)]
    public void An_estimate_lies_within_its_stated_error(int objectives, int count, double level)
    {
        double[][] points = OnSphere(new Random(1), count, objectives);
        double exact = Indicators.Hypervolume(points, Repeat(level, objectives));

        HypervolumeResult estimate = Indicators.EstimateHypervolume(points, Repeat(level, objectives), samples: 20_000);

        Assert.False(estimate.IsExact);
        Assert.InRange(estimate.StandardError, double.Epsilon, exact / 50);
        Assert.Equal(exact, estimate.Value, 4 * estimate.StandardError);
    }

    [Fact]
    public void Many_points_in_40_objectives_are_refused_or_labelled()
    {
        double[][] points = OnSphere(new Random(1), 100, 40);

        var refusal = Assert.Throws<NotSupportedException>(() => Indicators.Hypervolume(points, Repeat(1.1, 40)));
        HypervolumeResult result = Indicators.HypervolumeOrEstimate(points, Repeat(1.1, 40));

        Assert.Contains("100 points in 40 objectives", refusal.Message);
        Assert.EndsWith("(estimate)", result.ToString());
        Assert.InRange(result.Value, Indicators.Hypervolume(points[..10], Repeat(1.1, 40)), Math.Pow(1.1, 40));
    }

    [Fact]
    public void A_bad_reference_point_is_named()
    {
        double[][] points = [[1, 2]];
        Assert.Contains(
            "reference point has 3",
            Assert.Throws<ArgumentException>(() => Indicators.Hypervolume(points, 3, 3, 3)).Message);
        Assert.Contains(
            "finite", Assert.Throws<ArgumentException>(() => Indicators.Hypervolume(points, 3, double.NaN)).Message);
    }
}
