using System.Numerics;
using MOoFA.Kernels;
using static MOoFA.Kernels.SieveKernels;

namespace MOoFA.Archive;

/// <summary>
/// The index for any number of objectives. It rounds keys to cells, and intersects sets of bits to find who may cover
/// whom. Rounding keeps order, so it can only let through too many, and those are then compared exactly.
/// </summary>
internal sealed class Sieve(int objectives) : IFrontIndex
{
    // Past this many words in all tables, they get coarser cells.
    private const int MostWords = 1 << 21;

    private readonly Quantiles _quantiles = new(objectives);
    private readonly ulong[] _found = new ulong[Words];
    private readonly byte[] _probe = new byte[objectives];
    private readonly int[] _nextPlace = new int[Quantiles.MostCells + 1];
    private ulong[] _tables = [];
    private byte[] _cellsByEntry = [];
    private bool[] _alive = [];

    // By place: the merged entries and then the waiting ones, each in the order of their first cells.
    private byte[] _cells = [];
    private double[] _keys = [];
    private int[] _entryAt = [];
    private bool _hasTables;

    public int FewestToMerge => 32 * Members;

    private int TableLength => objectives * _quantiles.Cells * Words;

    public void Reserve(int capacity)
    {
        int perCell = WordsPerCell(capacity);
        long finest = Math.Min((long)perCell * Quantiles.MostCells, MostWords);
        _tables = Buffers.Borrow(_tables, (int)Math.Max(finest, perCell * Quantiles.FewestCells));
        _cellsByEntry = Buffers.Grow(_cellsByEntry, capacity * objectives);
        _cells = Buffers.Grow(_cells, capacity * objectives);
        _keys = Buffers.Borrow(_keys, capacity * objectives);
        _entryAt = Buffers.Grow(_entryAt, capacity);
        _alive = Buffers.Grow(_alive, capacity);
    }

    public void Recycle()
    {
        Buffers.GiveBack(ref _tables);
        Buffers.GiveBack(ref _keys);
    }

    /// <summary>One point costs far more to sift alone than among others.</summary>
    public bool Rejects(Entries entries, ReadOnlySpan<double> key) => false;

    public bool Dominates(Entries entries, ReadOnlySpan<double> key)
    {
        if (entries.Merged == 0)
        {
            return false;
        }

        if (!_hasTables)
        {
            MakeTables(entries);
        }

        _quantiles.Round(key, _probe);
        for (int first = 0; first < entries.Merged && _cells[first * objectives] <= _probe[0]; first += Members)
        {
            if (Sift(Table(first / Members), objectives, _quantiles.Cells, _probe, 0, _found) == 0
                && AnyFoundCovers(first, key, ownEntry: 0))
            {
                return true;
            }
        }

        return false;
    }

    public void Merge(Entries entries)
    {
        (int merged, int count) = (entries.Merged, entries.Count);
        Arrange(entries, count, Quantiles.MostCells);
        _alive.AsSpan(0, count).Fill(true);
        for (int first = 0; first < count;)
        {
            int end = Math.Min(first + Members, first < merged ? merged : count);
            Tabulate(_cells.AsSpan((first * objectives)..(end * objectives)), objectives, _quantiles.Cells, Table(0));

            // Merged entries do not cover each other.
            Strike(first, 0, first < merged ? 0 : merged);
            Strike(first, merged, count);
            first = end;
        }

        entries.Retain(_alive);
        _hasTables = false;
    }

    public void Rebuild(Entries entries) => _hasTables = false;

    private int WordsPerCell(int count) => ((count / Members) + 1) * objectives * Words;

    private Span<ulong> Table(int index) => _tables.AsSpan(index * TableLength, TableLength);

    private void MakeTables(Entries entries)
    {
        Arrange(entries, entries.Merged, _tables.Length / WordsPerCell(entries.Merged));
        for (int first = 0; first < entries.Merged; first += Members)
        {
            Span<byte> members =
                _cells.AsSpan(first * objectives, Math.Min(Members, entries.Merged - first) * objectives);
            Tabulate(members, objectives, _quantiles.Cells, Table(first / Members));
        }

        _hasTables = true;
    }

    private void Arrange(Entries entries, int count, int mostCells)
    {
        ReadOnlySpan<double> keys = entries.Keys.AsSpan(0, count * objectives);
        _quantiles.Fit(keys, mostCells);
        _quantiles.Round(keys, _cellsByEntry);
        SortByFirstCell(keys, 0, entries.Merged);
        SortByFirstCell(keys, entries.Merged, count);
    }

    private void SortByFirstCell(ReadOnlySpan<double> keys, int start, int end)
    {
        Span<int> nextPlace = _nextPlace.AsSpan(0, _quantiles.Cells + 1);
        (byte[] from, byte[] to, double[] placed, int width) = (_cellsByEntry, _cells, _keys, objectives);
        nextPlace.Clear();
        nextPlace[0] = start;
        for (int entry = start; entry < end; entry++)
        {
            nextPlace[from[entry * width] + 1]++;
        }

        for (int cell = 1; cell < nextPlace.Length; cell++)
        {
            nextPlace[cell] += nextPlace[cell - 1];
        }

        for (int entry = start; entry < end; entry++)
        {
            int place = nextPlace[from[entry * width]]++;
            _entryAt[place] = entry;
            for (int k = 0; k < width; k++)
            {
                (to[(place * width) + k], placed[(place * width) + k]) =
                    (from[(entry * width) + k], keys[(entry * width) + k]);
            }
        }
    }

    /// <summary>Strikes out those of some places that a member of the first table covers.</summary>
    private void Strike(int firstMember, int start, int end)
    {
        int lowest = FirstCellAt(firstMember);
        for (int above = end; start < above;)
        {
            int middle = (start + above) / 2;
            (start, above) = FirstCellAt(middle) < lowest ? (middle + 1, above) : (start, middle);
        }

        ReadOnlySpan<byte> cells = _cells.AsSpan(0, end * objectives);
        ReadOnlySpan<ulong> table = Table(0);
        for (; (start = Sift(table, objectives, _quantiles.Cells, cells, start, _found)) >= 0; start++)
        {
            int entry = _entryAt[start];
            if (AnyFoundCovers(firstMember, KeyAt(start), entry))
            {
                // In cell 0 it is neither sifted again nor a member of a table.
                (_alive[entry], _cells[start * objectives]) = (false, 0);
            }
        }
    }

    private ReadOnlySpan<double> KeyAt(int place) => _keys.AsSpan(place * objectives, objectives);

    private int FirstCellAt(int place) => _cellsByEntry[_entryAt[place] * objectives];

    /// <summary>Whether a member that was found dominates a key, or equals it and came before its entry.</summary>
    private bool AnyFoundCovers(int firstMember, ReadOnlySpan<double> key, int ownEntry)
    {
        for (uint words = WordsInUse(_found); words != 0;)
        {
            // One loop over words and members together ends at one place, so it is mispredicted once.
            int word = BitOperations.TrailingZeroCount(words);
            ulong members = _found[word], rest = _found[word] = members & (members - 1);
            words &= words - (rest == 0 ? 1u : 0);
            int place = firstMember + (word * 64) + BitOperations.TrailingZeroCount(members);
            if (DominanceKernels.Compare(KeyAt(place), key) >= (_entryAt[place] < ownEntry ? 0 : 1))
            {
                return true;
            }
        }

        return false;
    }
}
