using System.Runtime.Intrinsics;
using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class MoveKernelTests
{
    private static readonly Gen<(double[][] Rows, double Weight, long Seed)> Cases =
        Gen.Select(Properties.Rows(3), Gen.Double[0, 2], Gen.Long);

    [Fact]
    public void Fold() => Gen.Double[-3, 3].Array[16].Check(position =>
    {
        double[] folded = [.. position];
        MoveKernels.Fold(folded);
        Assert.Equal(position.Select(x => x > 1 ? Math.Max(2 - x, 0) : Math.Min(Math.Abs(x), 1)), folded);
    });

    [Fact]
    public void AddDifference_Copy_and_Clamp() => Cases.Check(input =>
    {
        (double[] x, double[] a, double[] b) = (input.Rows[0], input.Rows[1], input.Rows[2]);
        double[] trial = new double[x.Length], copy = new double[x.Length];
        MoveKernels.AddDifference(x, input.Weight, a, b, trial);
        Assert.Equal(x.Select((value, d) => value + ((a[d] - b[d]) * input.Weight)), trial);
        MoveKernels.Copy(trial, copy);
        MoveKernels.Clamp(copy);
        Assert.Equal(trial.Select(value => Math.Clamp(value, 0, 1)), copy);
    });

    [Fact]
    public void Exchange() => Cases.Check(input =>
    {
        double[] trial = new double[input.Rows[0].Length];
        MoveKernels.Exchange(new RandomSource(input.Seed), input.Rows[0], input.Rows[1], trial);
        var plain = new RandomSource(input.Seed);
        Assert.Equal([.. trial.Select((_, d) => input.Rows[plain.NextBits() % 2][d])], trial);
    });

    [Fact]
    public void ReturnToCube() => Cases.Check(input =>
    {
        double[] x = input.Rows[0];

        // A weight below one half leaves the trial where it is, or pushes it straight out of a face.
        double[] before = input.Weight < 0.5
            ? [.. x.Select(value => value == 1 ? 1 + Math.Round(4 * input.Weight) : value)]
            : [.. input.Rows[1].Select(value => 0.5 + ((value - 0.5) * input.Weight))];
        double[] trial = [.. before];
        bool moved = MoveKernels.ReturnToCube(new RandomSource(input.Seed), x, trial);

        var plain = new RandomSource(input.Seed);
        for (int d = 0; d < x.Length; d++)
        {
            ulong bits = plain.NextBits();
            double bound = Math.Clamp(before[d], 0, 1), share = bits % 2 * ((bits >> 12) + 0.5) / (1L << 52);
            Assert.Equal(bound == before[d] ? bound : bound + ((x[d] - bound) * share), trial[d]);
        }

        Assert.Equal(!trial.SequenceEqual(x), moved);
    });

    [Fact]
    public void LevyFlight() => Cases.Check(input =>
    {
        (double[] x, double[] brighter, double[] z) = (input.Rows[0], input.Rows[1], input.Rows[2]);
        double[] trial = new double[x.Length];
        MoveKernels.LevyFlight(new RandomSource(input.Seed), input.Weight, 0.05, x, brighter, z, trial);
        var plain = new RandomSource(input.Seed);
        for (int d = 0; d < x.Length; d++)
        {
            double levy = Draws.Levy(Vector512.Create(plain.NextBits()))[0];
            double expected =
                x[d] + (input.Weight * (brighter[d] - x[d])) + (0.05 * (z[d] - x[d] + (levy * Math.Abs(x[d] - z[d]))));
            Assert.Equal(Math.Clamp(expected, 0, 1), trial[d]);
        }
    });

    [Fact]
    public void ToBounds() => Gen.Select(Properties.Rows(3), Properties.AnyOf(1e-300, 1, 1e308)).Check(input =>
    {
        (double[][] rows, double size) = input;
        double[] lower = [.. rows[1].Select(value => -value * size)],
            upper = [.. rows[2].Select(value => value * size)];
        double[] values = new double[lower.Length];
        MoveKernels.ToBounds(rows[0], lower, upper, values);
        Assert.Equal(
            rows[0].Select((u, d) => Math.Clamp((lower[d] * (1 - u)) + (upper[d] * u), lower[d], upper[d])), values);
    });

    [Fact]
    public void Rows_that_are_not_whole_blocks_are_refused()
    {
        Assert.Throws<ArgumentException>(() => MoveKernels.Copy(new double[7], new double[7]));
        Assert.Throws<ArgumentException>(
            () => MoveKernels.AddDifference(new double[8], 1, new double[8], new double[8], new double[16]));
    }
}
