namespace MOoFA.Analysis;

/// <summary>Row-major points in which every objective is minimised.</summary>
internal readonly record struct Rows(double[] Values, int Width)
{
    public int Count => Width == 0 ? 0 : Values.Length / Width;

    public ReadOnlySpan<double> this[int row] => Values.AsSpan(row * Width, Width);

    public Rows Take(IReadOnlyList<int> rows)
    {
        double[] values = new double[rows.Count * Width];
        for (int i = 0; i < rows.Count; i++)
        {
            this[rows[i]].CopyTo(values.AsSpan(i * Width));
        }

        return new Rows(values, Width);
    }

    public Rows SortedLexicographically()
    {
        Rows self = this;
        int[] order = [.. Enumerable.Range(0, Count)];
        Array.Sort(order, (a, b) => self[a].SequenceCompareTo(self[b]));
        return Take(order);
    }

    public (double[] Lower, double[] Upper) Bounds()
    {
        double[] lower = new double[Width];
        double[] upper = new double[Width];
        Bound(Values, lower, upper);
        return (lower, upper);
    }

    /// <summary>Writes the smallest box around at least one point.</summary>
    public static void Bound(ReadOnlySpan<double> values, Span<double> lower, Span<double> upper)
    {
        values[..lower.Length].CopyTo(lower);
        values[..lower.Length].CopyTo(upper);
        for (int start = 0; start < values.Length; start += lower.Length)
        {
            for (int k = 0; k < lower.Length; k++)
            {
                lower[k] = double.MinNative(lower[k], values[start + k]);
                upper[k] = double.MaxNative(upper[k], values[start + k]);
            }
        }
    }
}
