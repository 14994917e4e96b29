using System.Numerics;

namespace MOoFA.Analysis;

/// <summary>
/// An ordered set of small integers: a bit each, under a smaller set of the words that are not empty.
/// </summary>
internal sealed class RankSet
{
    private ulong[] _words = [];
    private RankSet? _occupied;

    public void Reset(int capacity)
    {
        int words = (capacity + 63) / 64;
        if (_words.Length < words)
        {
            _words = new ulong[words];
            _occupied = words > 1 ? new RankSet() : null;
        }

        _words.AsSpan(0, words).Clear();
        _occupied?.Reset(words);
    }

    public void Add(int rank)
    {
        _words[rank / 64] |= 1UL << rank;
        _occupied?.Add(rank / 64);
    }

    public void Remove(int rank)
    {
        if ((_words[rank / 64] &= ~(1UL << rank)) == 0)
        {
            _occupied?.Remove(rank / 64);
        }
    }

    /// <summary>The smallest member above a rank. There must be one.</summary>
    public int After(int rank)
    {
        int word = rank / 64;
        ulong bits = _words[word] & (~1UL << rank);
        if (bits == 0)
        {
            word = _occupied!.After(word);
            bits = _words[word];
        }

        return (word * 64) + BitOperations.TrailingZeroCount(bits);
    }

    /// <summary>The largest member below a rank. There must be one.</summary>
    public int Before(int rank)
    {
        int word = rank / 64;
        ulong bits = _words[word] & ((1UL << rank) - 1);
        if (bits == 0)
        {
            word = _occupied!.Before(word);
            bits = _words[word];
        }

        return (word * 64) + BitOperations.Log2(bits);
    }
}
