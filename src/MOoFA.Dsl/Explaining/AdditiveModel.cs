using MOoFA.Kernels;

namespace MOoFA.Explaining;

/// <summary>What a model may use of one variable.</summary>
/// <param name="Columns">Values for each row, which span the variable's curves.</param>
/// <param name="Emphasis">For each row, the share of the variable's range that it stands for.</param>
internal sealed record Term(IEnumerable<double[]> Columns, double[] Emphasis);

/// <summary>A fitted model.</summary>
/// <param name="Values">For each variable, its curve's value in each row.</param>
/// <param name="Shares">Each variable's share of the response's variance. Together they are what is explained.</param>
internal sealed record Curves(double[][] Values, double[] Shares);

/// <summary>Fits a response as a sum of one curve for each variable, and tells how much each accounts for.</summary>
internal sealed class AdditiveModel(Term[] terms)
{
    private const int Sweeps = 8;

    // For each variable, orthonormal columns with a mean of 0.
    private readonly double[][][] _bases = Array.ConvertAll(terms, term => Orthonormalize(term.Columns));

    /// <summary>Fits the curves.</summary>
    /// <param name="response">A value for each row.</param>
    /// <param name="mayMatter">For each variable, false if it is known to play no part.</param>
    public Curves Fit(double[] response, bool[] mayMatter)
    {
        double[] residual = Numbers.Standardize(response);
        double total = Numbers.Dot(residual, residual);
        double[][][] bases = [.. _bases.Select((basis, i) => mayMatter[i] ? basis : [])];
        double[][] weights = FitTogether(bases, residual);
        double surprise = PortableMath.Log(mayMatter.Count(may => may) + 1) + 3;
        for (int sweep = 0; sweep < Sweeps; sweep++)
        {
            int fitted = weights.Sum(curve => curve.Count(weight => weight != 0));
            double noise = Numbers.Dot(residual, residual) / Math.Max(1, residual.Length - 1 - fitted);
            for (int i = 0; i < bases.Length; i++)
            {
                // A chi-squared variable of that many degrees passes this with a chance of at most e^-surprise.
                int degrees = bases[i].Length;
                double chance = noise * (degrees + (2 * Math.Sqrt(degrees * surprise)) + (2 * surprise));
                Refit(bases[i], weights[i], residual, chance);
            }
        }

        double[][] curves = [.. bases.Select((basis, i) => Combine(basis, weights[i], terms[i].Emphasis.Length))];
        double[] sizes = [.. curves.Select((curve, i) => Variance(curve, terms[i].Emphasis))];
        double factor = Math.Max(0, total - Numbers.Dot(residual, residual)) / sizes.Sum();
        return new(curves, Array.ConvertAll(sizes, size => size > 0 ? Math.Min(1, size * factor) : 0));
    }

    /// <summary>
    /// A search moves many variables at once, so their curves must first be fitted together, if the rows allow it.
    /// </summary>
    private static double[][] FitTogether(double[][][] bases, double[] residual)
    {
        double[][] columns = [.. bases.SelectMany(basis => basis)];
        double[] all =
            columns.Length <= 0.7 * residual.Length ? RidgeFit.Fit(columns, residual) : new double[columns.Length];
        int taken = 0;
        return Array.ConvertAll(bases, basis => all[taken..(taken += basis.Length)]);
    }

    /// <summary>Fits one curve to what the others leave, and drops it if chance could have made it as large.</summary>
    private static void Refit(double[][] basis, double[] weights, double[] residual, double chance)
    {
        double[] fitted = [.. basis.Select((column, i) => weights[i] + Numbers.Dot(column, residual))];
        bool isReal = Numbers.Dot(fitted, fitted) > chance;
        for (int column = 0; column < basis.Length; column++)
        {
            double weight = isReal ? fitted[column] : 0;
            Numbers.AddScaled(residual, weights[column] - weight, basis[column]);
            weights[column] = weight;
        }
    }

    private static double[] Combine(double[][] basis, double[] weights, int rows)
    {
        double[] curve = new double[rows];
        for (int column = 0; column < basis.Length; column++)
        {
            Numbers.AddScaled(curve, weights[column], basis[column]);
        }

        return curve;
    }

    private static double Variance(double[] curve, double[] emphasis)
    {
        double mean = Numbers.Dot(curve, emphasis);
        return Numbers.Dot(Array.ConvertAll(curve, value => (value - mean) * (value - mean)), emphasis);
    }

    private static double[][] Orthonormalize(IEnumerable<double[]> columns)
    {
        var basis = new List<double[]>();
        foreach (double[] column in columns.Select(Numbers.Standardize))
        {
            basis.ForEach(other => Numbers.AddScaled(column, -Numbers.Dot(column, other), other));
            if (Numbers.Dot(column, column) > 1e-12)
            {
                basis.Add(Numbers.Standardize(column));
            }
        }

        return [.. basis];
    }
}
