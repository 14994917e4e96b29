using System.Numerics;

namespace MOoFA.Analysis.Tests;

public class StatisticsTests
{
    [Fact]
    public void Quartiles_interpolate_and_survive_infinities()
    {
        const double Infinity = double.PositiveInfinity;
        Assert.Equal(new Summary(4, 4, 1, 1.75, 3, 5.25, 9), Summary.Of([9, 2, 1, 4]));
        Assert.Equal(new Summary(1, 7, 7, 7, 7, 7, 7), Summary.Of([7]));
        Assert.Equal(new Summary(3, Infinity, 1, 1.5, 2, Infinity, Infinity), Summary.Of([1, 2, Infinity]));
    }

    [Fact]
    public void Separate_samples_have_two_orderings_in_all_as_their_p_value()
    {
        Assert.Equal(new RankSumResult(2.0 / 705_432, 0), Statistics.RankSum(Run(0, 11), Run(11, 11)));
        Assert.Equal(new RankSumResult(1, 0.5), Statistics.RankSum([3, 3], [3, 3, 3]));
    }

    [Fact]
    public void The_exact_test_equals_a_count_over_every_split()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            double[] values = RandomPoints.OnGrid(random, 1, 10, 6)[0];
            int size = random.Next(1, 10);
            int Margin(int split) => Math.Abs(
                (from i in Enumerable.Range(0, 10)
                 from j in Enumerable.Range(0, 10)
                 where (split >> i & 1) > (split >> j & 1)
                 select Math.Sign(values[i] - values[j])).Sum());
            int observed = Margin((1 << size) - 1);

            double expected = Enumerable.Range(0, 1 << 10)
                .Where(split => BitOperations.PopCount((uint)split) == size)
                .Average(split => Margin(split) >= observed ? 1 : 0);

            Assert.Equal(expected, Statistics.RankSum(values[..size], values[size..]).PValue, 12);
        }
    }

    // Expected values are erfc(z / √2) for z = (|U - 1250| - 0.5) / σ, with σ corrected for the tied pairs.
    [Theory]
    [InlineData(5, 0.102247104113)]
    [InlineData(20, 3.54566971514e-08)]
    [InlineData(50, 7.06607193039e-18)]
    public void Large_samples_use_the_normal_approximation(int shift, double expected) =>
        Assert.Equal(expected, Statistics.RankSum(Run(shift, 50), Run(0, 50)).PValue, expected * 1e-9);

    [Fact]
    public void Holm_steps_down_keeps_order_and_stops_at_1()
    {
        Assert.Equal(
            [0.03, 0.06, 0.06, 0.02], Statistics.Holm([0.01, 0.04, 0.03, 0.005]).Select(p => Math.Round(p, 12)));
        Assert.Equal([1, 1], Statistics.Holm([0.6, 0.9]));
        Assert.Empty(Statistics.Holm([]));
    }

    [Fact]
    public void Empty_samples_and_NaN_are_refused()
    {
        Assert.Throws<ArgumentException>(() => Summary.Of([]));
        Assert.Throws<ArgumentException>(() => Statistics.RankSum([1], [double.NaN]));
        Assert.Throws<ArgumentException>(() => Statistics.Holm([1.5]));
    }

    private static IEnumerable<double> Run(int start, int count) =>
        Enumerable.Range(start, count).Select(i => (double)i);
}
