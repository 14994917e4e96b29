using MOoFA.Kernels;

namespace MOoFA.Paper;

/// <summary>The paper's fitness assignment, equations 4 to 7. Lower is brighter.</summary>
internal static class PaperFitness
{
    /// <summary>The rank r of equation 4: 1 for the least value. Equal values share a rank.</summary>
    public static int Rank(ReadOnlySpan<double> values, int point)
    {
        int rank = 1;
        foreach (double value in values)
        {
            rank += value < values[point] ? 1 : 0;
        }

        return rank;
    }

    /// <summary>Equation 4: the weighted sum of a point's ranks, over the size of the population.</summary>
    public static double OrderByRank(in Columns<double> keys, int count, ReadOnlySpan<double> weights, int point)
    {
        double sum = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            sum += weights[k] * Rank(keys.Column(k, count), point);
        }

        return sum / count;
    }

    /// <summary>Equation 5: the distance from the least value, over the range; 0 if all values are equal.</summary>
    public static double ScaledDistance(ReadOnlySpan<double> values, int point) =>
        Archive.Grid.Over(values, 1, 0, 1).PlaceOf(values[point]);

    /// <summary>Equation 6: the weighted sum of a point's scaled distances.</summary>
    public static double OrderByDistance(in Columns<double> keys, int count, ReadOnlySpan<double> weights, int point)
    {
        double sum = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            sum += weights[k] * ScaledDistance(keys.Column(k, count), point);
        }

        return sum;
    }

    /// <summary>The non-dominance rank of equation 7: 1 for a non-dominated point, 2 for any other.</summary>
    public static int NonDominanceRank(in Columns<double> keys, int count, int point)
    {
        Span<double> key = stackalloc double[keys.Width];
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = keys[k, point];
        }

        return DominanceKernels.AnyDominates(keys, count, key) ? 2 : 1;
    }

    /// <summary>Equation 7.</summary>
    public static double Fitness(int nonDominanceRank, double order) => nonDominanceRank + order;
}
