namespace MOoFA.Analysis;

/// <summary>
/// Measures of a front's quality. They take the points as given, in their own units: see
/// <see cref="PointSet.NonDominated"/> and <see cref="PointSet.Normalize"/>. Smaller is better for all but hypervolume,
/// and an empty front lies infinitely far from any reference front.
/// </summary>
public static partial class Indicators
{
    /// <summary>
    /// Generational distance as in the MOoFA paper's equation 9: (Σ dᵖ)^(1/p) / n over the front's n points, where d is
    /// the Euclidean distance to the nearest reference point.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="reference">Points of the true front.</param>
    /// <param name="p">The exponent, at least 1. With 1 the result is the mean distance.</param>
    public static double Gd(PointSet front, PointSet reference, double p = 1)
    {
        if (!(p >= 1) || !double.IsFinite(p))
        {
            throw new ArgumentOutOfRangeException(nameof(p), p, "The exponent must be finite and at least 1.");
        }

        return Compare(front, reference, (points, truth) =>
        {
            double[] distances = [.. Distances<SquaredEuclidean>(points, truth).Select(Math.Sqrt)];

            // Powers of ratios to the largest neither overflow nor all vanish.
            double largest = distances.Max();
            return largest == 0
                ? 0
                : largest * Math.Pow(distances.Sum(d => Math.Pow(d / largest, p)), 1 / p) / points.Count;
        });
    }

    /// <summary>
    /// Inverted generational distance: the mean Euclidean distance from a reference point to the front.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="reference">Points of the true front.</param>
    public static double Igd(PointSet front, PointSet reference) =>
        Compare(front, reference, (points, truth) => Distances<SquaredEuclidean>(truth, points).Average(Math.Sqrt));

    /// <summary>IGD+: as <see cref="Igd"/>, counting only the objectives in which the front's point is worse.</summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="reference">Points of the true front.</param>
    public static double IgdPlus(PointSet front, PointSet reference) =>
        Compare(front, reference, (points, truth) => Distances<SquaredShortfall>(truth, points).Average(Math.Sqrt));

    /// <summary>
    /// Additive epsilon: the least amount by which every objective must improve for the front to match or beat each
    /// reference point. It is negative if the front beats them all.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="reference">Points of the true front.</param>
    public static double Epsilon(PointSet front, PointSet reference) =>
        Compare(front, reference, (points, truth) => Distances<LargestShortfall>(truth, points).Max());

    /// <summary>
    /// Schott's spacing: the sample standard deviation of the Manhattan distances from each point to its nearest
    /// neighbour. It is 0 for fewer than two points.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    public static double Spacing(PointSet front)
    {
        ArgumentNullException.ThrowIfNull(front);
        if (front.Count < 2)
        {
            return 0;
        }

        Rows points = front.Minimized();
        double unit = UnitOf(points);
        double[] gaps = NeighbourDistances<Manhattan>(Divide(points, unit));
        double mean = gaps.Average();
        return unit * Math.Sqrt(gaps.Sum(gap => (gap - mean) * (gap - mean)) / (gaps.Length - 1));
    }

    /// <summary>
    /// Spread Δ = (E + Σ |d − mean d|) / (E + Σ d): 0 for even points that reach the reference's extremes, and 1 for a
    /// single point or none. In two objectives it is Deb's: d runs over the gaps between consecutive points, and E sums
    /// the distances between the two fronts' ends. In more, d is each point's distance to its nearest neighbour, and E
    /// sums the distances to the front from the reference's worst point in each objective.
    /// </summary>
    /// <param name="front">The points to measure.</param>
    /// <param name="reference">Points of the true front.</param>
    public static double Spread(PointSet front, PointSet reference)
    {
        (Rows points, Rows truth, _) = Rescale(front, reference);
        if (points.Count < 2)
        {
            return 1;
        }

        (points, truth) = (points.SortedLexicographically(), truth.SortedLexicographically());
        double[] gaps;
        double ends;
        if (points.Width == 2)
        {
            gaps = [.. Enumerable.Range(1, points.Count - 1).Select(i => PlaneDistance(points[i - 1], points[i]))];
            ends = PlaneDistance(points[0], truth[0]) + PlaneDistance(points[^1], truth[^1]);
        }
        else
        {
            gaps = [.. NeighbourDistances<SquaredEuclidean>(points).Select(Math.Sqrt)];
            int WorstIn(int objective) => Enumerable.Range(0, truth.Count).MaxBy(i => truth[i][objective]);
            int[] extremes = [.. Enumerable.Range(0, truth.Width).Select(WorstIn)];
            ends = Distances<SquaredEuclidean>(truth.Take(extremes), points).Sum(Math.Sqrt);
        }

        double mean = gaps.Average();
        double whole = ends + gaps.Sum();
        return whole == 0 ? 1 : (ends + gaps.Sum(gap => Math.Abs(gap - mean))) / whole;
    }

    private static double Compare(PointSet front, PointSet reference, Func<Rows, Rows, double> distance)
    {
        (Rows points, Rows truth, double unit) = Rescale(front, reference);
        return points.Count == 0 ? double.PositiveInfinity : unit * distance(points, truth);
    }

    private static (Rows Front, Rows Reference, double Unit) Rescale(PointSet front, PointSet reference)
    {
        (Rows points, Rows truth) = PointSet.Align(front, reference);
        double unit = UnitOf(points with { Values = [.. points.Values, .. truth.Values] });
        return (Divide(points, unit), Divide(truth, unit), unit);
    }

    /// <summary>A power of two to measure in, so that squares of huge or tiny values stay in range.</summary>
    private static double UnitOf(Rows points)
    {
        // The largest value becomes about 2^400, which leaves most room below it for small differences.
        double largest = points.Values.Max(Math.Abs);
        return largest == 0 ? 1 : Math.ScaleB(1, Math.Max(Math.ILogB(largest) - 400, -1022));
    }

    private static Rows Divide(Rows points, double unit) =>
        points with { Values = Array.ConvertAll(points.Values, value => value / unit) };

    private static double PlaneDistance(ReadOnlySpan<double> a, ReadOnlySpan<double> b) =>
        double.Hypot(a[0] - b[0], a[1] - b[1]);

    private static double[] Distances<TGauge>(Rows targets, Rows points)
        where TGauge : IGauge
    {
        var tree = new PointTree(points);
        return [.. Enumerable.Range(0, targets.Count).Select(i => tree.Nearest<TGauge>(targets[i]))];
    }

    private static double[] NeighbourDistances<TGauge>(Rows points)
        where TGauge : IGauge
    {
        var tree = new PointTree(points);
        return [.. Enumerable.Range(0, points.Count).Select(i => tree.Nearest<TGauge>(tree.Points[i], except: i))];
    }
}
