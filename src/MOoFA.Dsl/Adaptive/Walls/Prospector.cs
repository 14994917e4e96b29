using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Walls;

/// <summary>
/// Looks for a way off a plateau, where nothing leads the swarm: all fireflies break the constraints alike, or an
/// objective has only ever had one value, such as a fixed penalty.
/// </summary>
internal sealed class Prospector(SearchContext context, Swarm swarm, Leaning leaning) : ISpecialist
{
    private const double FirstShare = 0.5;

    // A plateau may be all there is, so after this many draws the share falls off.
    private const double DrawsAtFirstShare = 150;

    // A penalty that is added to an objective shows no plateau, only values that differ in their later digits.
    private const double SuspectVariation = 1e-3;
    private const int DrawsToLookAround = 48;

    // Any earlier, lopsided designs would lead the search astray.
    private const int LookAroundAt = 2_000;

    private readonly double[] _firstKey = new double[context.Space.Definition.ObjectiveCount];
    private readonly bool _isDiscrete = !Scout.Suits(context.Space);

    // How far each objective has strayed from the first key, as a share of it. It is not followed past suspicion.
    private readonly double[] _variations = new double[context.Space.Definition.ObjectiveCount];
    private double _leastVariation;
    private bool _hasFirstKey;
    private long _draws;

    private bool IsOnPlateau => _leastVariation == 0
        || (swarm.Members.Violations[0] is > 0 and double least && least == swarm.Members.Violations[swarm.Count - 1]);

    private bool OwesLookAround => _draws < DrawsToLookAround && context.Budget.Evaluations >= LookAroundAt
        && (_isDiscrete || _leastVariation < SuspectVariation);

    public void Reset()
    {
        Array.Clear(_firstKey);
        Array.Clear(_variations);
        (_leastVariation, _hasFirstKey, _draws) = (0, false, 0);
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        if (!IsOnPlateau && !OwesLookAround)
        {
            return 0;
        }

        double share = FirstShare * Math.Min(1, DrawsAtFirstShare / (_draws + 1));
        int count = (int)((share * rows.Length) + context.Random.NextUnit());
        foreach (int row in rows[..count])
        {
            leaning.Draw(batch.Position(row));
        }

        _draws += count;
        return count;
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        for (int row = 0; row < batch.Count && _leastVariation < SuspectVariation; row++)
        {
            if (batch.States[row] == TrialState.Evaluated)
            {
                Compare(batch.Key(row));
            }
        }
    }

    public void Persist(StateChannel state, int openTrials)
    {
        (_hasFirstKey, _draws) = (state.Flag(_hasFirstKey), state.Counter(_draws));
        _leastVariation = state.Real(_leastVariation, 0, 1);
        state.Finite(_firstKey);
        state.Within<double>(_variations, 0, 1);
    }

    private void Compare(ReadOnlySpan<double> key)
    {
        if (!_hasFirstKey)
        {
            _hasFirstKey = true;
            key.CopyTo(_firstKey);
        }

        _leastVariation = 1;
        for (int k = 0; k < key.Length; k++)
        {
            double variation = key[k] == _firstKey[k] ? 0 : Math.Abs((key[k] - _firstKey[k]) / _firstKey[k]);
            _variations[k] = Math.Clamp(variation, _variations[k], 1);
            _leastVariation = Math.Min(_leastVariation, _variations[k]);
        }
    }
}
