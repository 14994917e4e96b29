using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>Samples of the best fireflies at geometrically spaced times, in a fixed amount of memory.</summary>
internal sealed class History(int objectives)
{
    private const int MostSnapshots = 48;
    private const int MostPoints = 64;
    private const double FirstGrowth = 1.2;
    private const double LastGrowth = 100;

    private readonly long[] _evaluations = new long[MostSnapshots];
    private readonly int[] _sizes = new int[MostSnapshots];
    private readonly double[] _keys = Buffers.Grow<double>([], MostSnapshots * MostPoints * objectives);
    private double _growth = FirstGrowth;
    private int _count;

    /// <summary>The number of evaluations at which the next snapshot is due.</summary>
    public long NextAt { get; private set; }

    public void Clear() => (_count, _growth, NextAt) = (0, FirstGrowth, 0);

    public void Record(long evaluations, ISearch search)
    {
        if (_count == MostSnapshots)
        {
            DropEveryOther();
        }

        int size = 0, fireflies = search.Fireflies, samples = Math.Min(fireflies, MostPoints);
        for (int i = 0; i < samples; i++)
        {
            int firefly = samples > 1 ? i * (fireflies - 1) / (samples - 1) : 0;
            Span<double> key = Snapshot(_count, MostPoints).Slice(size * objectives, objectives);
            size += search.TryGetBrightKey(firefly, key) ? 1 : 0;
        }

        (_evaluations[_count], _sizes[_count]) = (evaluations, size);
        _count++;
        NextAt = (long)Math.Min(evaluations * _growth, StateChannel.LargestCounter / 2) + 1;
    }

    public T[] ToArray<T>(Func<long, double[], T> snapshot)
    {
        var snapshots = new T[_count];
        for (int i = 0; i < _count; i++)
        {
            snapshots[i] = snapshot(_evaluations[i], Snapshot(i, _sizes[i]).ToArray());
        }

        return snapshots;
    }

    public void Persist(StateChannel state)
    {
        NextAt = state.Counter(NextAt);
        _growth = state.Real(_growth, FirstGrowth, LastGrowth);
        _count = state.Int(_count, 0, MostSnapshots);
        for (int i = 0; i < _count; i++)
        {
            (_evaluations[i], _sizes[i]) = (state.Counter(_evaluations[i]), state.Int(_sizes[i], 0, MostPoints));
            state.Finite(Snapshot(i, _sizes[i]));
        }
    }

    private Span<double> Snapshot(int index, int size) =>
        _keys.AsSpan(index * MostPoints * objectives, size * objectives);

    private void DropEveryOther()
    {
        _count /= 2;
        _growth = Math.Min(_growth * _growth, LastGrowth);
        for (int i = 0; i < _count; i++)
        {
            (_evaluations[i], _sizes[i]) = (_evaluations[2 * i], _sizes[2 * i]);
            Snapshot(2 * i, _sizes[i]).CopyTo(Snapshot(i, _sizes[i]));
        }
    }
}
