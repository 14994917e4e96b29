using System.Numerics;
using System.Runtime.CompilerServices;
using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Space;

/// <summary>
/// Exactly the latest hashes. They lie in a ring, each linked to the one before it in its bucket. A link to a hash
/// that has left the window ends its chain, so nothing is ever removed or cleared. A bucket also has a few marks of the
/// hashes in its chain, which spare most new hashes the walk along it.
/// </summary>
internal sealed class HashWindow
{
    public const int Longest = 1 << 16;

    private readonly int _capacity;
    private ulong[] _hashes;
    private uint[] _links;
    private ulong[] _buckets;

    // The serial number of the latest hash. It may wrap: a stale link then leads only to other hashes in the window.
    private uint _latest;
    private int _count;

    /// <summary>Takes room for that many hashes, or for <see cref="Longest"/>.</summary>
    public HashWindow(long expected)
    {
        _capacity = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Min(expected, Longest));
        (_hashes, _links) = (Buffers.Borrow<ulong>([], _capacity), Buffers.Borrow<uint>([], _capacity));
        _buckets = Buffers.Borrow<ulong>([], _capacity);
        Array.Clear(_buckets, 0, _capacity);
    }

    public void Clear() => _count = 0;

    public bool Contains(ulong hash) => (~BucketOf(hash).Marks & MarksOf(hash)) == 0 && IsInChain(hash);

    /// <summary>Announces that a hash is about to be added.</summary>
    public void Prefetch(ulong hash) => Buffers.Prefetch(ref BucketOf(hash));

    /// <summary>Adds a hash unless it is there, and returns whether it was new.</summary>
    public bool Add(ulong hash)
    {
        if (Contains(hash))
        {
            return false;
        }

        ref Bucket bucket = ref BucketOf(hash);
        uint liveMarks = bucket.Marks & (uint)-(_latest - bucket.Latest < (uint)_count ? 1 : 0);
        int slot = Slot(++_latest);
        (_hashes[slot], _links[slot], bucket) = (hash, bucket.Latest, new Bucket(_latest, liveMarks | MarksOf(hash)));
        _count = Math.Min(_count + 1, _capacity);
        return true;
    }

    /// <summary>Carries the hashes, the oldest first. The window must be empty before reading.</summary>
    public void Persist(StateChannel state)
    {
        for (int age = state.Int(_count, 0, Longest) - 1; age >= 0; age--)
        {
            ulong hash = state.Raw(_hashes[Slot(_latest - (uint)age)]);
            state.Expect(!state.IsReading || Add(hash));
        }
    }

    /// <summary>Gives the buffers to the next window. This one must not be used again.</summary>
    public void Recycle()
    {
        Buffers.GiveBack(ref _hashes);
        Buffers.GiveBack(ref _links);
        Buffers.GiveBack(ref _buckets);
    }

    private static uint MarksOf(ulong hash) => (1u << (int)hash) | (1u << ((int)hash >> 5));

    private bool IsInChain(ulong hash)
    {
        for (uint serial = BucketOf(hash).Latest, youngest = 0; ; serial = _links[Slot(serial)])
        {
            uint age = _latest - serial;
            if (age >= (uint)_count || age < youngest)
            {
                return false;
            }

            if (_hashes[Slot(serial)] == hash)
            {
                return true;
            }

            youngest = age + 1;
        }
    }

    private int Slot(uint serial) => (int)serial & (_capacity - 1);

    private ref Bucket BucketOf(ulong hash) => ref Unsafe.As<ulong, Bucket>(ref _buckets[Slot((uint)(hash >> 32))]);

    private readonly record struct Bucket(uint Latest, uint Marks);
}
