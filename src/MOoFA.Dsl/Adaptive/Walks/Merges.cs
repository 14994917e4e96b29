using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// A walk can go to only one trial of a batch. So that the other gains are not lost, they are added to that one, and
/// tried in the next batch: one more, two, up to four, and all.
/// </summary>
internal sealed class Merges(int stride)
{
    private const int Most = 4;

    private readonly double[] _positions = new double[Most * stride];
    private readonly double[] _draft = new double[stride];
    private int _added;

    public int Count { get; private set; }

    /// <summary>The position that steps are added to.</summary>
    public Span<double> Draft => _draft;

    /// <summary>The boldest comes first.</summary>
    public ReadOnlySpan<double> this[int index] => _positions.AsSpan((Count - 1 - index) * stride, stride);

    public void Clear() => Count = _added = 0;

    /// <summary>Takes note that a step was added to the draft.</summary>
    public void Keep()
    {
        Count = Math.Min(Most, _added == 0 ? 1 : 2 + int.Log2(_added));
        _added++;
        _draft.CopyTo(_positions, (Count - 1) * stride);
    }

    public void Persist(StateChannel state)
    {
        Count = state.Int(Count, 0, Most);
        state.Position(_positions.AsSpan(0, Count * stride));
    }
}
