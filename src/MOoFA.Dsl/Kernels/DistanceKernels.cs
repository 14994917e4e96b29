using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Squared distances between points. Inputs hold no NaN.</summary>
internal static class DistanceKernels
{
    /// <summary>
    /// How much of the distance counts toward crowding in an objective in which the neighbour is better.
    /// </summary>
    public const float BetterShare = 0.1f;

    /// <summary>Scaled keys are clamped to this, so that a sum of their squares stays finite as a float.</summary>
    public const double FarthestScaled = 1e12;

    /// <summary>scaled = (key / 2 - halfBest) × factor, clamped, over whole blocks of floats.</summary>
    [MethodImpl(Hot)]
    public static void Scale(ReadOnlySpan<double> keys, double halfBest, double factor, Span<float> scaled)
    {
        Require(keys.Length % Floats == 0 && scaled.Length == keys.Length);
        for (int i = 0; i < keys.Length; i += Floats)
        {
            Vector256<float> low = Narrow(Place(Load(keys, i), halfBest, factor));
            Store(Vector512.Create(low, Narrow(Place(Load(keys, i + Doubles), halfBest, factor))), scaled, i);
        }

        // By halves, because narrowing whole blocks cannot be precompiled.
        [MethodImpl(Inline)]
        static Vector256<float> Narrow(Vector512<double> block) => Vector256.Narrow(block.GetLower(), block.GetUpper());

        [MethodImpl(Inline)]
        static Vector512<double> Place(Vector512<double> key, double halfBest, double factor) => Vector512.MinNative(
            Vector512.MaxNative(((key * 0.5) - Vector512.Create(halfBest)) * factor, Vector512.Create(-FarthestScaled)),
            Vector512.Create(FarthestScaled));
    }

    /// <summary>Σ weight (a - b)² over two padded rows, added in an order that no vector width changes.</summary>
    [MethodImpl(Hot)]
    public static double WeightedSquare(ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> weights)
    {
        Require(AreRows(a, b, weights));
        Vector512<double> sums = Vector512<double>.Zero;
        for (int i = 0; i < a.Length; i += Doubles)
        {
            Vector512<double> difference = Load(a, i) - Load(b, i);
            sums += difference * difference * Load(weights, i);
        }

        return Sum(sums);
    }

    /// <summary>For whole blocks of points: Σ (weight × the part of (value + margin) that is above 0)².</summary>
    [MethodImpl(Hot)]
    public static void SquaresAbove(
        in Columns<float> points, double margin, ReadOnlySpan<double> weights, Span<double> sums)
    {
        Require(sums.Length % Doubles == 0 && sums.Length <= points.Stride && weights.Length == points.Width);
        ref float first = ref MemoryMarshal.GetArrayDataReference(points.Values);
        for (int i = 0; i < sums.Length; i += Doubles)
        {
            Vector512<double> sum = Vector512<double>.Zero;
            for (int k = 0; k < weights.Length; k++)
            {
                Vector256<float> values = Vector256.LoadUnsafe(ref first, (uint)((k * points.Stride) + i));
                Vector512<double> wide = Vector512.Create(Vector256.WidenLower(values), Vector256.WidenUpper(values));
                Vector512<double> part =
                    Vector512.MaxNative(wide + Vector512.Create(margin), Vector512<double>.Zero) * weights[k];
                sum += part * part;
            }

            Store(sum, sums, i);
        }
    }

    /// <summary>
    /// The point in [start, end) that crowds the given one most, among the others whose level is no higher than its
    /// own. A neighbour counts as near in each objective in which it is better, so a nearly dominated point is crowded.
    /// </summary>
    [MethodImpl(Hot)]
    public static Ranked MostCrowding(in Columns<float> points, ReadOnlySpan<int> levels, int point, int start, int end)
    {
        Require(start >= 0 && end <= points.Stride - Floats && levels.Length >= end + Floats
            && end - start <= Ranked.MaxCount);
        ReadOnlySpan<float> values = points.Values;
        int stride = points.Stride;
        Vector512<int> level = Vector512.Create(levels[point]), self = Vector512.Create(point - start),
            limit = Vector512.Create(end - start);
        Vector512<int> indices = Vector512<int>.Indices, none = Vector512.Create(int.MaxValue), least = none;
        for (int i = start; i < end; i += Floats)
        {
            Vector512<float> sum = Vector512<float>.Zero;
            for (int column = 0; column < values.Length; column += stride)
            {
                sum += CrowdingTerm(Load(values, column + i) - Vector512.Create(values[column + point]));
            }

            Vector512<int> excluded = Vector512.GreaterThan(Load(levels, i), level)
                | Vector512.Equals(indices, self) | Vector512.GreaterThanOrEqual(indices, limit);
            least = Vector512.Min(least, Vector512.ConditionalSelect(excluded, none, Ranked.Pack(sum, indices)));
            indices += Vector512.Create(Floats);
        }

        return new Ranked(Least(least));
    }

