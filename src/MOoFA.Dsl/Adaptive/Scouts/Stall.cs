using MOoFA.Adaptive.Survival;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>Watches for the time when the middle of the swarm's front no longer advances fast.</summary>
internal sealed class Stall(SearchContext context, Swarm swarm)
{
    private const double LeastGain = 0.1;

    private readonly int _window = 2000 + (200 * context.Space.Dimensions);
    private readonly Heading _middle = new(swarm, context.Space.Definition.ObjectiveCount);
    private readonly double[] _key = new double[context.Space.Definition.ObjectiveCount];
    private long _checkedAt;
    private bool _isSeen;

    public void Reset()
    {
        (_checkedAt, _isSeen) = (0, false);
        Array.Clear(_key);
        _middle.AtMiddle();
    }

    /// <summary>Whether the swarm, which is feasible, has stalled by now.</summary>
    public bool HasBeenSeen()
    {
        if (!_isSeen && context.Budget.Evaluations - _checkedAt >= _window)
        {
            (int best, double score) = _middle.FindBest();
            _isSeen = _checkedAt > 0 && _middle.Score(_key, 0) <= (1 + LeastGain) * score;
            _checkedAt = context.Budget.Evaluations;
            _middle.CopyKey(best, _key);
        }

        return _isSeen;
    }

    public void Persist(StateChannel state)
    {
        (_checkedAt, _isSeen) = (state.Counter(_checkedAt), state.Flag(_isSeen));
        state.Finite(_key);
    }
}
