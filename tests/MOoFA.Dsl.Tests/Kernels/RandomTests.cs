using System.Numerics;
using System.Runtime.Intrinsics;
using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class RandomTests
{
    [Fact]
    public void Each_lane_is_a_plain_xoshiro_generator() => Gen.Long.Check(
        seed =>
        {
            ulong counter = SplitMix64.Mix((ulong)seed);
            ulong[] words = [.. Enumerable.Range(0, 32).Select(_ => SplitMix64.Next(ref counter))];
            ulong[][] lanes =
                [.. Enumerable.Range(0, 8).Select(lane => words.Where((_, i) => i % 8 == lane).ToArray())];
            var random = new RandomSource(seed);
            for (int i = 0; i < 1000; i++)
            {
                Assert.Equal(Next(lanes[i % 8]), random.NextBits());
            }
        },
        count: 20);

    [Fact]
    public void Uniform_and_coin_read_separate_bits() => Gen.ULong.Array[8].Check(bits =>
    {
        var block = Vector512.Create(bits);
        for (int lane = 0; lane < 8; lane++)
        {
            Assert.Equal(((bits[lane] >> 12) + 0.5) / (1L << 52), Draws.Uniform(block)[lane]);
            Assert.Equal(bits[lane] % 2 == 1 ? ulong.MaxValue : 0, Draws.Coin(block).AsUInt64()[lane]);
        }
    });

    [Fact]
    public void The_Cauchy_quantile_is_the_tangent() => Gen.Double[0.0001, 0.9999].Check(quantile =>
    {
        double exact = Math.Tan(Math.PI * (quantile - 0.5));
        Assert.InRange(
            Draws.Cauchy(quantile) - exact, (-0.004 * Math.Abs(exact)) - 1e-12, (0.004 * Math.Abs(exact)) + 1e-12);
    });

    [Fact]
    public void The_Levy_draw_is_one_over_a_squared_normal_with_a_sign() =>
        Gen.Select(Gen.Double[0.001, 3.4], Gen.Bool).Check(draw =>
    {
        (double normal, bool negative) = draw;
        ulong bits = ((ulong)(ChanceWithin(normal) * (1L << 52)) << 12) | (negative ? 1UL : 0);
        Assert.InRange(Draws.Levy(Vector512.Create(bits))[3] * normal * normal * (negative ? -1 : 1), 0.994, 1.006);
    });

    [Fact]
    public void The_most_extreme_bits_give_finite_draws()
    {
        Assert.True(double.IsFinite(Draws.Cauchy(0)) && double.IsFinite(Draws.Cauchy(1)));
        Assert.True(double.IsFinite(Draws.Levy(Vector512<ulong>.Zero)[0])
            && double.IsFinite(Draws.Levy(Vector512<ulong>.AllBitsSet)[0]));
    }

    [Fact]
    public void Filled_rows_hold_their_draws_and_then_zeros() => Gen.Select(Gen.Long, Gen.Int[1, 40]).Check(input =>
    {
        (long seed, int count) = input;
        double[] uniform = new double[Lanes.Pad(count, 8)], triangular = new double[uniform.Length];
        new RandomSource(seed).FillUniform(count, uniform);
        new RandomSource(seed).FillTriangular(count, triangular);
        var plain = new RandomSource(seed);
        double[] draws =
            [.. Enumerable.Range(0, 2 * uniform.Length).Select(_ => ((plain.NextBits() >> 12) + 0.5) / (1L << 52))];
        for (int d = 0; d < uniform.Length; d++)
        {
            int first = (d / 8 * 16) + (d % 8);
            Assert.Equal(d < count ? draws[d] : 0, uniform[d]);
            Assert.Equal(d < count ? (draws[first] - draws[first + 8]) * Math.Sqrt(6) : 0, triangular[d]);
        }
    });

    private static ulong Next(ulong[] s)
    {
        ulong result = BitOperations.RotateLeft(s[0] + s[3], 23) + s[0];
        (s[0], s[1], s[2], s[3]) = (s[0] ^ s[3] ^ s[1], s[1] ^ s[2] ^ s[0], s[2] ^ s[0] ^ (s[1] << 17),
            BitOperations.RotateLeft(s[3] ^ s[1], 45));
        return result;
    }

    /// <summary>The chance that a standard normal draw lies within ±x, by the midpoint rule.</summary>
    private static double ChanceWithin(double x) =>
        Enumerable.Range(0, 4000)
            .Average(i => Math.Exp(-Math.Pow(x * (i + 0.5) / 4000, 2) / 2)) * x * Math.Sqrt(2 / Math.PI);
}
