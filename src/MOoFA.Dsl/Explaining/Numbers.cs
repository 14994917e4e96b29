namespace MOoFA.Explaining;

/// <summary>The few statistics that explanations need.</summary>
internal static class Numbers
{
    /// <summary>One of the finite values, with that share of the others below it; NaN if there are none.</summary>
    public static double Quantile(IEnumerable<double> values, double share)
    {
        double[] sorted = [.. values.Where(double.IsFinite)];
        Array.Sort(sorted);
        return sorted.Length == 0 ? double.NaN : sorted[(int)Math.Round(share * (sorted.Length - 1))];
    }

    public static double Median(IEnumerable<double> values) => Quantile(values, 0.5);

    /// <summary>Equal values share the middle of their ranks.</summary>
    public static double[] Ranks(double[] values)
    {
        int[] order = Order(values);
        double[] ranks = new double[values.Length];
        for (int first = 0, end = 1; first < order.Length; end++)
        {
            if (end == order.Length || values[order[end]] != values[order[first]])
            {
                Array.ForEach(order[first..end], place => ranks[place] = (first + end - 1) / 2.0);
                first = end;
            }
        }

        return ranks;
    }

    /// <summary>The indexes, by rising value.</summary>
    public static int[] Order(double[] values) => [.. Enumerable.Range(0, values.Length).OrderBy(i => values[i])];

    /// <summary>The values less their mean, scaled to a length of 1; all 0 if they are equal.</summary>
    public static double[] Standardize(double[] values)
    {
        double largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        double[] shifted = Array.ConvertAll(values, value => (value / largest) - (values[0] / largest));
        double mean = shifted.Sum() / shifted.Length;
        double length = Math.Sqrt(shifted.Sum(value => (value - mean) * (value - mean)));
        return Array.ConvertAll(shifted, value => length > 0 ? (value - mean) / length : 0);
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    public static void AddScaled(Span<double> to, double factor, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < to.Length; i++)
        {
            to[i] += factor * values[i];
        }
    }
}
