using System.Numerics;
using MOoFA.Kernels;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Archive;

/// <summary>
/// The index for any number of objectives: a tree of bounding boxes with 32 children to a node. Corners are rounded to
/// 16 bits, so one comparison an objective tests a whole node. Rounding keeps order, so it can only let through too
/// many entries, and those are then compared exactly.
/// </summary>
internal sealed class BoxTree(int objectives) : IFrontIndex
{
    private const int MostLevels = 6;

    private readonly int _nodeLength = objectives * Shorts;
    private readonly Grid[] _grids = new Grid[objectives];
    private readonly ushort[] _cell = new ushort[objectives];
    private readonly int[] _firstNode = new int[MostLevels];
    private readonly ZOrder _curve = new(objectives);
    private ushort[] _lows = [];
    private ushort[] _highs = [];
    private uint[] _children = [];
    private int[] _entryAt = [];
    private bool[] _alive = [];
    private int _top;

    public void Reserve(int capacity)
    {
        int nodes = (capacity / (Shorts - 1)) + MostLevels;
        _lows = Buffers.Grow(_lows, nodes * _nodeLength);
        _highs = Buffers.Grow(_highs, nodes * _nodeLength);
        _children = Buffers.Grow(_children, nodes);
        _entryAt = Buffers.Grow(_entryAt, 2 * capacity);
        _alive = Buffers.Grow(_alive, capacity);
        _curve.Reserve(capacity);
    }

    public bool Covers(Entries entries, ReadOnlySpan<double> key, bool strictly)
    {
        if (entries.Merged == 0)
        {
            return false;
        }

        Round(key);
        return Covers(entries, key, strictly, _top, 0);
    }

    public void Merge(Entries entries)
    {
        Build(entries);
        Span<bool> alive = _alive.AsSpan(0, entries.Count);
        alive.Fill(true);
        for (int entry = entries.Merged; entry < alive.Length; entry++)
        {
            if (alive[entry])
            {
                Round(entries.Key(entry));
                RemoveCovered(entries, entry, _top, 0);
            }
        }

        // The boxes still bound what is left, so the leaves only need to learn where their entries move to.
        Span<int> entryAt = _entryAt.AsSpan(0, alive.Length), movedTo = _entryAt.AsSpan(alive.Length, alive.Length);
        for (int entry = 0, kept = 0; entry < alive.Length; entry++)
        {
            movedTo[entry] = kept;
            kept += alive[entry] ? 1 : 0;
        }

        foreach (ref int entry in entryAt)
        {
            entry = movedTo[entry];
        }

        entries.Retain(alive);
    }

    public void Rebuild(Entries entries) => Build(entries);

    private void Round(ReadOnlySpan<double> key)
    {
        for (int k = 0; k < key.Length; k++)
        {
            _cell[k] = (ushort)_grids[k].CellOf(key[k]);
        }
    }

    private bool Covers(Entries entries, ReadOnlySpan<double> key, bool strictly, int level, int place)
    {
        int node = _firstNode[level] + place;
        uint candidates =
            _children[node] & DominanceKernels.CornersAtMost(_lows.AsSpan(node * _nodeLength, _nodeLength), _cell);
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int child = (place * Shorts) + BitOperations.TrailingZeroCount(candidates);
            if (level > 0
                ? Covers(entries, key, strictly, level - 1, child)
                : Entries.Compare(entries.Key(_entryAt[child]), key) >= (strictly ? 1 : 0))
            {
                return true;
            }
        }

        return false;
    }

    private void RemoveCovered(Entries entries, int entry, int level, int place)
    {
        // A leaf's children are points, whose two corners are the same.
        int node = _firstNode[level] + place;
        ReadOnlySpan<ushort> corners = (level > 0 ? _highs : _lows).AsSpan(node * _nodeLength, _nodeLength);
        uint candidates = _children[node] & DominanceKernels.CornersAtLeast(corners, _cell);
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int lane = BitOperations.TrailingZeroCount(candidates);
            int child = (place * Shorts) + lane;
            if (level > 0)
            {
                RemoveCovered(entries, entry, level - 1, child);
                continue;
            }

            // Of two equal entries the earlier stays.
            int other = _entryAt[child];
            if (other != entry && Entries.Compare(entries.Key(entry), entries.Key(other)) >= (other > entry ? 0 : 1))
            {
                _alive[other] = false;
                _children[node] &= ~(1u << lane);
            }
        }
    }

    private void Build(Entries entries)
    {
        ReadOnlySpan<double> keys = entries.Keys.AsSpan(0, entries.Count * objectives);
        ReadOnlySpan<ulong> order = _curve.Sort(keys);
        if (order.IsEmpty)
        {
            return;
        }

        for (int k = 0; k < objectives; k++)
        {
            _grids[k] = Grid.Over(keys, objectives, k, ushort.MaxValue);
        }

        (ushort[] lows, Grid[] grids) = (_lows, _grids);
        for (int place = 0; place < Pad(order.Length, Shorts); place++)
        {
            // The last leaf is filled up with copies of its last point, which leave its box as it is.
            int entry = (int)order[Math.Min(place, order.Length - 1)];
            int at = (place / Shorts * _nodeLength) + (place % Shorts);
            for (int k = 0; k < grids.Length; k++)
            {
                lows[at + (k * Shorts)] = (ushort)grids[k].CellOf(keys[(entry * grids.Length) + k]);
            }

            _entryAt[Math.Min(place, order.Length - 1)] = entry;
        }

        _top = 0;
        for (int nodes = MarkChildren(0, order.Length); nodes > 1; nodes = MarkChildren(_firstNode[_top], nodes))
        {
            _firstNode[_top + 1] = _firstNode[_top] + nodes;
            BoundChildren(++_top, nodes);
        }
    }

    /// <summary>Marks which lanes of a level's nodes hold a child, and returns the number of nodes.</summary>
    private int MarkChildren(int firstNode, int children)
    {
        int nodes = Pad(children, Shorts) / Shorts;
        _children.AsSpan(firstNode, nodes).Fill(uint.MaxValue);
        _children[firstNode + nodes - 1] >>= (nodes * Shorts) - children;
        return nodes;
    }

    private void BoundChildren(int level, int children)
    {
        ushort[] childHighs = level == 1 ? _lows : _highs;
        for (int place = 0; place < Pad(children, Shorts); place++)
        {
            int child = (_firstNode[level - 1] + Math.Min(place, children - 1)) * _nodeLength;
            int at = ((_firstNode[level] + (place / Shorts)) * _nodeLength) + (place % Shorts);
            for (int offset = 0; offset < _nodeLength; offset += Shorts)
            {
                _lows[at + offset] = DominanceKernels.LowestCorner(_lows.AsSpan(child + offset, Shorts));
                _highs[at + offset] = DominanceKernels.HighestCorner(childHighs.AsSpan(child + offset, Shorts));
            }
        }
    }
}
