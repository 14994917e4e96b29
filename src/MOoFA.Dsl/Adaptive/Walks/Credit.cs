using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// The walk's share of a batch, by how much its trials and the others have lately gained at the stations.
/// </summary>
/// <param name="discreteShare">The share of the coordinates that the swarm's arithmetic does not suit.</param>
internal sealed class Credit(double discreteShare)
{
    private const double Memory = 0.97;
    private const double MostShare = 0.9;
    private const double LeastShare = 0.75;

    // The walk's gains and trials, then those of the others.
    private readonly double[] _sums = new double[4];

    public double Share
    {
        get
        {
            double own = (_sums[0] + 1e-12) / (_sums[1] + 1), others = (_sums[2] + 1e-12) / (_sums[3] + 1);
            return Math.Clamp(own / (own + (0.5 * others)), Math.Max(0.05, LeastShare * discreteShare), MostShare);
        }
    }

    public void Reset() => Array.Clear(_sums);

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
