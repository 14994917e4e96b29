using CsCheck;
using MOoFA.Archive;

namespace MOoFA.Tests.Archive;

public class ArchiveTests
{
    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 2)]
    [InlineData(3, 3)]
    [InlineData(4, 30)]
    public void It_holds_the_first_of_each_non_dominated_point_whenever_it_is_merged(int fewest, int most) =>
        Gen.Select(Properties.Points(fewest, most, 400), Gen.Int[1, 500], Properties.AnyOf(1, 1e-320, 8e307), Gen.Bool)
            .Check(
            input =>
            {
                (double[][] points, int mergeEvery, double size, bool hasOutlier) = input;
                points = [.. points.Select(point => point.Select(value => ((value - 1) * size) + 0.0).ToArray())];
                points[0][0] = hasOutlier ? -1e308 : points[0][0];
                Check(points, mergeEvery);
            },
            count: 40);

    [Fact]
    public void A_sieve_of_several_tables_agrees_with_brute_force()
    {
        var random = new Random(1);
        Check([.. Enumerable.Range(0, 2500).Select(_ => OnSphere(random, 3, 1 + (0.01 * random.NextDouble())))], 700);
    }

    [Theory]
    [InlineData(2, 2)]
    [InlineData(2, 100)]
    [InlineData(3, 3)]
    [InlineData(3, 100)]
    [InlineData(3, 1100)]
    public void A_cap_keeps_the_extremes_and_spreads_a_lopsided_stream_evenly(int objectives, int cap)
    {
        var random = new Random(2);
        double[][] points = [.. Enumerable.Range(0, 20_000).Select(_ => OnSphere(random, objectives, 1))];

        // Nine in ten of the points on one side are never offered.
        points = [.. points.Where((point, i) => point[0] > point[1] || i % 10 == 0)];
        var archive = new ParetoArchive(objectives, objectives, cap, long.MaxValue);
        Array.ForEach(points, point => archive.Offer(point, point));
        Assert.InRange(archive.Capacity, cap, (2 * cap) + 64);
        archive.Thin();

        double[][] kept = [.. Enumerable.Range(0, archive.Count).Select(i => archive.Row(i).ToArray())];
        Assert.Equal(cap, kept.Length);
        for (int k = 0; k < objectives; k++)
        {
            Assert.Equal(points.Min(point => point[k]), kept.Min(point => point[k]));
        }

        if (cap >= 100)
        {
            Assert.InRange(kept.Count(point => point[0] > point[1]) / (double)cap, 0.4, 0.7);
        }
    }

    [Fact]
    public void Thinning_a_curve_in_two_pieces_takes_equal_steps_along_each()
    {
        double[] xs =
            [.. Enumerable.Range(0, 2001).Select(i => Math.Pow(i / 2000.0, 2)).Where(x => x is <= 0.3 or >= 0.7)];
        int[] chosen = FrontGeometry.Thin([.. xs.SelectMany(x => new[] { x, 1 - x })], 2, 32);
        double[] steps = [.. chosen.Zip(chosen[1..], (a, b) => xs[b] - xs[a]).Order().SkipLast(1)];
        Assert.All(steps, step => Assert.InRange(step, 0.01, 0.025));
    }

    [Fact]
    public void The_widest_gap_is_that_of_equation_8() => Properties.Points(2, 4, 40).Check(points =>
    {
        var archive = new ParetoArchive(points[0].Length, points[0].Length, 1000, 1000);
        Array.ForEach(points, point => archive.Offer(point, point));
        (double width, int z) = new FrontGaps(points[0].Length).Widest(archive);

        double[][] front = [.. Enumerable.Range(0, archive.Count).Select(i => archive.Row(i).ToArray())];
        (int K, double From, double To)[] gaps =
        [
            .. from k in Enumerable.Range(0, points[0].Length)
               let sorted = front.Select(point => point[k]).Order()
               from pair in sorted.Zip(sorted.Skip(1))
               select (k, pair.First, pair.Second),
        ];
        Assert.Equal(gaps.Length == 0 ? double.NaN : gaps.Max(gap => gap.To - gap.From), width);
        Assert.True(gaps.Length == 0 || gaps.Any(gap => gap.To - gap.From == width
            && front[z][gap.K] == (gap.K == 0 && gap.From == front.Min(point => point[0]) && front[z][0] == gap.To
                ? gap.To : gap.From)));
    });

    private static void Check(double[][] points, int mergeEvery)
    {
        var archive = new ParetoArchive(points[0].Length, 1, 10_000, expectedOffers: 16);
        var expected = new List<int>();
        for (int i = 0; i < points.Length; i++)
        {
            Assert.Equal(
                expected.Exists(kept => Properties.Dominates(points[kept], points[i])), archive.Dominates(points[i]));
            archive.Offer(points[i], [i]);
            if (!expected.Exists(kept => Properties.Covers(points[kept], points[i])))
            {
                expected.RemoveAll(kept => Properties.Covers(points[i], points[kept]));
                expected.Add(i);
            }

            if (i % mergeEvery == 0 || i == points.Length - 1)
            {
                archive.Merge();
                int[] held = [.. Enumerable.Range(0, archive.Count).Select(point => (int)archive.Row(point)[0])];
                Assert.Equal(expected, held.Order());
                Assert.True(archive.Keys.SequenceEqual([.. held.SelectMany(point => points[point])]));
            }
        }
    }

    private static double[] OnSphere(Random random, int objectives, double radius)
    {
        double[] point = [.. Enumerable.Range(0, objectives).Select(_ => random.NextDouble())];
        double length = Math.Sqrt(point.Sum(value => value * value));
        return [.. point.Select(value => radius * value / length)];
    }
}