    /// <summary>
    /// <see cref="MostCrowding"/> for each of the first points among them all, up to rounding. Each pair is measured
    /// once for both of its points. The scratch holds a block for each point.
    /// </summary>
    [MethodImpl(Hot)]
    public static void MostCrowdingOfAll(
        in Columns<float> points, ReadOnlySpan<int> levels, int count, Span<int> scratch, Span<int> ranked)
    {
        const float Better = BetterShare * BetterShare;
        int padded = Pad(count, Floats), stride = points.Stride;
        Require(count is >= 0 and <= Ranked.MaxCount && padded <= stride && levels.Length >= padded
            && ranked.Length >= padded && scratch.Length >= count * Floats);
        ReadOnlySpan<float> values = points.Values;
        scratch[..(count * Floats)].Fill(int.MaxValue);
        for (int i = 0; i < count; i += Floats)
        {
            Vector512<int> own = Vector512<int>.Indices + Vector512.Create(i), least = Vector512.Create(int.MaxValue);
            Vector512<int> level = Vector512.ConditionalSelect(
                Vector512.LessThan(own, Vector512.Create(count)), Load(levels, i), least);
            for (int j = i; j < count; j++)
            {
                Vector512<float> worse = Vector512<float>.Zero, all = Vector512<float>.Zero;
                for (int column = 0; column < values.Length; column += stride)
                {
                    Vector512<float> by = Broadcast(values, column + j) - Load(values, column + i), square = by * by;
                    all += square;
                    worse += Vector512.AndNot(square, (by.AsInt32() >> 31).AsSingle());
                }

                // A pair that is ruled out gets all bits but the sign.
                worse *= 1 - Better;
                Vector512<int> other = Vector512.Create(j), theirs = Vector512.Create(levels[j]);
                Vector512<int> self = Vector512.Equals(other, own);
                least = Vector512.Min(
                    least, Ranked.Pack(
                        worse + (all * Better), other) | ((Vector512.GreaterThan(theirs, level) | self) >>> 1));
                Vector512<int> back =
                    Ranked.Pack(all - worse, own) | ((Vector512.GreaterThan(level, theirs) | self) >>> 1);
                Store(Vector512.Min(Load<int>(scratch, j * Floats), back), scratch, j * Floats);
            }

            Store(least, ranked, i);
        }

        for (int j = 0; j < count; j++)
        {
            ranked[j] = Math.Min(ranked[j], Least(Load<int>(scratch, j * Floats)));
        }
    }

    /// <summary>
    /// Deals the first points into 16 hands by index and finds the one nearest to the given point in each hand. That is
    /// a sample of its neighbourhood for the price of one pass. A hand with no other point gives
    /// <see cref="Ranked.None"/>.
    /// </summary>
    [MethodImpl(Hot)]
    public static void NearestOfEachHand(in Columns<float> points, int count, int point, Span<int> ranked)
    {
        Require((uint)count <= points.Stride - Floats && ranked.Length == Floats && count <= Ranked.MaxCount);
        ReadOnlySpan<float> values = points.Values;
        Vector512<int> indices = Vector512<int>.Indices, none = Vector512.Create(int.MaxValue), least = none;
        for (int i = 0; i < count; i += Floats)
        {
            Vector512<int> excluded = Vector512.Equals(indices, Vector512.Create(point))
                | Vector512.GreaterThanOrEqual(indices, Vector512.Create(count));
            Vector512<int> packed = Ranked.Pack(Squares(values, points.Stride, i, point), indices);
            least = Vector512.Min(least, Vector512.ConditionalSelect(excluded, none, packed));
            indices += Vector512.Create(Floats);
        }

        Store(least, ranked, 0);
    }

    /// <summary>
    /// Lowers each point's entry to its distance from the given point, and returns the first largest entry's index.
    /// </summary>
    [MethodImpl(Hot)]
    public static int ApproachAndFindFarthest(in Columns<float> points, int point, Span<float> nearest)
    {
        Require(nearest.Length % Floats == 0 && nearest.Length <= points.Stride);
        ReadOnlySpan<float> values = points.Values;
        Vector512<int> largest = Vector512.Create(int.MinValue);
        for (int i = 0; i < nearest.Length; i += Floats)
        {
            Vector512<float> lowered =
                Vector512.MinNative(Load<float>(nearest, i), Squares(values, points.Stride, i, point));
            Store(lowered, nearest, i);
            largest = Vector512.Max(largest, lowered.AsInt32());
        }

        return MemoryMarshal.Cast<float, int>(nearest).IndexOf(~Least(~largest));
    }

    /// <summary>The smallest of some whole blocks of values.</summary>
    [MethodImpl(Hot)]
    public static int Least(ReadOnlySpan<int> values)
    {
        Require(values.Length % Floats == 0);
        Vector512<int> least = Vector512.Create(int.MaxValue);
        for (int i = 0; i < values.Length; i += Floats)
        {
            least = Vector512.Min(least, Load(values, i));
        }

        return Least(least);
    }

    [MethodImpl(Inline)]
    private static Vector512<float> CrowdingTerm(Vector512<float> worseBy)
    {
        Vector512<float> counted = Vector512.MaxNative(worseBy, worseBy * -BetterShare);
        return counted * counted;
    }

    [MethodImpl(Inline)]
    private static int Least(Vector512<int> values)
    {
        Vector256<int> eight = Vector256.Min(values.GetLower(), values.GetUpper());
        Vector128<int> four = Vector128.Min(eight.GetLower(), eight.GetUpper());
        four = Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(2, 3, 0, 1)));
        return Vector128.Min(four, Vector128.Shuffle(four, Vector128.Create(1, 0, 3, 2))).ToScalar();
    }

    [MethodImpl(Inline)]
    private static Vector512<float> Squares(ReadOnlySpan<float> values, int stride, int block, int point)
    {
        Vector512<float> sum = Vector512<float>.Zero;
        for (int column = 0; column < values.Length; column += stride)
        {
            Vector512<float> difference = Load(values, column + block) - Vector512.Create(values[column + point]);
            sum += difference * difference;
        }

        return sum;
    }
}
