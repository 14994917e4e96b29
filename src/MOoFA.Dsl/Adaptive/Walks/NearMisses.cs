using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>Trials of the last batch that would have been a gain but for the constraints.</summary>
internal sealed class NearMisses(Func<Spot> newSpot)
{
    private const int Most = 8;
    private const int MostMends = 3;

    private Miss[] _kept = Make(newSpot);
    private Miss[] _found = Make(newSpot);
    private int _foundCount;

    public int Count { get; private set; }

    public Spot this[int miss] => _kept[miss].Spot;

    /// <summary>The arm whose step first missed, which shares in the reward for mending it.</summary>
    public int ArmOf(int miss) => _kept[miss].Arm;

    public void Reset() => Count = _foundCount = 0;

    public void Offer(Sighting trial, in Step step)
    {
        (int mends, int arm) = step.Miss >= 0 ? (_kept[step.Miss].Mends + 1, _kept[step.Miss].Arm) : (0, step.Arm);
        if (_foundCount < Most && mends < MostMends && arm != Step.NoArm)
        {
            ref Miss miss = ref _found[_foundCount++];
            (miss.Mends, miss.Arm) = (mends, arm);
            miss.Spot.Take(trial);
        }
    }

    /// <summary>Ends a batch: those that were offered replace the old ones.</summary>
    public void Turn() => (_kept, _found, Count, _foundCount) = (_found, _kept, _foundCount, 0);

    public void Persist(StateChannel state, int arms)
    {
        Count = state.Int(Count, 0, Most);
        foreach (ref Miss miss in _kept.AsSpan(0, Count))
        {
            (miss.Mends, miss.Arm) = (state.Int(miss.Mends, 0, MostMends), state.Int(miss.Arm, 0, arms - 1));
            miss.Spot.Persist(state);
        }
    }

    private static Miss[] Make(Func<Spot> newSpot) =>
        [.. Enumerable.Range(0, Most).Select(_ => new Miss(newSpot(), 0, 0))];

    private record struct Miss(Spot Spot, int Mends, int Arm);
}
