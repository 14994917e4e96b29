using System.Numerics;
using MOoFA.Kernels;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Space;

/// <summary>
/// Keeps evaluations from being spent twice on a point. A small space has one bit for each of its points; any other
/// has the hashes of the latest points' values.
/// </summary>
internal sealed class SeenPoints(SearchSpace space, long? maxEvaluations)
{
    private const int LargestExactSpace = 1 << 22;
    private const int NearAttempts = 12;
    private const int FarAttempts = 52;
    private const int NudgeOctaves = 12;
    private const int RowsAtOnce = 24;

    private readonly HashWindow _recent = new(maxEvaluations ?? long.MaxValue);
    private ulong[] _words = [];
    private int _exactSize;
    private int _seen;

    public bool IsExhausted => _exactSize > 0 && _seen == _exactSize;

    public void Reset()
    {
        _exactSize = space.Size <= LargestExactSpace ? (int)space.Size : 0;
        int words = (_exactSize + 63) / 64;
        if (_words.Length != words)
        {
            _words = new ulong[words];
        }
        else if (_seen > 0)
        {
            Array.Clear(_words);
        }

        _seen = 0;
        _recent.Clear();
    }

    /// <summary>
    /// Decodes positions that lie one after another into a table's rows, moves each until it is a new point, and
    /// records it. Returns how many it did before the space was exhausted.
    /// </summary>
    public int DecodeNew(RandomSource random, Span<double> positions, DesignTable table)
    {
        (int stride, int count) = (space.Stride, positions.Length / space.Stride);
        Span<ulong> names = stackalloc ulong[RowsAtOnce];
        for (int first = 0; first < count; first += RowsAtOnce)
        {
            // Each pass is a loop of its own, so that its rows wait for memory together.
            int rows = Math.Min(RowsAtOnce, count - first);
            for (int row = first; row < first + rows; row++)
            {
                space.Decode(positions.Slice(row * stride, stride), table.PaddedRow(row));
            }

            for (int row = first; row < first + rows; row++)
            {
                names[row - first] = NameOf(positions.Slice(row * stride, stride), table.Row(row));
                _recent.Prefetch(names[row - first]);
            }

            for (int row = first; row < first + rows; row++)
            {
                if (IsExhausted)
                {
                    return row;
                }

                if (!Add(names[row - first]))
                {
                    MakeNew(random, positions.Slice(row * stride, stride), table.PaddedRow(row));
                }
            }
        }

        return count;
    }

    /// <summary>Decodes a position into a padded row, and returns whether that point is new. Records nothing.</summary>
    public bool IsNew(Span<double> position, Span<double> row)
    {
        space.Decode(position, row);
        ulong name = NameOf(position, row);
        return _exactSize == 0 ? !_recent.Contains(name) : (_words[name / 64] & (1UL << (int)name)) == 0;
    }

    /// <summary>Records a position with the values at it, and returns whether they are new.</summary>
    public bool Add(ReadOnlySpan<double> position, ReadOnlySpan<double> row) => Add(NameOf(position, row));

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

    public void PersistRecent(StateChannel state) => _recent.Persist(state);

    public void Recycle() => _recent.Recycle();

    /// <summary>A point's number in a small space, and its hash in any other.</summary>
    private ulong NameOf(ReadOnlySpan<double> position, ReadOnlySpan<double> row) =>
        _exactSize == 0 ? HashKernels.Hash(row[..space.Definition.VariableCount]) : (ulong)space.NumberOf(position);

    private bool Add(ulong name)
    {
        if (_exactSize == 0)
        {
            return _recent.Add(name);
        }

        ref ulong word = ref _words[name / 64];
        bool isNew = (word & (1UL << (int)name)) == 0;
        word |= 1UL << (int)name;
        _seen += isNew ? 1 : 0;
        return isNew;
    }

    /// <summary>
    /// Moves a repeat until it is new, and records it. It stays one only where bounds hold so few numbers that random
    /// points are all repeats too.
    /// </summary>
    private void MakeNew(RandomSource random, Span<double> position, Span<double> row)
    {
        for (int attempt = 0; attempt < NearAttempts + FarAttempts; attempt++)
        {
            if (attempt < NearAttempts)
            {
                Nudge(random, position);
            }
            else if (_exactSize > 0)
            {
                MoveToUnseen(random.Next(_words.Length), position);
            }
            else
            {
                space.Draw(random, position);
            }

            space.Decode(position, row);
            if (Add(position, row))
            {
                return;
            }
        }
    }

    /// <summary>Changes one coordinate a little: a search repeats a point because it is a good one.</summary>
    private void Nudge(RandomSource random, Span<double> position)
    {
        int d = random.Next(space.Dimensions);
        if (space.Textures[d] != Texture.Continuous)
        {
            space.Redraw(random, position, d);
            return;
        }

        double step = (random.NextUnit() - 0.5) / (2 << random.Next(NudgeOctaves));
        position[d] += position[d] + step is >= 0 and <= 1 ? step : -step;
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
