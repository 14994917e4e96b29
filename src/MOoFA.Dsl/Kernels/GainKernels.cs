using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// Expectations under a normal law, for a block of trials. The law's tails are taken as a cubic to the power of -16.
/// That is within 3% up to three deviations, and farther out it keeps a slope where the true tail would round to 0.
/// </summary>
internal static class GainKernels
{
    /// <summary>
    /// Writes a block for each of some rising knots: by how much an output is expected to fall short of it. The output
    /// is normal on the knots' scale, and from one knot to the next a unit of that scale is worth the later's rate.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Shortfalls(
        ReadOnlySpan<double> knots, ReadOnlySpan<double> rates, ReadOnlySpan<double> means,
        ReadOnlySpan<double> deviations, Span<double> blocks)
    {
        Require(means.Length >= Doubles && deviations.Length >= Doubles && blocks.Length >= knots.Length * Doubles);
        Vector512<double> mean = Load(means, 0), deviation = Load(deviations, 0);
        Vector512<double> precision = Vector512<double>.One / deviation, sum = Vector512<double>.Zero, previous = sum;
        for (int i = 0; i < knots.Length; i++)
        {
            Vector512<double> gap = Vector512.Create(knots[i]) - mean;
            Vector512<double> shortfall = Vector512.MaxNative(gap, Vector512<double>.Zero)
                + (Tail(Vector512.Abs(gap) * precision, 0.07833, 0.0194, 0.0049) * deviation * 0.39894);
            sum += Vector512.MaxNative(shortfall - previous, Vector512<double>.Zero) * rates[i];
            previous = shortfall;
            Store(sum, blocks, i * Doubles);
        }
    }

    /// <summary>
    /// Writes the expected volume that is gained in some boxes. A box lists, for each objective, the numbers of the
    /// blocks of <see cref="Shortfalls"/> at its lower and upper ends.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Volumes(
        ReadOnlySpan<int> boxes, int objectives, ReadOnlySpan<double> blocks, Span<double> volumes)
    {
        Require(volumes.Length >= Doubles);
        Vector512<double> sum = Vector512<double>.Zero;
        for (int i = 0; i < boxes.Length;)
        {
            Vector512<double> volume = Vector512<double>.One;
            for (int k = 0; k < objectives; k++, i += 2)
            {
                volume *= Load(blocks.Slice(boxes[i + 1] * Doubles, Doubles), 0)
                    - Load(blocks.Slice(boxes[i] * Doubles, Doubles), 0);
            }

            sum += volume;
        }

        Store(sum, volumes, 0);
    }

    /// <summary>Writes the chance that a normal output lies between two limits, of which one may be infinite.</summary>
    [MethodImpl(Hot)]
    public static void Chances(
        double least, double most, ReadOnlySpan<double> means, ReadOnlySpan<double> deviations, Span<double> chances)
    {
        Require(means.Length >= Doubles && deviations.Length >= Doubles && chances.Length >= Doubles);
        Vector512<double> low = (Vector512.Create(least) - Load(means, 0)) / Load(deviations, 0);
        Vector512<double> high = (Vector512.Create(most) - Load(means, 0)) / Load(deviations, 0);
        Vector512<double> a = Tail(Vector512.Abs(low), 0.04987, 0.0202, 0.0043) * 0.5;
        Vector512<double> b = Tail(Vector512.Abs(high), 0.04987, 0.0202, 0.0043) * 0.5;
        Vector512<double> between =
            Vector512.LessThan(low, Vector512<double>.Zero) & Vector512.GreaterThan(high, Vector512<double>.Zero);
        Store(Vector512.ConditionalSelect(between, Vector512<double>.One - a - b, Vector512.Abs(a - b)), chances, 0);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> Tail(Vector512<double> z, double c1, double c2, double c3)
    {
        z = Vector512.MinNative(z, Vector512.Create(1e5));
        Vector512<double> power = Vector512<double>.One
            / (Vector512<double>.One + (z * (Vector512.Create(c1) + (z * (Vector512.Create(c2) + (z * c3))))));
        power *= power;
        power *= power;
        power *= power;
        return power * power;
    }
}
