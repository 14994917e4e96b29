using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Archive;

/// <summary>
/// The non-dominated points so far. A point that the index does not reject waits, and waiting points are merged in
/// batches. Merging early changes nothing, because thinning follows the number of offers alone; so reading the front
/// or saving it never alters a run.
/// </summary>
internal sealed class ParetoArchive
{
    private const int MostScanned = 128;
    private const int SmallestDenseCap = 5_000;
    private const int MostValuesReserved = 1 << 21;
    private const int MostEntriesReserved = 1 << 15;

    private readonly Entries _entries;
    private readonly IFrontIndex _index;
    private readonly Thinner _thinner;
    private readonly int _thinningPeriod;
    private readonly int _largestCapacity;
    private int _offersSinceThinning;
    private bool _hasOverflowed;

    public ParetoArchive(int objectives, int rowWidth, int cap, long expectedOffers)
    {
        Cap = cap;
        _entries = new Entries(objectives, rowWidth);
        _index = objectives == 2 ? new Staircase() : new Sieve(objectives);
        _thinner = new Thinner(objectives);
        _thinningPeriod = Math.Max(cap, 64);
        _largestCapacity = cap + _thinningPeriod;
        int affordable = Math.Clamp(MostValuesReserved / rowWidth, 16, MostEntriesReserved);
        Reserve((int)Math.Min(expectedOffers, 2L * affordable >= cap ? _largestCapacity : affordable));
    }

    /// <summary>The size that the archive is thinned to. Between thinnings it may hold up to twice as many.</summary>
    public int Cap { get; }

    /// <summary>The number of points, as of the last <see cref="Merge"/>.</summary>
    public int Count => _entries.Merged;

    public int Capacity => _entries.Capacity;

    public bool IsEmpty => _entries.Count == 0;

    /// <summary>The keys of the merged points, row by row: sorted for two objectives, oldest first otherwise.</summary>
    public ReadOnlySpan<double> Keys => _entries.Keys.AsSpan(0, Count * _entries.Objectives);

    /// <summary>
    /// Whether ordinary offers are wasted work: a large cap has overflowed with six or more objectives, where offers
    /// are dear, and the evaluations that are left will fill it anew.
    /// </summary>
    public bool IsSated(long? evaluationsLeft) =>
        _hasOverflowed && Cap >= SmallestDenseCap && _entries.Objectives > 5 && evaluationsLeft > 2.5 * Cap;

    public ReadOnlySpan<double> Row(int point) => _entries.Row(point);

    public void Clear()
    {
        _entries.Clear();
        (_offersSinceThinning, _hasOverflowed) = (0, false);
    }

    /// <summary>Hands the largest buffers back to the pool. The archive cannot be used afterwards.</summary>
    public void Recycle()
    {
        _entries.Recycle();
        _index.Recycle();
    }

    /// <summary>Whether a point dominates the key.</summary>
    public bool Dominates(ReadOnlySpan<double> key)
    {
        // Waiting points are scanned one by one.
        if (_entries.Count - _entries.Merged > MostScanned + (_entries.Merged / 16))
        {
            Merge();
        }

        bool dominated = _index.Dominates(_entries, key);
        for (int entry = _entries.Merged; !dominated && entry < _entries.Count; entry++)
        {
            dominated = DominanceKernels.Compare(_entries.Key(entry), key) > 0;
        }

        return dominated;
    }

    public void Offer(ReadOnlySpan<double> key, ReadOnlySpan<double> row)
    {
        Add(key, row);
        if (++_offersSinceThinning >= _thinningPeriod)
        {
            _offersSinceThinning = 0;
            Thin();
        }
    }

    /// <summary>Offers a point without counting it toward the next thinning.</summary>
    public void Add(ReadOnlySpan<double> key, ReadOnlySpan<double> row)
    {
        if (_index.Rejects(_entries, key))
        {
            return;
        }

        if (_entries.Count == _entries.Capacity)
        {
            MakeRoom();
            Add(key, row);
            return;
        }

        _entries.Add(key, row);
        if (_entries.Count - _entries.Merged >= Math.Max(_index.FewestToMerge, _entries.Merged))
        {
            Merge();
        }
    }

    public void Merge()
    {
        if (_entries.Count > _entries.Merged)
        {
            _index.Merge(_entries);
        }
    }

    public void Thin()
    {
        Merge();
        if (Count > Cap)
        {
            _entries.Retain(_thinner.Choose(Keys, Cap));
            _index.Rebuild(_entries);
            _hasOverflowed = true;
        }
    }

    /// <summary>
    /// Marks the merged points that thinning would keep, without dropping any. Empty if it would keep all.
    /// </summary>
    public ReadOnlySpan<bool> PreviewThinning() => Count > Cap ? _thinner.Choose(Keys, Cap) : [];

    /// <summary>
    /// The place in the thinning cycle. It is restored after the points were added again, perhaps under a smaller cap.
    /// </summary>
    public void PersistProgress(StateChannel state)
    {
        _offersSinceThinning = Math.Min(state.Int(_offersSinceThinning, 0, int.MaxValue), _thinningPeriod - 1);
        _hasOverflowed = state.Flag(_hasOverflowed);
        Merge();
        if (state.IsReading && Count > Cap + _offersSinceThinning)
        {
            Thin();
        }
    }

    private void MakeRoom()
    {
        Merge();

        // A nearly full archive grows, or it would merge after every few points. Only restoring a larger front can
        // take it past the largest capacity.
        if (Count == Capacity || (Count > Capacity / 4 * 3 && Capacity < _largestCapacity))
        {
            bool nearCap = Capacity < _largestCapacity && 2L * Capacity >= Cap;
            Reserve(nearCap ? _largestCapacity : 2 * Capacity);
            _index.Rebuild(_entries);
        }
    }

    /// <summary>Makes room for that many points. A non-empty archive must rebuild its index afterwards.</summary>
    public void Reserve(int capacity)
    {
        _entries.Reserve(capacity);
        _index.Reserve(capacity);
        if (capacity > Cap)
        {
            _thinner.Reserve(capacity);
        }
    }
}
