namespace MOoFA.Engine;

/// <summary>Running means of a point's outputs.</summary>
internal static class Means
{
    /// <summary>
    /// Adds a measurement to the means of that many, unless either has an undefined output, and returns the new count.
    /// An output that repeats exactly keeps its bits.
    /// </summary>
    public static int Include(Span<double> means, int count, ReadOnlySpan<double> measured)
    {
        for (int i = 0; i < means.Length; i++)
        {
            if (!double.IsFinite(measured[i] - means[i]))
            {
                return count;
            }
        }

        for (int i = 0; i < means.Length; i++)
        {
            means[i] += (measured[i] - means[i]) / (count + 1.0);
        }

        return count + 1;
    }
}
