using System.Runtime.CompilerServices;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>Candidates for the swarm, by column. A source is a firefly's slot, or the complement of a trial's row.</summary>
internal sealed class Pool
{
    public Pool(int objectives, int capacity)
    {
        Keys = new Columns<double>(objectives, capacity);
        Scaled = new Columns<float>(objectives, capacity);
        Sources = new int[capacity];
        Violations = new double[capacity];
        Levels = new int[Keys.Stride];
        Crowding = new int[Keys.Stride];
    }

    public Columns<double> Keys { get; }

    /// <summary>The keys, scaled so that the non-dominated ones span [0, 1].</summary>
    public Columns<float> Scaled { get; }

    public int[] Sources { get; }

    public double[] Violations { get; }

    /// <summary>The number of dominators. Duplicates and infeasible candidates have levels above any such number.</summary>
    public int[] Levels { get; }

    /// <summary>The distance to the most crowding neighbour, as a <see cref="Ranked"/>: smaller is more crowded.</summary>
    public int[] Crowding { get; }

    public int Count { get; set; }

    [MethodImpl(Lanes.Inline)]
    public int Add(int source, double violation, ReadOnlySpan<double> values, int first, int stride)
    {
        double[] keys = Keys.Values;
        for (int at = Count, from = first; at < keys.Length; at += Keys.Stride, from += stride)
        {
            keys[at] = values[from];
        }

        (Sources[Count], Violations[Count]) = (source, violation);
        return Count++;
    }

    [MethodImpl(Lanes.Inline)]
    public int AddFrom(Pool other, int candidate) =>
        Add(other.Sources[candidate], other.Violations[candidate], other.Keys.Values, candidate, other.Keys.Stride);
}
