using System.Numerics;
using System.Runtime.InteropServices;
using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>The index for two objectives: entries sorted by the first are sorted backwards by the second.</summary>
internal sealed class Staircase : IFrontIndex
{
    private ulong[] _order = [];
    private ulong[] _scratch = [];

    // Steps, kept as words: each further type of pooled array lengthens a first run.
    private ulong[] _waiting = [];
    private ulong[] _merged = [];
    private int[] _entriesBefore = [];
    private Grid _grid;

    public int FewestToMerge => 128;

    public void Reserve(int capacity)
    {
        _order = Buffers.Borrow(_order, capacity);
        _scratch = Buffers.Borrow(_scratch, capacity);
        _waiting = Buffers.Borrow(_waiting, Step.Words * capacity);
        _merged = Buffers.Borrow(_merged, Step.Words * capacity);
        _entriesBefore = Buffers.Grow(_entriesBefore, capacity + 1);
    }

    public void Recycle()
    {
        Buffers.GiveBack(ref _order);
        Buffers.GiveBack(ref _scratch);
        Buffers.GiveBack(ref _waiting);
        Buffers.GiveBack(ref _merged);
    }

    public bool Dominates(Entries entries, ReadOnlySpan<double> key) => Covers(entries, key, strictly: true);

    public bool Rejects(Entries entries, ReadOnlySpan<double> key) => Covers(entries, key, strictly: false);

    public void Merge(Entries entries)
    {
        ReadOnlySpan<Step> waiting = SortWaiting(entries);
        (double[] keys, int[] slots) = (entries.Keys, entries.Slots);
        Span<Step> merged = Steps(_merged, entries.Merged);
        for (int i = 0; i < merged.Length; i++)
        {
            merged[i] = new Step(keys[2 * i], keys[(2 * i) + 1], slots[i], i);
        }

        int count = 0;
        double lowest = double.PositiveInfinity;
        for (int old = 0, fresh = 0; old < merged.Length || fresh < waiting.Length;)
        {
            // On a tie in x the waiting entry is the lower one, since no merged entry covers it.
            bool takeOld = fresh == waiting.Length || (old < merged.Length && merged[old].X < waiting[fresh].X);
            ref readonly Step step = ref takeOld ? ref merged[old++] : ref waiting[fresh++];
            if (step.Y < lowest)
            {
                (keys[2 * count], keys[(2 * count) + 1], slots[count], lowest) = (step.X, step.Y, step.Slot, step.Y);
                count++;
            }
            else
            {
                entries.Release(step.Slot);
            }
        }

        entries.Count = entries.Merged = count;
        Rebuild(entries);
    }

    /// <summary>Lays a grid over x with a cell for each entry, which leaves the binary search a step or two.</summary>
    public void Rebuild(Entries entries)
    {
        ReadOnlySpan<double> keys = entries.Keys.AsSpan(0, 2 * entries.Merged);
        if (keys.IsEmpty)
        {
            return;
        }

        Grid grid = _grid = new Grid(keys[0], keys[^2], entries.Merged - 1);
        Span<int> before = _entriesBefore.AsSpan(0, entries.Merged + 1);
        before.Clear();
        for (int i = 0; i < entries.Merged; i++)
        {
            before[(int)grid.CellOf(keys[2 * i]) + 1] = i + 1;
        }

        int passed = 0;
        foreach (ref int count in before)
        {
            count = passed += (count - passed) & ~((count - passed) >> 31);
        }
    }

    private bool Covers(Entries entries, ReadOnlySpan<double> key, bool strictly)
    {
        if (entries.Merged == 0)
        {
            return false;
        }

        double[] keys = entries.Keys;
        double x = key[0], y = key[1];
        uint cell = _grid.CellOf(x);
        int below = Math.Max(_entriesBefore[cell] - 1, 0);
        for (int length = _entriesBefore[cell + 1] - below; length > 1;)
        {
            // Arithmetic in place of a branch, which would be mispredicted half the time.
            int half = length >> 1;
            below += half & -(keys[2 * (below + half)] <= x ? 1 : 0);
            length -= half;
        }

        (double left, double lowest) = (keys[2 * below], keys[(2 * below) + 1]);
        return (left <= x) & (lowest <= y) & !(strictly & (left == x) & (lowest == y));
    }

    private static Span<Step> Steps(ulong[] words, int count) =>
        MemoryMarshal.Cast<ulong, Step>(words.AsSpan(0, Step.Words * count));

    /// <summary>Sorts by a coarse grid over x first, which leaves only short runs to sort by comparison.</summary>
    private Span<Step> SortWaiting(Entries entries)
    {
        double[] keys = entries.Keys;
        Span<ulong> order = _order.AsSpan(0, entries.Count - entries.Merged);
        int bits = Math.Min(BitOperations.Log2((uint)order.Length) + 10, 24) & ~7;
        var grid = Grid.Over(keys.AsSpan(2 * entries.Merged, 2 * order.Length), 2, 0, (1 << bits) - 1);
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = ((ulong)grid.CellOf(keys[2 * (entries.Merged + i)]) << 32) | (uint)(entries.Merged + i);
        }

        order = RadixSort.ByHighHalf(order, _scratch, bits);
        Span<Step> steps = Steps(_waiting, order.Length);
        for (int i = 0, runStart = 0; i < steps.Length; i++)
        {
            int entry = (int)order[i];
            steps[i] = new Step(keys[2 * entry], keys[(2 * entry) + 1], entries.Slots[entry], entry);
            if (i + 1 == steps.Length || order[i + 1] >> 32 != order[i] >> 32)
            {
                if (i > runStart)
                {
                    SortRun(steps[runStart..(i + 1)]);
                }

                runStart = i + 1;
            }
        }

        return steps;
    }

    /// <summary>
    /// Shell sort: as quick as insertion on the usual two or three steps, and not quadratic on a long run.
    /// </summary>
    private static void SortRun(Span<Step> run)
    {
        for (int gap = run.Length; gap > 1;)
        {
            gap = gap < 9 ? 1 : (gap * 4 / 9) | 1;
            for (int i = gap; i < run.Length; i++)
            {
                for (int j = i; j >= gap && run[j].Precedes(run[j - gap]); j -= gap)
                {
                    (run[j], run[j - gap]) = (run[j - gap], run[j]);
                }
            }
        }
    }

    private readonly record struct Step(double X, double Y, int Slot, int Entry)
    {
        public const int Words = 3;

        /// <summary>By x, then y, then age, so that the first of several equal points is the one that stays.</summary>
        public bool Precedes(in Step other) =>
            X != other.X ? X < other.X : Y != other.Y ? Y < other.Y : Entry < other.Entry;
    }
}
