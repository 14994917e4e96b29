using MOoFA.Kernels;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Evidence;

/// <summary>
/// Stretches of consecutive evaluations. The first is kept, since it spreads over the space. Later ones are only
/// searched for <see cref="LoneChanges"/>, and only until every variable has been seen to matter.
/// </summary>
internal sealed class RowSample
{
    private const int MostValues = 1 << 17;
    private const int CloseWatchUntil = 50_000;

    private readonly int _width;
    private readonly int _length;
    private double[] _rows;
    private int _count;
    private long _resumeAt;

    public RowSample(ProblemDefinition definition)
    {
        _width = definition.RowWidth;
        _length = Math.Clamp(MostValues / _width, 1, LoneChanges.MostRows);
        _rows = Buffers.Borrow<double>([], 2 * _length * _width);
        Changes = new LoneChanges(definition);
    }

    /// <summary>The run's first evaluations, row by row. A failed one has outputs that are not finite.</summary>
    public ReadOnlySpan<double> Opening => _rows.AsSpan(0, Math.Min(_count, _length) * _width);

    /// <summary>What the complete stretches have shown.</summary>
    private LoneChanges Changes { get; set; }

    private ReadOnlySpan<double> Unfinished =>
        _rows.AsSpan(0, _count * _width)[(_count < _length ? 0 : Opening.Length)..];

    public void Reset(ProblemDefinition definition)
    {
        (_count, _resumeAt) = (0, 0);
        Changes.Reset(definition);
    }

    public bool Wants(long evaluation) => evaluation >= _resumeAt;

    public void Add(ReadOnlySpan<double> row, long evaluation)
    {
        row.CopyTo(_rows.AsSpan(_count++ * _width));
        if (_count == _length || _count == 2 * _length)
        {
            Changes.Search(_rows.AsSpan((_count - _length) * _width, _length * _width));
            _count = _length;
            _resumeAt = Changes.AllMatter ? long.MaxValue
                : !Changes.HasSuspect ? 4 * evaluation
                : evaluation < CloseWatchUntil ? evaluation
                : evaluation + (evaluation / 4);
        }
    }

    /// <summary>What all stretches have shown, the unfinished one included.</summary>
    public LoneChanges FindChanges()
    {
        LoneChanges changes = Changes.Copy();
        changes.Search(Unfinished);
        return changes;
    }

    public RowSample Copy()
    {
        var copy = (RowSample)MemberwiseClone();
        (copy._rows, copy.Changes) = (_rows.AsSpan(0, _count * _width).ToArray(), Changes.Copy());
        return copy;
    }

    /// <summary>Hands the buffer back to the pool. The sample cannot be used afterwards.</summary>
    public void Recycle() => Buffers.GiveBack(ref _rows);

    public void Persist(StateChannel state, SearchSpace space)
    {
        _resumeAt = state.Raw(_resumeAt);
        _count = state.Int(_count, 0, (2 * _length) - 1);
        for (int row = 0; row < _count; row++)
        {
            state.InfeasibleRow(_rows.AsSpan(row * _width, _width), space);
        }

        Changes.Persist(state);
    }
}
