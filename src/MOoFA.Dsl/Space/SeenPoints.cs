using System.Numerics;
using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Space;

/// <summary>
/// Keeps evaluations from being spent twice on a discrete point. A small space has one bit for each of its points; a
/// large or mixed one has a cache of the hashes of recent points.
/// </summary>
internal sealed class SeenPoints(SearchSpace space)
{
    private const int LargestExactSpace = 1 << 22;
    private const int CachedHashes = 1 << 16;
    private const int Attempts = 12;

    private ulong[] _words = [];
    private int _exactSize;
    private int _seen;

    public bool IsExhausted => _exactSize > 0 && _seen == _exactSize;

    public void Reset()
    {
        _exactSize = space.Size <= LargestExactSpace ? (int)space.Size : 0;
        _seen = 0;
        int words = _exactSize > 0 ? (_exactSize + 63) / 64 : space.HasDiscrete ? CachedHashes : 0;
        _words = _words.Length == words ? _words : new ulong[words];
        Array.Clear(_words);
    }

    /// <summary>
    /// Moves a position until it is a new point, if need be, and records it. The space must not be exhausted.
    /// </summary>
    public void MakeNew(RandomSource random, Span<double> position)
    {
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (Add(position))
            {
                return;
            }

            space.Redraw(random, position, random.Next(space.Dimensions));
        }

        if (_exactSize > 0)
        {
            MoveToUnseen(random.Next(_words.Length), position);
        }

        Add(position);
    }

    /// <summary>Records a position, and returns whether it is new.</summary>
    public bool Add(ReadOnlySpan<double> position)
    {
        if (_exactSize > 0)
        {
            long index = space.NumberOf(position);
            ref ulong word = ref _words[index / 64];
            bool isNew = (word & (1UL << (int)index)) == 0;
            word |= 1UL << (int)index;
            _seen += isNew ? 1 : 0;
            return isNew;
        }

        return Remember(space.Hash(position));
    }

    /// <summary>
    /// Takes back a point that will not be evaluated after all, so that the space is not taken for used up.
    /// </summary>
    public void Forget(ReadOnlySpan<double> position)
    {
        if (_exactSize > 0)
        {
            long index = space.NumberOf(position);
            _seen -= (int)(_words[index / 64] >> (int)index) & 1;
            _words[index / 64] &= ~(1UL << (int)index);
        }
    }

    public void PersistExact(StateChannel state)
    {
        if (_exactSize > 0)
        {
            state.Raw<ulong>(_words);
            state.Expect(_exactSize % 64 == 0 || _words[^1] >> (_exactSize % 64) == 0);
            _seen = _words.Sum(BitOperations.PopCount);
        }
    }

    /// <summary>The cached hashes, the oldest of each set first.</summary>
    public void PersistRecent(StateChannel state)
    {
        ReadOnlySpan<ulong> hashes = _exactSize > 0 ? [] : _words;
        int next = hashes.Length;
        for (int left = state.Int(hashes.Length - hashes.Count(0UL), 0, hashes.Length); left > 0; left--)
        {
            if (state.IsReading)
            {
                Remember(state.Raw(0UL));
            }
            else
            {
                next = hashes[..next].LastIndexOfAnyExcept(0UL);
                state.Raw(hashes[next]);
            }
        }
    }

    /// <summary>Each set holds its four latest hashes, so a point that was just seen survives a collision.</summary>
    private bool Remember(ulong hash)
    {
        Span<ulong> set = _words.AsSpan((int)(hash % CachedHashes) & ~3, 4);
        if (set.Contains(hash))
        {
            return false;
        }

        (set[3], set[2], set[1], set[0]) = (set[2], set[1], set[0], hash);
        return true;
    }

    private void MoveToUnseen(int word, Span<double> position)
    {
        long index;
        while (_words[word] == ulong.MaxValue
            || (index = (word * 64L) + BitOperations.TrailingZeroCount(~_words[word])) >= _exactSize)
        {
            word = (word + 1) % _words.Length;
        }

        space.MoveToNumber(index, position);
    }
}
