namespace MOoFA.Adaptive.Constraints;

/// <summary>Solves a symmetric system that has no negative eigenvalue, given by its lower triangle.</summary>
internal sealed class Cholesky(int capacity)
{
    private readonly double[] _triangle = new double[capacity * (capacity + 1) / 2];

    public Span<double> Row(int i) => _triangle.AsSpan(i * (i + 1) / 2, i + 1);

    /// <summary>Adds a ridge to the diagonal, and replaces the right side with the solution. Spoils the rows.</summary>
    public void Solve(double ridge, Span<double> side)
    {
        for (int i = 0; i < side.Length; i++)
        {
            Span<double> row = Row(i);
            for (int j = 0; j < i; j++)
            {
                Span<double> above = Row(j);
                row[j] = (row[j] - Dot(above[..j], row)) / above[j];
            }

            row[i] = Math.Sqrt(Math.Max(0, row[i] - Dot(row[..i], row)) + ridge);
            side[i] = (side[i] - Dot(row[..i], side)) / row[i];
        }

        for (int i = side.Length - 1; i >= 0; i--)
        {
            Span<double> row = Row(i);
            side[i] /= row[i];
            for (int j = 0; j < i; j++)
            {
                side[j] -= row[j] * side[i];
            }
        }
    }

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }
}
