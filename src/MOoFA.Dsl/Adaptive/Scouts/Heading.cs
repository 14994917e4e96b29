using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// One place on the front, as a score to minimise: the weighted squared distance from a point just beyond the ideal
/// one. Being smooth, it has no ridge to stall on.
/// </summary>
internal sealed class Heading(Swarm swarm, int objectives)
{
    /// <summary>The least score of an infeasible point. Above it, scores are in proportion to violations.</summary>
    public const double Infeasible = 1e100;

    private const double SideWeight = 0.05;
    private const double UtopiaMargin = 0.2;

    private readonly double[] _weights = new double[objectives];
    private readonly double[] _sums = new double[swarm.Members.Scaled.Stride];

    /// <summary>Whether the score is the only objective itself, with all its digits.</summary>
    public bool IsPlain { get; init; }

    public void AtEnd(int objective)
    {
        Array.Fill(_weights, SideWeight);
        _weights[objective] = 1;
    }

    public void AtMiddle() => Array.Fill(_weights, 1);

    public void AtRandom(RandomSource random)
    {
        for (int k = 0; k < _weights.Length; k++)
        {
            _weights[k] = 0.1 + random.NextUnit();
        }
    }

    public double Score(ReadOnlySpan<double> key, double violation)
    {
        double sum = 0;
        for (int k = 0; k < key.Length; k++)
        {
            float scaled = swarm.Scale.Apply(k, key[k]);
            sum += Term(k, scaled < (float)DistanceKernels.FarthestScaled ? scaled : BeyondScale(k, key[k]));
        }

        return Score(IsPlain ? key[0] : sum, violation);
    }

    public (int Firefly, double Score) FindBest()
    {
        Pool members = swarm.Members;
        Span<double> sums = _sums.AsSpan(0, Lanes.Pad(members.Count, Lanes.Doubles));
        DistanceKernels.SquaresAbove(members.Scaled, UtopiaMargin, _weights, sums);
        ReadOnlySpan<double> scores = IsPlain ? members.Keys.Column(0, members.Count) : sums[..members.Count];
        ReadOnlySpan<double> violations = members.Violations.AsSpan(0, scores.Length);
        (int, double Score) best = (0, double.PositiveInfinity);
        for (int firefly = 0; firefly < scores.Length; firefly++)
        {
            double score = Score(scores[firefly], violations[firefly]);
            best = score < best.Score ? (firefly, score) : best;
        }

        return best;
    }

    public void CopyKey(int firefly, Span<double> key)
    {
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = swarm.Members.Keys[k, firefly];
        }
    }

    public void Persist(StateChannel state) => state.Within<double>(_weights, 0, 2);

    public static double Score(double ifFeasible, double violation) =>
        violation > 0 ? Infeasible * Math.Max(1, Infeasible * violation) : ifFeasible;

    /// <summary>Keeps keys in order where the scale ends, which is near if the swarm has shrunk to a point.</summary>
    private double BeyondScale(int objective, double key) => DistanceKernels.FarthestScaled
        * (750 + PortableMath.Log(Math.Max((key / 2) - (swarm.Members.Keys[objective, 0] / 2), double.Epsilon)));

    private double Term(int objective, double scaled)
    {
        double distance = double.MaxNative(scaled + UtopiaMargin, 0) * _weights[objective];
        return distance * distance;
    }
}
