using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>The fireflies: their positions, their brightness, and who is near whom.</summary>
internal sealed class Swarm
{
    private readonly int _stride;
    private readonly double[] _positions;
    private readonly bool[] _taken;
    private readonly int[] _neighbours = new int[Lanes.Floats];

    public Swarm(int objectives, int stride, int capacity)
    {
        _stride = stride;
        _positions = new double[capacity * stride];
        _taken = new bool[capacity];
        Members = new Pool(objectives, capacity);
        Survival = new Survival(objectives, 2 * capacity);
    }

    public Pool Members { get; }

    public Survival Survival { get; }

    public int Count => Members.Count;

    [MethodImpl(Lanes.Inline)]
    public Span<double> Position(int firefly) => _positions.AsSpan(Members.Sources[firefly] * _stride, _stride);

    public void Clear()
    {
        Members.Count = 0;
        Array.Clear(Survival.Ideal);
        Array.Clear(Survival.Scales);
    }

    /// <summary>The brightest of some draws: the fewest dominators, then the least crowded.</summary>
    [MethodImpl(Lanes.Inline)]
    public int Brightest(RandomSource random, int draws)
    {
        long best = long.MaxValue;
        for (int draw = 0; draw < draws; draw++)
        {
            best = Math.Min(best, Dimness(random.Next(Count)));
        }

        return (int)best & 0xFFFF;
    }

    [MethodImpl(Lanes.Inline)]
    public int Brighter(int a, int b) => (int)Math.Min(Dimness(a), Dimness(b)) & 0xFFFF;

    public void FindNeighbours(int firefly) => DistanceKernels.NearestOfEachHand(Members.Scaled, Count, firefly, _neighbours);

    /// <summary>The nearest of some draws from the neighbours that were found last.</summary>
    [MethodImpl(Lanes.Inline)]
    public int Neighbour(RandomSource random, int draws)
    {
        int nearest = int.MaxValue, hands = Math.Min(Count, Lanes.Floats);
        for (int draw = 0; draw < draws; draw++)
        {
            nearest = Math.Min(nearest, _neighbours[random.Next(hands)]);
        }

        return nearest == int.MaxValue ? random.Next(Count) : new Ranked(nearest).Index;
    }

    /// <summary>Lets the batch compete with the fireflies, and writes each trial's new index, or -1.</summary>
    [MethodImpl(Lanes.Hot)]
    public void Admit(Batch batch, int size, Span<int> places)
    {
        Survival.Select(Members, batch, size);
        places.Fill(-1);
        Array.Clear(_taken);
        Span<int> sources = Members.Sources.AsSpan(0, Count);
        foreach (int source in sources)
        {
            if (source >= 0)
            {
                _taken[source] = true;
            }
        }

        for (int firefly = 0, free = 0; firefly < sources.Length; firefly++)
        {
            if (sources[firefly] < 0)
            {
                while (_taken[free])
                {
                    free++;
                }

                int row = ~sources[firefly];
                (places[row], sources[firefly]) = (firefly, free++);
                batch.Position(row).CopyTo(Position(firefly));
            }
        }
    }

    public void Save(StateWriter writer)
    {
        writer.Write(Count);
        writer.Write<double>(Survival.Ideal);
        writer.Write<double>(Survival.Scales);
        for (int firefly = 0; firefly < Count; firefly++)
        {
            writer.Write<int>([Members.Levels[firefly], Members.Crowding[firefly]]);
            writer.Write(Members.Violations[firefly]);
            writer.Write<double>(Position(firefly));
            for (int k = 0; k < Members.Keys.Width; k++)
            {
                writer.Write(Members.Keys[k, firefly]);
            }
        }
    }

    public void Restore(StateReader reader)
    {
        Members.Count = reader.ReadInt(0, _taken.Length);
        reader.ReadFinite(Survival.Ideal);
        reader.ReadFinite(Survival.Scales);
        for (int firefly = 0; firefly < Count; firefly++)
        {
            Members.Sources[firefly] = firefly;
            (Members.Levels[firefly], Members.Crowding[firefly]) = (reader.ReadInt(0, 2 * Survival.ReserveLevel), reader.ReadInt(0, int.MaxValue));
            Members.Violations[firefly] = reader.ReadDouble(0, double.MaxValue);
            reader.ReadPosition(Position(firefly));
            for (int k = 0; k < Members.Keys.Width; k++)
            {
                Members.Keys[k, firefly] = reader.ReadDouble(double.MinValue, double.MaxValue);
                Members.Scaled[k, firefly] = Survival.ScaledKey(k, Members.Keys[k, firefly]);
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    private long Dimness(int firefly) =>
        ((long)Members.Levels[firefly] << 32) | (uint)((int.MaxValue - Members.Crowding[firefly]) / Ranked.MaxCount << 16) | (uint)firefly;
}
