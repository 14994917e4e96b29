using System.Numerics;

namespace MOoFA.Analysis;

/// <summary>A k-d tree over at least one point. Node i has children 2i and 2i + 1, which halve its rows.</summary>
internal sealed class PointTree
{
    private const int LeafSize = 8;

    private readonly double[] _lower;
    private readonly double[] _upper;
    private readonly int _width;

    public PointTree(Rows points)
    {
        _width = points.Width;
        Points = points with { Values = [.. points.Values] };
        int nodes = 2 * (int)BitOperations.RoundUpToPowerOf2((uint)(points.Count / LeafSize) + 1);
        _lower = new double[nodes * _width];
        _upper = new double[nodes * _width];
        Build(1, 0, points.Count, new double[points.Count], new int[points.Count]);
    }

    /// <summary>The points, in the tree's own order.</summary>
    public Rows Points { get; }

    /// <summary>
    /// Returns the least distance to any point but row <paramref name="except"/> of <see cref="Points"/>.
    /// </summary>
    public double Nearest<TGauge>(ReadOnlySpan<double> target, int except = -1)
        where TGauge : IGauge => Nearest<TGauge>(1, 0, Points.Count, target, except, double.PositiveInfinity);

    /// <summary>Counts the points that are no worse than the target in any objective, and stops at a limit.</summary>
    public int CountCovering(ReadOnlySpan<double> target, int limit) =>
        CountCovering(1, 0, Points.Count, target, limit);

    private static double Distance<TGauge>(
        ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, ReadOnlySpan<double> target)
        where TGauge : IGauge
    {
        double total = TGauge.Start;
        for (int k = 0; k < target.Length; k++)
        {
            total = TGauge.Add(total, lower[k], upper[k], target[k]);
        }

        return total;
    }

    private Span<double> Lower(int node) => _lower.AsSpan(node * _width, _width);

    private Span<double> Upper(int node) => _upper.AsSpan(node * _width, _width);

    private void Build(int node, int start, int end, double[] keys, int[] order)
    {
        Span<double> rows = Points.Values.AsSpan((start * _width)..(end * _width));
        Span<double> lower = Lower(node);
        Span<double> upper = Upper(node);
        Rows.Bound(rows, lower, upper);
        if (end - start <= LeafSize)
        {
            return;
        }

        int widest = 0;
        for (int k = 1; k < _width; k++)
        {
            widest = upper[k] - lower[k] > upper[widest] - lower[widest] ? k : widest;
        }

        for (int i = start; i < end; i++)
        {
            (keys[i], order[i]) = (Points[i][widest], i);
        }

        Array.Sort(keys, order, start, end - start);
        Points.Take(new ArraySegment<int>(order, start, end - start)).Values.CopyTo(rows);
        int middle = (start + end) / 2;
        Build(2 * node, start, middle, keys, order);
        Build((2 * node) + 1, middle, end, keys, order);
    }

    private double Nearest<TGauge>(int node, int start, int end, ReadOnlySpan<double> target, int except, double best)
        where TGauge : IGauge
    {
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                ReadOnlySpan<double> point = Points[i];
                best = i == except ? best : double.MinNative(best, Distance<TGauge>(point, point, target));
            }

            return best;
        }

        int middle = (start + end) / 2;
        var near = (Node: 2 * node, Start: start, End: middle, Bound: Bound<TGauge>(2 * node, target));
        var far = (Node: (2 * node) + 1, Start: middle, End: end, Bound: Bound<TGauge>((2 * node) + 1, target));
        if (far.Bound < near.Bound)
        {
            (near, far) = (far, near);
        }

        best = near.Bound < best ? Nearest<TGauge>(near.Node, near.Start, near.End, target, except, best) : best;
        return far.Bound < best ? Nearest<TGauge>(far.Node, far.Start, far.End, target, except, best) : best;
    }

    private double Bound<TGauge>(int node, ReadOnlySpan<double> target)
        where TGauge : IGauge => Distance<TGauge>(Lower(node), Upper(node), target);

    private int CountCovering(int node, int start, int end, ReadOnlySpan<double> target, int limit)
    {
        if (!Dominance.Covers(Lower(node), target))
        {
            return 0;
        }

        int count = 0;
        if (end - start <= LeafSize)
        {
            for (int i = start; i < end; i++)
            {
                count += Dominance.Covers(Points[i], target) ? 1 : 0;
            }

            return Math.Min(count, limit);
        }

        int middle = (start + end) / 2;
        count = CountCovering(2 * node, start, middle, target, limit);
        return count == limit ? count : count + CountCovering((2 * node) + 1, middle, end, target, limit - count);
    }
}
