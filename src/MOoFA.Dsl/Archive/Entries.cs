using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// The archive's points: first the merged ones, then those that wait. An entry is a key, the objectives with all
/// minimised, and a slot that holds its row. Rows never move, because they can be thousands of numbers long.
/// </summary>
internal sealed class Entries(int objectives, int rowWidth)
{
    private double[] _rows = [];
    private double[] _keys = [];
    private int[] _freeSlots = [];
    private int _freeCount;

    public int Objectives { get; } = objectives;

    public double[] Keys => _keys;

    public int[] Slots { get; private set; } = [];

    public int Count { get; set; }

    public int Merged { get; set; }

    public int Capacity => Slots.Length;

    public Span<double> Key(int entry) => Keys.AsSpan(entry * Objectives, Objectives);

    public ReadOnlySpan<double> Row(int entry) => _rows.AsSpan(Slots[entry] * rowWidth, rowWidth);

    public void Clear() => Count = Merged = _freeCount = 0;

    public void Reserve(int capacity)
    {
        _rows = Buffers.Borrow(_rows, capacity * rowWidth);
        _freeSlots = Buffers.Grow(_freeSlots, capacity);
        _keys = Buffers.Borrow(_keys, capacity * Objectives);
        Slots = Buffers.Grow(Slots, capacity);
    }

    public void Recycle()
    {
        Buffers.GiveBack(ref _rows);
        Buffers.GiveBack(ref _keys);
    }

    public void Add(ReadOnlySpan<double> key, ReadOnlySpan<double> row)
    {
        // With no slot free, the slots in use are exactly those below Count.
        int slot = _freeCount > 0 ? _freeSlots[--_freeCount] : Count;
        row.CopyTo(_rows.AsSpan(slot * rowWidth, rowWidth));
        Span<double> stored = Key(Count);
        for (int k = 0; k < stored.Length; k++)
        {
            stored[k] = key[k];
        }

        Slots[Count++] = slot;
    }

    public void Release(int slot) => _freeSlots[_freeCount++] = slot;

    /// <summary>Drops the entries that are not marked. The rest keep their order and count as merged.</summary>
    public void Retain(ReadOnlySpan<bool> keep)
    {
        (double[] keys, int[] slots, int[] free) = (Keys, Slots, _freeSlots);
        int kept = 0, freeCount = _freeCount, width = Objectives;

        // Writing both ways and advancing one of them avoids a branch that cannot be predicted.
        for (int i = 0; i < Count; i++)
        {
            for (int k = 0; k < width; k++)
            {
                keys[(kept * width) + k] = keys[(i * width) + k];
            }

            int stays = keep[i] ? 1 : 0;
            slots[kept] = free[freeCount] = slots[i];
            kept += stays;
            freeCount += 1 - stays;
        }

        (Count, Merged, _freeCount) = (kept, kept, freeCount);
    }
}
