namespace MOoFA.Explaining;

/// <summary>Least squares that damps its weights as far as the fit is poor.</summary>
internal static class RidgeFit
{
    private const double LeastDamping = 1e-9;

    /// <summary>Returns a weight for each column, and takes their sum from the response.</summary>
    /// <param name="columns">Fewer than there are rows, each of length 1.</param>
    /// <param name="response">Of length 1 or 0.</param>
    public static double[] Fit(double[][] columns, double[] response)
    {
        double[][] gram =
            [.. columns.Select((one, i) => Array.ConvertAll(columns[..(i + 1)], other => Numbers.Dot(one, other)))];
        double[] products = Array.ConvertAll(columns, column => Numbers.Dot(column, response));
        double unexplained =
            Numbers.Dot(response, response) - Numbers.Dot(Solve(gram, products, LeastDamping), products);
        double[] weights = Solve(
            gram, products, Math.Max(LeastDamping, unexplained * columns.Length / (response.Length - columns.Length)));
        for (int i = 0; i < columns.Length; i++)
        {
            Numbers.AddScaled(response, -weights[i], columns[i]);
        }

        return weights;
    }

    /// <summary>By Cholesky's factor of the lower triangle, with the damping added to its diagonal.</summary>
    private static double[] Solve(double[][] gram, double[] products, double damping)
    {
        double[][] factor = Array.ConvertAll(gram, row => (double[])row.Clone());
        double[] solution = [.. products];
        for (int i = 0; i < factor.Length; i++)
        {
            double[] row = factor[i];
            for (int j = 0; j < i; j++)
            {
                row[j] = (row[j] - Numbers.Dot(row.AsSpan(0, j), factor[j])) / factor[j][j];
            }

            row[i] = Math.Sqrt(Math.Max(row[i] - Numbers.Dot(row.AsSpan(0, i), row), 0) + damping);
            solution[i] = (solution[i] - Numbers.Dot(row.AsSpan(0, i), solution)) / row[i];
        }

        for (int i = factor.Length - 1; i >= 0; i--)
        {
            solution[i] /= factor[i][i];
            Numbers.AddScaled(solution.AsSpan(0, i), -solution[i], factor[i]);
        }

        return solution;
    }
}
