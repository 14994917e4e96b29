using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Compares one point with many, all objectives minimised. The point compared holds no NaN.</summary>
internal static class DominanceKernels
{
    /// <summary>For each of the first points, counts the others that are no worse in every objective.</summary>
    [MethodImpl(Hot)]
    public static void CountCovering(in Columns<double> points, int count, Span<int> counts)
    {
        Require((uint)count <= points.Stride - Doubles && counts.Length >= Pad(count, Doubles));
        ReadOnlySpan<double> values = points.Values;
        int stride = points.Stride;

        // The first three objectives stay in registers; a problem with fewer compares its last one again.
        int second = Math.Min(1, points.Width - 1) * stride, third = Math.Min(2, points.Width - 1) * stride;
        ReadOnlySpan<double> xs = values[..count], ys = values.Slice(second, count), zs = values.Slice(third, count);
        for (int i = 0; i < count; i += Doubles)
        {
            Vector512<double> x = Load(values, i), y = Load(values, second + i), z = Load(values, third + i);
            Vector512<long> total = Vector512.Create(-1L);
            for (int j = 0; j < xs.Length; j++)
            {
                Vector512<double> lead = Vector512.MinNative(
                    Vector512.MinNative(x - Vector512.Create(xs[j]), y - Vector512.Create(ys[j])),
                    z - Vector512.Create(zs[j]));
                for (int column = 3 * stride; column < values.Length; column += stride)
                {
                    lead = Vector512.MinNative(lead, Load(values, column + i) - Vector512.Create(values[column + j]));
                }

                total -= Vector512.GreaterThanOrEqual(lead, Vector512<double>.Zero).AsInt64();
            }

            Vector512.Narrow(total, total).GetLower().CopyTo(counts[i..]);
        }
    }

    /// <summary>
    /// Gives each of the first values a distinct rank. The ranks follow the values, except among those that share a
    /// cell of width 2^-14 or lie on the same side of [-1, 3).
    /// </summary>
    [MethodImpl(Hot)]
    public static void RankRoughly(ReadOnlySpan<float> values, int count, Span<int> scratch, Span<int> ranks)
    {
        int padded = Pad(count, Floats);
        Require(count is >= 0 and <= Ranked.MaxCount && values.Length >= padded && scratch.Length >= padded
            && ranks.Length >= padded);
        for (int i = 0; i < count; i += Floats)
        {
            Vector512<float> place =
                Vector512.MaxNative((Load(values, i) + Vector512<float>.One) * 16384, Vector512<float>.Zero);
            Vector512<int> cell = Vector512.ConvertToInt32Native(Vector512.MinNative(place, Vector512.Create(65535f)));
            Store((cell * Ranked.MaxCount) + Vector512<int>.Indices + Vector512.Create(i), scratch, i);
        }

        for (int i = 0; i < count; i += Floats)
        {
            Vector512<int> own = Load<int>(scratch, i), below = Vector512<int>.Zero;
            foreach (int other in scratch[..count])
            {
                below += (Vector512.Create(other) - own) >>> 31;
            }

            Store(below, ranks, i);
        }
    }

    /// <summary>Whether any of the first points dominates the given one.</summary>
    [MethodImpl(Hot)]
    public static bool AnyDominates(in Columns<double> points, int count, ReadOnlySpan<double> point)
    {
        Require((uint)count <= points.Stride - Doubles && point.Length == points.Width);
        ReadOnlySpan<double> values = points.Values;
        for (int i = 0; i < count; i += Doubles)
        {
            ulong noWorse = 0xFF, better = 0;
            for (int k = 0; k < point.Length; k++)
            {
                Vector512<double> others = Load(values, (k * points.Stride) + i), own = Vector512.Create(point[k]);
                noWorse &= Vector512.LessThanOrEqual(others, own).ExtractMostSignificantBits();
                better |= Vector512.LessThan(others, own).ExtractMostSignificantBits();
            }

            if ((noWorse & better) != 0 && i + BitOperations.TrailingZeroCount(noWorse & better) < count)
            {
                return true;
            }
        }

        return false;
    }
}
