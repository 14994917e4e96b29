using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Judges gains and losses by their usual sizes. The longer a walk has stood still, the larger a loss it takes, which
/// leads it out of a local optimum.
/// </summary>
internal sealed class Temper
{
    // Costs are in shares of the front's range, so anything smaller is rounding.
    private const double Least = 1e-9;
    private const double Most = 1e9;
    private const double Heat = 1;
    private const double Patience = 100;
    private const double Leash = 20;

    private double _usualGain;
    private double _smallLoss;
    private long _idleTrials;

    /// <summary>How far the walk may fall behind the best point known for its aim.</summary>
    public double Lag => Leash * _smallLoss;

    public void Reset() => (_usualGain, _smallLoss, _idleTrials) = (0, 0, 0);

    /// <summary>Takes note of a step between feasible points, and returns what it earns.</summary>
    public double Weigh(double gain)
    {
        _idleTrials++;
        if (gain is > Least and < Most)
        {
            _usualGain += (gain - _usualGain) * (_usualGain == 0 ? 1 : 0.05);
            return Math.Sqrt(gain / _usualGain);
        }

        if (-gain is > 1000 * Least and < Most)
        {
            // This settles where a tenth of the losses are smaller.
            _smallLoss = _smallLoss == 0 ? -gain : Math.Min(Most, _smallLoss * (-gain < _smallLoss ? 0.982 : 1.002));
        }

        return 0;
    }

    /// <summary>Whether to go to the best trial of a batch.</summary>
    public bool Accepts(double loss, RandomSource random)
    {
        bool accepts = loss <= _smallLoss * ((Heat * random.NextUnit()) + (_idleTrials / Patience));
        _idleTrials = accepts && Math.Abs(loss) > Least ? 0 : _idleTrials;
        return accepts;
    }

    public void Persist(StateChannel state) => (_usualGain, _smallLoss, _idleTrials) =
        (state.Real(_usualGain, 0, Most), state.Real(_smallLoss, 0, Most), state.Counter(_idleTrials));
}
