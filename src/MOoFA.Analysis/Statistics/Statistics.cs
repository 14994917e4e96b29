namespace MOoFA.Analysis;

/// <summary>Tests for comparing runs, which assume nothing about how the scores are distributed.</summary>
public static class Statistics
{
    private const int MostValuesForExactTest = 64;

    /// <summary>
    /// The two-sided Wilcoxon–Mann–Whitney rank-sum test. It is exact, ties included, for up to 64 values in all, and
    /// beyond that the normal approximation with corrections for ties and continuity.
    /// </summary>
    /// <param name="first">At least one value, and no NaN.</param>
    /// <param name="second">At least one value, and no NaN.</param>
    public static RankSumResult RankSum(IEnumerable<double> first, IEnumerable<double> second)
    {
        double[] a = Checked(first, nameof(first));
        double[] b = Checked(second, nameof(second));
        int[] ranks = DoubledRanks([.. a, .. b]);
        long deviation = ranks.Take(a.Length).Sum(rank => rank - (ranks.Length + 1L));
        double p = deviation == 0 ? 1
            : ranks.Length <= MostValuesForExactTest ? ExactP(ranks, a.Length, Math.Abs(deviation))
            : NormalP(ranks, a.Length, Math.Abs(deviation));
        return new RankSumResult(Math.Min(1, p), 0.5 + (deviation / (2.0 * a.Length * b.Length)));
    }

    /// <summary>Holm's correction for testing several hypotheses at once.</summary>
    /// <param name="pValues">The tests' own p-values, each from 0 to 1.</param>
    /// <returns>The adjusted p-values, in the same order.</returns>
    public static double[] Holm(IEnumerable<double> pValues)
    {
        ArgumentNullException.ThrowIfNull(pValues);
        double[] adjusted = [.. pValues];
        if (!adjusted.All(p => p is >= 0 and <= 1))
        {
            throw new ArgumentException("Every p-value must lie from 0 to 1.", nameof(pValues));
        }

        double floor = 0;
        int remaining = adjusted.Length;
        foreach ((int index, double p) in adjusted.Index().OrderBy(test => test.Item).ToArray())
        {
            adjusted[index] = floor = Math.Clamp(remaining-- * p, floor, 1);
        }

        return adjusted;
    }

    internal static double[] Checked(IEnumerable<double> values, string name)
    {
        ArgumentNullException.ThrowIfNull(values, name);
        double[] sample = [.. values];
        return sample.Length > 0 && !sample.Any(double.IsNaN)
            ? sample
            : throw new ArgumentException("A sample needs at least one value, and no NaN.", name);
    }

    /// <summary>Tied values share their mean rank, which doubling keeps whole.</summary>
    private static int[] DoubledRanks(double[] values)
    {
        int[] order = [.. Enumerable.Range(0, values.Length)];
        Array.Sort(values, order);
        int[] ranks = new int[values.Length];
        for (int start = 0, end = 0; start < values.Length; start = end)
        {
            while (end < values.Length && values[end] == values[start])
            {
                end++;
            }

            for (int i = start; i < end; i++)
            {
                ranks[order[i]] = start + 1 + end;
            }
        }

        return ranks;
    }

    private static double ExactP(int[] ranks, int size, long deviation)
    {
        // ways[k][s] counts the subsets of k ranks that sum to s.
        int total = ranks.Sum();
        double[][] ways = [.. Enumerable.Range(0, size + 1).Select(_ => new double[total + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks)
        {
            for (int k = size; k > 0; k--)
            {
                for (int sum = rank; sum <= total; sum++)
                {
                    ways[k][sum] += ways[k - 1][sum - rank];
                }
            }
        }

        int expected = size * (ranks.Length + 1);
        return ways[size].Where((_, sum) => Math.Abs(sum - expected) >= deviation).Sum() / ways[size].Sum();
    }

    private static double NormalP(int[] ranks, int size, long deviation)
    {
        double n = ranks.Length;
        double variance = size * (n - size) / (n * (n - 1)) * ranks.Sum(rank => Math.Pow(rank - (n + 1), 2));
        return NormalTails((deviation - 1) / Math.Sqrt(variance));
    }

    /// <summary>The chance that a standard normal value lies beyond ±z.</summary>
    private static double NormalTails(double z)
    {
        // The power series converges quickly near 0, and Laplace's continued fraction away from it.
        const int Terms = 100;
        double twiceDensity = Math.Sqrt(2 / Math.PI) * Math.Exp(-z * z / 2);
        double series = 1;
        double fraction = z;
        for (int k = Terms; k > 0; k--)
        {
            series = 1 + (series * z * z / ((2 * k) + 1));
            fraction = z + (k / fraction);
        }

        return z < 3 ? 1 - (twiceDensity * z * series) : twiceDensity / fraction;
    }
}
