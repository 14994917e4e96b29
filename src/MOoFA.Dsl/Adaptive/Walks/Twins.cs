using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// Vectors of one length mostly describe the same things, element by element. Where one of them is flags, each flag is
/// taken to switch its twins on, until one is seen to matter while its flag is off.
/// </summary>
internal sealed class Twins
{
    private readonly Stretch[] _vectors;
    private readonly int[] _vectorOf;

    // For each vector: how far on its next twin lies, round a ring, and how far on its switches lie, or 0.
    private readonly int[] _toNext;
    private readonly int[] _toSupposedSwitch;
    private readonly int[] _toSwitch;

    public Twins(Structure structure)
    {
        _vectors = [.. structure.Vectors, default];
        _vectorOf = new int[structure.Cells.Length];
        Array.Fill(_vectorOf, _vectors.Length - 1);
        (_toNext, _toSupposedSwitch, _toSwitch) =
            (new int[_vectors.Length], new int[_vectors.Length], new int[_vectors.Length]);
        bool IsFlags(int v) => !structure.Cells.AsSpan(_vectors[v].Start, _vectors[v].Length).ContainsAnyExcept(2);
        foreach (int[] ring in Enumerable.Range(0, _vectors.Length - 1).GroupBy(v => _vectors[v].Length)
            .SelectMany(alike => alike.Chunk(Most)))
        {
            int flags = Array.FindIndex(ring, IsFlags);
            for (int i = 0; i < ring.Length; i++)
            {
                (int v, int start) = (ring[i], _vectors[ring[i]].Start);
                Array.Fill(_vectorOf, v, start, _vectors[v].Length);
                _toNext[v] = _vectors[ring[(i + 1) % ring.Length]].Start - start;
                _toSupposedSwitch[v] = flags < 0 || IsFlags(v) ? 0 : _vectors[ring[flags]].Start - start;
            }
        }
    }

    /// <summary>The most vectors in one ring.</summary>
    public static int Most => 4;

    public void Reset() => _toSupposedSwitch.CopyTo(_toSwitch, 0);

    /// <summary>The vector that holds a coordinate; empty for a scalar.</summary>
    public Stretch VectorOf(int d) => _vectors[_vectorOf[d]];

    /// <summary>
    /// The same element of the next twin vector, round a ring; the coordinate itself if it has no twin.
    /// </summary>
    public int Next(int d) => d + _toNext[_vectorOf[d]];

    /// <summary>The flag that switches a coordinate on, or the coordinate itself.</summary>
    public int SwitchOf(int d) => d + _toSwitch[_vectorOf[d]];

    public bool IsOff(int d, ReadOnlySpan<double> position) => SwitchOf(d) != d && position[SwitchOf(d)] < 0.5;

    public void DropSwitches(int d) => _toSwitch[_vectorOf[d]] = 0;

    public void Persist(StateChannel state)
    {
        for (int v = 0; v < _vectors.Length; v++)
        {
            _toSwitch[v] = state.Flag(_toSwitch[v] != 0) ? _toSupposedSwitch[v] : 0;
        }
    }
}
