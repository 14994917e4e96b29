using MOoFA.Adaptive.Scouts;
using MOoFA.State;

namespace MOoFA.Adaptive.Moves;

/// <summary>What the search must remember of each trial while its batch is out.</summary>
internal sealed class TrialNotes(int capacity)
{
    public Move[] Moves { get; } = new Move[capacity];

    /// <summary>The firefly that each trial started from or is measured against, or -1.</summary>
    public int[] Movers { get; } = new int[capacity];

    /// <summary>A scout's own number for its trial, or the number of the specialist that made it.</summary>
    public int[] Samples { get; } = new int[capacity];

    public void Set(int row, Move move, int mover = -1, int sample = -1) =>
        (Moves[row], Movers[row], Samples[row]) = (move, mover, sample);

    /// <summary>Lists those of the first rows that one specialist made.</summary>
    public ReadOnlySpan<int> RowsOf(int specialist, int count, Span<int> rows)
    {
        int found = 0;
        for (int row = 0; row < count; row++)
        {
            rows[found] = row;
            found += Moves[row] == Move.Specialist && Samples[row] == specialist ? 1 : 0;
        }

        return rows[..found];
    }

    public void Persist(StateChannel state, int count, int fireflies, ReadOnlySpan<Scout> scouts, int specialists)
    {
        for (int row = 0; row < count; row++)
        {
            var move = (Move)state.Int((int)Moves[row], 0, (int)Move.Founder);
            int mover = move < Move.Repair ? state.Int(Movers[row], 0, fireflies - 1) : state.Int(Movers[row], -1, -1);
            int samples = move is Move.FirstScout or Move.SecondScout ? scouts[move - Move.FirstScout].Samples
                : move == Move.Specialist ? specialists
                : 0;
            Set(row, move, mover, state.Int(Samples[row], -1, samples - 1));
        }
    }
}
