using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Compares one point with many, all objectives minimised. The point compared holds no NaN.</summary>
internal static class DominanceKernels
{
    /// <summary>-1 if a is worse than b somewhere, 0 if they are equal, 1 if a dominates b.</summary>
    [MethodImpl(Inline)]
    public static int Compare(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Require(a.Length == b.Length);
        if (a.Length < 2)
        {
            return b[0].CompareTo(a[0]);
        }

        // The last pair overlaps the one before it, so a point needs no padding.
        ref double left = ref MemoryMarshal.GetReference(a), right = ref MemoryMarshal.GetReference(b);
        uint last = (uint)a.Length - 2;
        Vector128<double> x = Vector128.LoadUnsafe(ref left, last), y = Vector128.LoadUnsafe(ref right, last);
        Vector128<double> worse = Vector128.GreaterThan(x, y), better = Vector128.LessThan(x, y);
        for (uint k = 0; k < last; k += 2)
        {
            (x, y) = (Vector128.LoadUnsafe(ref left, k), Vector128.LoadUnsafe(ref right, k));
            worse |= Vector128.GreaterThan(x, y);
            better |= Vector128.LessThan(x, y);
        }

        return (better.ExtractMostSignificantBits() != 0 ? 1 : 0) | -(worse.ExtractMostSignificantBits() != 0 ? 1 : 0);
    }

    /// <summary>Counts the others among the first points that are no worse than one of them in every objective.</summary>
    [MethodImpl(Hot)]
    public static int CountCovering(in Columns<double> points, int count, int point)
    {
        Require((uint)count <= points.Stride - Doubles);
        ReadOnlySpan<double> values = points.Values;
        int covering = -1;
        for (int i = 0; i < count; i += Doubles)
        {
            ulong noWorse = count - i < Doubles ? (1UL << (count - i)) - 1 : 0xFF;
            for (int column = 0; column < values.Length; column += points.Stride)
            {
                noWorse &= Vector512.LessThanOrEqual(Load(values, column + i), Vector512.Create(values[column + point]))
                    .ExtractMostSignificantBits();
            }

            covering += BitOperations.PopCount(noWorse);
        }

        return covering;
    }

    /// <summary>
    /// <see cref="CountCovering"/> for each of the first points, from values that were rounded. Where a tie leaves that
    /// in doubt it writes -1. The points from <paramref name="settled"/> on are known not to cover each other.
    /// </summary>
    [MethodImpl(Hot)]
    public static void CountCoveringRoughly(in Columns<float> points, int count, int settled, Span<int> counts)
    {
        Require((uint)count <= points.Stride - Floats && (uint)settled <= count && counts.Length >= Pad(count, Floats));
        ReadOnlySpan<float> values = points.Values;
        int stride = points.Stride;
        for (int i = 0; i < count; i += Floats)
        {
            // Each point ties with itself, if it is compared with itself.
            (int others, int self) = i < settled ? (count, 1) : (settled, 0);
            Vector512<int> surely = Vector512<int>.Zero, maybe = Vector512.Create(-self);
            for (int j = 0; j < others; j++)
            {
                Vector512<float> lead = Load(values, i) - Broadcast(values, j);
                for (int column = stride; column < values.Length; column += stride)
                {
                    lead = Vector512.MinNative(lead, Load(values, column + i) - Broadcast(values, column + j));
                }

                surely -= Vector512.GreaterThan(lead, Vector512<float>.Zero).AsInt32();
                maybe -= Vector512.GreaterThanOrEqual(lead, Vector512<float>.Zero).AsInt32();
            }

            Store(surely | Vector512.GreaterThan(maybe, surely), counts, i);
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

            // Adding 2^23 leaves a whole number in the low bits.
            place = Vector512.MinNative(place, Vector512.Create(65535f)) + Vector512.Create(8388608f);
            Vector512<int> cell = place.AsInt32() & Vector512.Create(65535);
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
