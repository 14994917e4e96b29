using MOoFA.Archive;

namespace MOoFA;

/// <summary>
/// The choices of <see cref="Front{TSolution}"/> for any points: finite, row by row, every objective minimised.
/// </summary>
public static class FrontGeometry
{
    /// <summary>Returns the index of the best compromise, as <see cref="Front{TSolution}.Knee"/> defines it.</summary>
    /// <param name="points">At least one point.</param>
    /// <param name="objectiveCount">The length of a point.</param>
    public static int Knee(ReadOnlySpan<double> points, int objectiveCount) =>
        CountPoints(points, objectiveCount) > 0
            ? Compromise.Knee(points, objectiveCount)
            : throw new ArgumentException("An empty front has no knee.", nameof(points));

    /// <summary>Returns the ascending indices of evenly spread points, extremes included; all if there are fewer.</summary>
    /// <param name="points">Mutually non-dominated points, in any order.</param>
    /// <param name="objectiveCount">The length of a point.</param>
    /// <param name="count">How many to keep, at least 1.</param>
    public static int[] Thin(ReadOnlySpan<double> points, int objectiveCount, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 1);
        int[] order = [.. Enumerable.Range(0, CountPoints(points, objectiveCount))];
        if (count >= order.Length)
        {
            return order;
        }

        var thinner = new Thinner(objectiveCount);
        thinner.Reserve(order.Length);
        bool[] keep = thinner.Choose(objectiveCount == 2 ? SortByFirst(points, order) : points, count).ToArray();
        return [.. order.Where((_, place) => keep[place]).Order()];
    }

    private static double[] SortByFirst(ReadOnlySpan<double> points, int[] order)
    {
        double[] values = points.ToArray();
        Array.Sort(Array.ConvertAll(order, point => values[2 * point]), order);
        for (int place = 0; place < order.Length; place++)
        {
            points.Slice(2 * order[place], 2).CopyTo(values.AsSpan(2 * place));
        }

        return values;
    }

    private static int CountPoints(ReadOnlySpan<double> points, int objectiveCount)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(objectiveCount, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(objectiveCount, SolverLimits.MaxObjectives);
        bool finite = true;
        foreach (double value in points)
        {
            finite &= double.IsFinite(value);
        }

        return finite && points.Length % objectiveCount == 0
            ? points.Length / objectiveCount
            : throw new ArgumentException("The points must be whole rows of finite numbers.", nameof(points));
    }
}
