namespace MOoFA.Adaptive.Walks;

/// <summary>One place on the front, as the weight of each objective in its own units.</summary>
internal sealed class Aim(int objectives)
{
    private const double Infeasible = 1e100;

    public double[] Weights { get; } = new double[objectives];

    /// <summary>The weighted sum of some keys, or of their changes.</summary>
    public double CostOf(ReadOnlySpan<double> key)
    {
        double[] weights = Weights;
        double sum = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            sum += weights[k] * key[k];
        }

        return sum;
    }

    /// <summary>Lower is better: the cost of a feasible point, and far above that the violation of any other.</summary>
    public double ScoreOf(ReadOnlySpan<double> key, double violation) =>
        violation > 0 ? Infeasible * (1 + violation) : CostOf(key);

    public double ScoreOf(Sighting point) => ScoreOf(point.Key, point.Violation);
}
