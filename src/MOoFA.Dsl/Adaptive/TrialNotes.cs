using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>What the search must remember of each trial while its batch is out.</summary>
internal sealed class TrialNotes(int capacity)
{
    public Move[] Moves { get; } = new Move[capacity];

    /// <summary>The firefly that each trial started from or is measured against, or -1.</summary>
    public int[] Movers { get; } = new int[capacity];

    /// <summary>A scout's own number for its trial.</summary>
    public int[] Samples { get; } = new int[capacity];

    [MethodImpl(Lanes.Inline)]
    public void Set(int row, Move move, int mover = -1, int sample = -1) =>
        (Moves[row], Movers[row], Samples[row]) = (move, mover, sample);

    public void Save(StateWriter writer, int count)
    {
        for (int row = 0; row < count; row++)
        {
            writer.Write<int>([(int)Moves[row], Movers[row], Samples[row]]);
        }
    }

    public void Restore(StateReader reader, int count, int fireflies, ReadOnlySpan<Scout> scouts)
    {
        for (int row = 0; row < count; row++)
        {
            var move = (Move)reader.ReadInt(0, (int)Move.Founder);
            int mover = move < Move.Repair ? reader.ReadInt(0, fireflies - 1) : reader.ReadInt(-1, -1);
            int samples = move is Move.FirstScout or Move.SecondScout ? scouts[move - Move.FirstScout].Samples : 0;
            Set(row, move, mover, reader.ReadInt(-1, samples - 1));
        }
    }
}
