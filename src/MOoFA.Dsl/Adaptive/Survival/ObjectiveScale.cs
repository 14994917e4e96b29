using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Survival;

/// <summary>Scales each objective to the range of the swarm's front, so that its units never matter.</summary>
internal sealed class ObjectiveScale(int objectives)
{
    // Halved, so that no difference overflows.
    private readonly double[] _halfBests = new double[objectives];
    private readonly double[] _factors = new double[objectives];

    public void Clear()
    {
        Array.Clear(_halfBests);
        Array.Clear(_factors);
    }

    public void Fit(int objective, double best, double worst)
    {
        double factor = 1 / ((worst / 2) - (best / 2));
        (_halfBests[objective], _factors[objective]) = (best / 2, double.IsFinite(factor) ? factor : 0);
    }

    /// <summary>The difference in an objective that is scaled to 1, or 0 if it has no range.</summary>
    public double Range(int objective) => _factors[objective] > 0 ? 2 / _factors[objective] : 0;

    public float Apply(int objective, double key) => (float)Math.Clamp(
        ((key * 0.5) - _halfBests[objective]) * _factors[objective],
        -DistanceKernels.FarthestScaled,
        DistanceKernels.FarthestScaled);

    public void Apply(Pool pool)
    {
        int length = Lanes.Pad(pool.Count, Lanes.Floats);
        for (int k = 0; k < objectives; k++)
        {
            DistanceKernels.Scale(
                pool.Keys.Column(k, length), _halfBests[k], _factors[k], pool.Scaled.Column(k, length));
        }
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_halfBests, double.MinValue / 2, double.MaxValue / 2);
        state.Finite(_factors);
    }
}
