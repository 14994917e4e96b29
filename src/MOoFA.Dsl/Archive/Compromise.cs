using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Picks one of some row-major points, with each objective minimised and scaled to the points' range.
/// </summary>
internal static class Compromise
{
    // A flat front has a scaled sum of 1 everywhere. It must bulge by more than noise for that sum to show a knee.
    private const double BulgingSum = 0.9;

    // Breaks ties between points whose worst objective is the same.
    private const double SumShare = 1e-6;

    // Among many objectives, a point that gives up all of one can still have about the least worst.
    private const double EvenShare = 0.5;

    /// <summary>
    /// Where the front bulges most toward the ideal; if it does not, where the worst objective is least bad.
    /// </summary>
    public static int Knee(ReadOnlySpan<double> points, int objectives)
    {
        Span<double> weights = stackalloc double[objectives];
        weights.Fill(1);
        Span<Grid> grids = stackalloc Grid[objectives];
        ScaleWithoutStrays(points, grids);
        (int bulge, double bulgeSum) = Least(points, grids, weights, (Worst: 0, Sum: 1, Best: 0));
        (int balanced, double balancedSum) =
            Least(points, grids, weights, (Worst: 1, SumShare, Best: objectives > 2 ? -EvenShare : 0));

        // With more objectives, a range that is a little too wide makes a mere corner seem to bulge.
        return bulgeSum < BulgingSum && (objectives == 2 || balancedSum < 1) ? bulge : balanced;
    }

    /// <summary>
    /// The point whose worst weighted objective is least. Unlike a weighted sum, this reaches concave parts.
    /// </summary>
    public static int ByWeights(ReadOnlySpan<double> points, ReadOnlySpan<double> weights)
    {
        Span<Grid> grids = stackalloc Grid[weights.Length];
        ScaleWithoutStrays(points, grids);
        return Least(points, grids, weights, (Worst: 1, SumShare, Best: 0)).Point;
    }

    /// <summary>The point nearest to the target. An objective whose target is NaN does not count.</summary>
    public static int Nearest(ReadOnlySpan<double> points, ReadOnlySpan<double> target)
    {
        Span<Grid> grids = stackalloc Grid[target.Length];
        Scale(points, grids);
        (int Point, double Score) best = (0, double.PositiveInfinity);
        for (int i = 0; i < points.Length / target.Length; i++)
        {
            double sum = 0;
            for (int k = 0; k < target.Length; k++)
            {
                // A far target's own square would swamp the distance, so it is left out. For a near one that would
                // round away the difference between close neighbours.
                double place = grids[k].PlaceOf(points[(i * target.Length) + k]);
                double aim = Math.Clamp(grids[k].PlaceOf(target[k]), -1e150, 1e150);
                sum += double.IsNaN(target[k]) ? 0
                    : Math.Abs(aim) <= 2 ? (place - aim) * (place - aim)
                    : place * (place - (2 * aim));
            }

            best = sum < best.Score ? (i, sum) : best;
        }

        return best.Point;
    }

    /// <summary>
    /// The point with the least value of one objective, or with a sign of -1 the greatest. A tie goes to the objectives
    /// that follow it in a circle, so that each objective finds a different corner where whole edges tie.
    /// </summary>
    public static int Extreme(ReadOnlySpan<double> points, int objectives, int objective, double sign)
    {
        int best = objective;
        double least = points[best] * sign;
        for (int i = objective; i < points.Length; i += objectives)
        {
            double value = points[i] * sign;
            if (value <= least && (value < least || WinsTie(points, objectives, objective, i, best)))
            {
                (best, least) = (i, value);
            }
        }

        return best / objectives;
    }

    private static bool WinsTie(ReadOnlySpan<double> points, int objectives, int objective, int place, int rival)
    {
        for (int step = 1; step < objectives; step++)
        {
            int offset = ((objective + step) % objectives) - objective;
            if (points[place + offset] != points[rival + offset])
            {
                return points[place + offset] < points[rival + offset];
            }
        }

        return false;
    }

    /// <summary>The point with the least mix of its worst, its best and its summed objectives, and that sum.</summary>
    private static (int Point, double Sum) Least(
        ReadOnlySpan<double> points, ReadOnlySpan<Grid> grids, ReadOnlySpan<double> weights,
        (double Worst, double Sum, double Best) shares)
    {
        (int Point, double Sum, double Score) best = (0, 0, double.PositiveInfinity);
        for (int i = 0; i < points.Length / weights.Length; i++)
        {
            double sum = 0, worst = 0, least = double.MaxValue;
            for (int k = 0; k < weights.Length; k++)
            {
                double scaled = grids[k].PlaceOf(points[(i * weights.Length) + k]) * weights[k];
                (sum, worst, least) = (sum + scaled, Math.Max(worst, scaled), Math.Min(least, scaled));
            }

            double score = (shares.Worst * worst) + (shares.Sum * sum) + (shares.Best * least);
            best = score < best.Score ? (i, sum, score) : best;
        }

        return (best.Point, best.Sum);
    }

    private static void ScaleWithoutStrays(ReadOnlySpan<double> points, Span<Grid> grids)
    {
        Span<Grid> whole = stackalloc Grid[grids.Length];
        Scale(points, whole);
        for (int k = 0; k < grids.Length; k++)
        {
            grids[k] = Strays.GridWithout(points, whole, k);
        }
    }

    private static void Scale(ReadOnlySpan<double> points, Span<Grid> grids)
    {
        for (int k = 0; k < grids.Length; k++)
        {
            grids[k] = Grid.Over(points, grids.Length, k, 1);
        }
    }
}
