using System.Numerics;
using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Kernels;

namespace MOoFA.Space;

/// <summary>
/// Keeps evaluations from being spent twice on a discrete point. A small space has one bit for each of its points; a
/// large or mixed one has a cache of the hashes of recent points.
/// </summary>
internal sealed class SeenPoints
{
    private const int LargestExactSpace = 1 << 22;
    private const int CachedHashes = 1 << 16;
    private const int Attempts = 12;

    private ulong[] _words = [];
    private SearchSpace _space;
    private int _exactSize;
    private int _seen;

    public SeenPoints(SearchSpace space)
    {
        _space = space;
        Reset(space);
    }

    public bool IsExhausted => _exactSize > 0 && _seen == _exactSize;

    public void Reset(SearchSpace space)
    {
        _space = space;
        _exactSize = space.Size <= LargestExactSpace ? (int)space.Size : 0;
        _seen = 0;
        int words = _exactSize > 0 ? (_exactSize + 63) / 64 : space.HasDiscrete ? CachedHashes : 0;
        _words = _words.Length == words ? _words : new ulong[words];
        Array.Clear(_words);
    }

    /// <summary>
    /// Moves a position until it is a new point, if need be, and records it. The space must not be exhausted.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public void MakeNew(RandomSource random, Span<double> position)
    {
        for (int attempt = 0; attempt < Attempts; attempt++)
        {
            if (Add(position))
            {
                return;
            }

            _space.Redraw(random, position, random.Next(_space.Dimensions));
        }

        if (_exactSize > 0)
        {
            MoveToUnseen(random.Next(_words.Length), position);
        }

        Add(position);
    }

    /// <summary>Records a position, and returns whether it is new.</summary>
    [MethodImpl(Lanes.Hot)]
    public bool Add(ReadOnlySpan<double> position)
    {
        if (_exactSize > 0)
        {
            long index = IndexOf(position);
            ref ulong word = ref _words[index / 64];
            bool isNew = (word & (1UL << (int)index)) == 0;
            word |= 1UL << (int)index;
            _seen += isNew ? 1 : 0;
            return isNew;
        }

        Axis[] axes = _space.Axes;
        ulong hash = 1;
        for (int d = 0; d < axes.Length; d++)
        {
            long value = axes[d].Levels > 0
                ? axes[d].LevelAt(position[d])
                : BitConverter.DoubleToInt64Bits(position[d] + 0.0);
            hash = RandomSource.Mix(hash + (ulong)value + 1);
        }

        return Remember(hash);
    }

    /// <summary>
    /// Takes back a point that will not be evaluated after all, so that the space is not taken for used up.
    /// </summary>
    public void Forget(ReadOnlySpan<double> position)
    {
        if (_exactSize > 0)
        {
            long index = IndexOf(position);
            _seen -= (int)(_words[index / 64] >> (int)index) & 1;
            _words[index / 64] &= ~(1UL << (int)index);
        }
    }

    public void SaveExact(StateWriter writer) => writer.Write<ulong>(_exactSize > 0 ? _words : []);

    public void RestoreExact(StateReader reader)
    {
        if (_exactSize > 0)
        {
            reader.Read<ulong>(_words);
            StateReader.Expect(_exactSize % 64 == 0 || _words[^1] >> (_exactSize % 64) == 0);
            _seen = _words.Sum(BitOperations.PopCount);
        }
    }

    /// <summary>Writes the cached hashes, the oldest of each set first.</summary>
    public void SaveRecent(StateWriter writer)
    {
        ReadOnlySpan<ulong> hashes = _exactSize > 0 ? [] : _words;
        writer.Write(hashes.Length - hashes.Count(0UL));
        for (int i = hashes.Length - 1; i >= 0; i--)
        {
            if (hashes[i] != 0)
            {
                writer.Write(hashes.Slice(i, 1));
            }
        }
    }

    public void RestoreRecent(StateReader reader)
    {
        for (int left = reader.ReadInt(0, _exactSize > 0 ? 0 : _words.Length); left > 0; left--)
        {
            Remember(reader.Read<ulong>());
        }
    }

    [MethodImpl(Lanes.Inline)]
    private long IndexOf(ReadOnlySpan<double> position)
    {
        Axis[] axes = _space.Axes;
        long index = 0;
        for (int d = 0; d < axes.Length; d++)
        {
            index = (index * axes[d].Levels) + axes[d].LevelAt(position[d]);
        }

        return index;
    }

    /// <summary>Each set holds its four latest hashes, so a point that was just seen survives a collision.</summary>
    [MethodImpl(Lanes.Inline)]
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

        for (int d = _space.Dimensions - 1; d >= 0; d--)
        {
            (index, long level) = Math.DivRem(index, _space.Axes[d].Levels);
            position[d] = _space.Axes[d].CentreOf(level);
        }
    }
}
