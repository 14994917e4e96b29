namespace MOoFA.Archive;

/// <summary>
/// Finds the few points that stretch a front's range: far worse than another in one objective, hardly better in any.
/// </summary>
internal static class Strays
{
    private const int Most = 32;
    private const int PointsForEach = 10;

    // What a stray gains in any objective, as a share of what it loses. A surface is sampled more coarsely.
    private const double GainOnCurve = 0.02;
    private const double GainOnSurface = 0.2;

    // The long, flat end of an evenly sampled front is no stray. Strays lie this many times farther apart.
    private const double Sparseness = 3;
    private const double LeastStretch = 0.02;

    /// <summary>Maps one objective onto 0 to 1 for all but its strays, which lie beyond.</summary>
    /// <param name="points">The points, row by row, with every objective minimised.</param>
    /// <param name="grids">For each objective, the grid over all the points.</param>
    /// <param name="objective">The objective.</param>
    public static Grid GridWithout(ReadOnlySpan<double> points, ReadOnlySpan<Grid> grids, int objective)
    {
        int objectives = grids.Length, count = points.Length / objectives;
        Span<int> worst = stackalloc int[Math.Min(Most, count / PointsForEach) + 1];
        double least = FindWorst(points, objectives, objective, worst);
        Grid grid = grids[objective];
        bool mayMatter = grid.PlaceOf(points[worst[^1] + objective]) < 1 - LeastStretch;
        for (int strays = 1; mayMatter && strays < worst.Length; strays++)
        {
            if (!IsStray(points, grids, objective, worst[strays - 1]))
            {
                break;
            }

            double most = points[worst[strays] + objective], stretch = 1 - grids[objective].PlaceOf(most);
            if (most > least && stretch >= Math.Max(LeastStretch, Sparseness * strays / count))
            {
                grid = new Grid(least, most, 1);
            }
        }

        return grid;
    }

    /// <summary>Writes where the worst rows start, the worst first, and returns the least value.</summary>
    private static double FindWorst(ReadOnlySpan<double> points, int objectives, int objective, Span<int> worst)
    {
        double least = double.MaxValue;
        for (int row = 0, filled = 0; row < points.Length; row += objectives)
        {
            double value = points[row + objective];
            least = Math.Min(least, value);
            if (filled == worst.Length && value <= points[worst[^1] + objective])
            {
                continue;
            }

            filled = Math.Min(filled + 1, worst.Length);
            int place = filled - 1;
            for (; place > 0 && value > points[worst[place - 1] + objective]; place--)
            {
                worst[place] = worst[place - 1];
            }

            worst[place] = row;
        }

        return least;
    }

    private static bool IsStray(ReadOnlySpan<double> points, ReadOnlySpan<Grid> grids, int objective, int row)
    {
        double share = grids.Length == 2 ? GainOnCurve : GainOnSurface;
        for (int rival = 0; rival < points.Length; rival += grids.Length)
        {
            double loss = Rise(points, grids, objective, rival, row);
            bool isHardlyBetter = loss > 0;
            for (int k = 0; isHardlyBetter && k < grids.Length; k++)
            {
                isHardlyBetter = Rise(points, grids, k, row, rival) <= share * loss;
            }

            if (isHardlyBetter)
            {
                return true;
            }
        }

        return false;
    }

    private static double Rise(ReadOnlySpan<double> points, ReadOnlySpan<Grid> grids, int k, int from, int to) =>
        grids[k].PlaceOf(points[to + k]) - grids[k].PlaceOf(points[from + k]);
}
