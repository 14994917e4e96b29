using MOoFA.Adaptive.Scouts;
using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>Shares a batch among the moves, by how well each has done lately.</summary>
internal sealed class MoveMix
{
    public const int Count = (int)Move.SecondScout + 1;

    private const double Memory = 0.9;
    private const double LeastWeight = 0.05;

    // Only flights leave a local front, and nothing succeeds there to show that they are needed.
    private const double LeastFlightWeight = 0.35;
    private const double LeastScoutWeight = 0.015;
    private const double TrustedScoutWeight = 0.5;

    // Trials of other origins are counted too, which saves a branch, but nothing reads their entries.
    private readonly double[] _rewards = new double[(int)Move.Founder + 1];
    private readonly double[] _tries = new double[(int)Move.Founder + 1];
    private readonly double[] _ends = new double[Count];

    public void Reset()
    {
        Array.Fill(_rewards, 0.4);
        Array.Fill(_tries, 2);
    }

    public void CountTry(Move move) => _tries[(int)move]++;

    public void Reward(Move move, double reward) => _rewards[(int)move] += reward;

    public void Fade()
    {
        for (int move = 0; move < _tries.Length; move++)
        {
            (_rewards[move], _tries[move]) = (Memory * _rewards[move], (Memory * _tries[move]) + 1e-9);
        }
    }

    /// <summary>Writes how many of the trials each move makes: its fair share, rounded up or down at random.</summary>
    public void Allot(RandomSource random, int trials, ReadOnlySpan<Scout> scouts, Span<int> counts)
    {
        int moves = (int)Move.FirstScout + scouts.Length;
        double rates = double.Epsilon, total = 0;
        for (int move = 0; move < moves; move++)
        {
            rates += _rewards[move] / _tries[move];
        }

        for (int move = 0; move < moves; move++)
        {
            double share = _rewards[move] / _tries[move] / rates;
            total += share + ((Move)move switch
            {
                Move.Flight => LeastFlightWeight,
                < Move.FirstScout => LeastWeight,
                _ => scouts[move - (int)Move.FirstScout].IsTrusted ? TrustedScoutWeight : LeastScoutWeight,
            });
            _ends[move] = total;
        }

        counts.Clear();
        double offset = random.NextUnit();
        for (int move = 0, given = 0; move < moves; given += counts[move++])
        {
            counts[move] = Math.Min(trials, (int)((_ends[move] / total * trials) + offset)) - given;
        }
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_rewards, 0, 1e9);
        state.Within<double>(_tries, 1e-9, 1e9);
    }
}
