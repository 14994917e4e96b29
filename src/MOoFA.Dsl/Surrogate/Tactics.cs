using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Surrogate;

/// <summary>How far the models are trusted with a trial, from most to least.</summary>
internal enum Tactic
{
    /// <summary>Anywhere.</summary>
    Wide,

    /// <summary>In a box around a good point.</summary>
    Near,

    /// <summary>A good point with a few variables changed.</summary>
    Narrow,

    /// <summary>A good point changed at random, for outputs that no model follows.</summary>
    Blind,
}

/// <summary>Shares the evaluations among the tactics by what each has gained lately.</summary>
internal sealed class Tactics
{
    private const int Count = (int)Tactic.Blind;
    private const int Remembered = 256;
    private const double Fading = 0.97;

    private readonly double[] _tries = new double[Count];
    private readonly double[] _rewards = new double[Count];

    // Answers come in any order, so a trial is known by its hash, with the tactic in the lowest bits.
    private readonly ulong[] _trials = new ulong[Remembered];
    private int _next;

    public void Reset()
    {
        Array.Clear(_tries);
        Array.Clear(_rewards);
        Array.Clear(_trials);
        _next = 0;
    }

    public Tactic Choose(RandomSource random, int points, int dimensions, double error)
    {
        // Blind trials gain rarely but much, which merit cannot tell in time. Their share follows the models' error.
        if (random.Chance(Math.Clamp((points - 30) / 400.0, 0, 0.4) * Math.Clamp(error / 0.04, 0.15, 1)))
        {
            return Tactic.Blind;
        }

        // In few dimensions the models cover the whole cube.
        double vastness = Math.Min(1, dimensions / 10.0);
        Span<double> weights = [1.3, vastness, vastness * 0.6];
        double tries = 1e-9, rewards = 1e-30, total = 0;
        for (int t = 0; t < Count; t++)
        {
            (tries, rewards) = (tries + _tries[t], rewards + _rewards[t]);
        }

        for (int t = 0; t < Count; t++)
        {
            double merit = ((_rewards[t] * tries / rewards) + 2) / (_tries[t] + 2);
            total += weights[t] *= merit * Math.Sqrt(merit);
        }

        int chosen = 0;
        for (double left = random.NextUnit() * total; chosen < Count - 1 && left >= weights[chosen]; chosen++)
        {
            left -= weights[chosen];
        }

        return (Tactic)chosen;
    }

    public void Note(ReadOnlySpan<double> position, Tactic tactic) =>
        (_trials[_next], _next) = (Mark(position) | (ulong)tactic, (_next + 1) % Remembered);

    /// <summary>Credits the tactic that made a position, unless it was blind, with a reward from 0 to 1.</summary>
    public void Reward(ReadOnlySpan<double> position, double reward)
    {
        ulong mark = Mark(position);
        if (_trials.AsSpan().IndexOfAnyInRange(mark, mark + Count - 1) is >= 0 and int trial)
        {
            for (int t = 0; t < Count; t++)
            {
                bool isMaker = _trials[trial] - mark == (ulong)t;
                _tries[t] = (_tries[t] * Fading) + (isMaker ? 1 : 0);
                _rewards[t] = (_rewards[t] * Fading) + (isMaker ? reward : 0);
            }
        }
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_tries, 0, 2 / (1 - Fading));
        state.Within<double>(_rewards, 0, 2 / (1 - Fading));
        state.Raw<ulong>(_trials);
        _next = state.Int(_next, 0, Remembered - 1);
    }

    private static ulong Mark(ReadOnlySpan<double> position) => HashKernels.Hash(position) << 2;
}
