using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// The walk's share of a batch, by how much its trials and the others have lately gained at the stations. Where the
/// swarm's arithmetic suits the variables it is favoured at first, since it advances the whole front at once.
/// </summary>
internal sealed class Credit
{
    private const double Memory = 0.97;
    private const double MostShare = 0.9;
    private const double LeastShare = 0.05;
    private const double OwedShare = 0.75;
    private const double FirstBenefit = 20;
    private const double BenefitHalvesAt = 1_000;
    private const double AllOwedAt = 10_000;

    // The shares of the coordinates that have few values, and of those that have no values between two others.
    private readonly double _coarse;
    private readonly double _rough;

    // The walk's gains and trials, then those of the others.
    private readonly double[] _sums = new double[4];

    public Credit(SearchSpace space)
    {
        _coarse = space.Textures.Average(texture => texture < Texture.Fine ? 1.0 : 0);
        _rough = Enumerable.Range(0, space.Dimensions)
            .Average(d => space.Textures[d] == Texture.Unordered || space.Structure.Cells[d] == 2 ? 1.0 : 0);
    }

    public void Reset() => Array.Clear(_sums);

    public double ShareAfter(long evaluations)
    {
        double own = (_sums[0] + 1e-12) / (_sums[1] + 1), others = (_sums[2] + 1e-12) / (_sums[3] + 1);
        double benefit = 0.5 + ((1 - _rough) * FirstBenefit / (1 + (evaluations / BenefitHalvesAt)));
        double owed = OwedShare * Math.Max(_rough * _rough * _rough, _coarse * Math.Min(1, evaluations / AllOwedAt));
        return Math.Clamp(own / (own + (benefit * others)), Math.Max(LeastShare, owed), MostShare);
    }

    public void Count(ReadOnlySpan<double> gains, ReadOnlySpan<int> ownRows)
    {
        double all = 0, own = 0;
        foreach (double gain in gains)
        {
            all += gain;
        }

        foreach (int row in ownRows)
        {
            own += gains[row];
        }

        (_sums[0], _sums[1]) = ((Memory * _sums[0]) + own, (Memory * _sums[1]) + ownRows.Length);
        _sums[2] = (Memory * _sums[2]) + Math.Max(0, all - own);
        _sums[3] = (Memory * _sums[3]) + (gains.Length - ownRows.Length);
    }

    public void Persist(StateChannel state) => state.Within<double>(_sums, 0, 1e9);
}
