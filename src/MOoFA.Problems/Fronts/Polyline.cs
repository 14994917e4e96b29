using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>Maps [0, 1] to a pair of objectives, or to null where the curve is infeasible.</summary>
internal delegate double[]? Curve(double t);

/// <summary>
/// A front in two objectives: the non-dominated parts of some curves, measured in units of its own ranges.
/// </summary>
internal sealed class Polyline
{
    /// <summary>The length of a segment on a curve that has a formula.</summary>
    public const double FineStep = 2e-5;

    /// <summary>The length of a segment on a curve whose every point needs a minimisation.</summary>
    public const double CoarseStep = 1e-3;

    private const double SmallestGap = 0.01;
    private const int FirstIntervals = 64;
    private const double NarrowestInterval = 1e-11;

    private readonly PointSet _vertices;
    private readonly double[] _distances;

    public Polyline(double step, params Curve[] curves)
    {
        _vertices = new PointSet(curves.SelectMany(curve => Trace(curve, step, FirstIntervals))).NonDominated();
        PointSet scaled = _vertices.Normalize(_vertices);
        _distances = new double[scaled.Count];
        for (int i = 1; i < scaled.Count; i++)
        {
            double length = double.Hypot(scaled[i][0] - scaled[i - 1][0], scaled[i][1] - scaled[i - 1][1]);
            _distances[i] = _distances[i - 1] + (length < SmallestGap ? length : 0);
        }
    }

    /// <summary>The straight pieces between some corners.</summary>
    public static Polyline Through(IReadOnlyList<double[]> corners) => new(FineStep, t =>
    {
        double place = t * (corners.Count - 1);
        int i = (int)place, next = Math.Min(i + 1, corners.Count - 1);
        return [.. corners[i].Zip(corners[next], (from, to) => from + ((to - from) * (place - i)))];
    });

    /// <summary>The point at a share of the front's length, which gaps are no part of.</summary>
    public double[] At(double share)
    {
        if (share is <= 0 or >= 1)
        {
            return _vertices[share <= 0 ? 0 : _vertices.Count - 1].ToArray();
        }

        double distance = share * _distances[^1];
        int found = Array.BinarySearch(_distances, distance);
        if (found >= 0)
        {
            return _vertices[found].ToArray();
        }

        int after = ~found;
        double weight = (distance - _distances[after - 1]) / (_distances[after] - _distances[after - 1]);
        double Between(int k) => double.Lerp(_vertices[after - 1][k], _vertices[after][k], weight);
        return [Between(0), Between(1)];
    }

    public IEnumerable<double[]> Sample(int count) => Shares(count).Select(At);

    /// <summary>Evenly spaced values from 0 to 1.</summary>
    public static IEnumerable<double> Shares(int count) =>
        Enumerable.Range(0, count).Select(i => (double)i / Math.Max(1, count - 1));

    /// <summary>Halves each interval until its ends are a step apart, or it has closed in on a jump.</summary>
    public static List<double[]> Trace(Curve curve, double step, int firstIntervals)
    {
        (double T, double[]? Point)[] first = [.. Shares(firstIntervals + 1).Select(t => (t, curve(t)))];
        List<double[]> points = [.. first.Select(sample => sample.Point).OfType<double[]>()];
        double[] range = [.. Enumerable.Range(0, 2).Select(k => points.Max(p => p[k]) - points.Min(p => p[k]))];
        for (int i = 1; i < first.Length; i++)
        {
            Halve(first[i - 1], first[i]);
        }

        return points;

        void Halve((double T, double[]? Point) from, (double T, double[]? Point) to)
        {
            bool apart = (from.Point, to.Point) is ({ } a, { } b)
                ? double.Hypot((a[0] - b[0]) / range[0], (a[1] - b[1]) / range[1]) > step
                : from.Point != to.Point;
            if (apart && to.T - from.T > NarrowestInterval)
            {
                double t = (from.T + to.T) / 2;
                double[]? middle = curve(t);
                if (middle is not null)
                {
                    points.Add(middle);
                }

                Halve(from, (t, middle));
                Halve((t, middle), to);
            }
        }
    }
}
