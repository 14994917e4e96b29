using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Orders points along a Z-shaped space-filling curve, on which neighbours are mostly near in every objective.
/// </summary>
internal sealed class ZOrder
{
    private const int CodeBits = 24;

    private readonly int _objectives;
    private readonly int _used;
    private readonly uint[] _spread;
    private ulong[] _codes = [];
    private ulong[] _scratch = [];

    public ZOrder(int objectives)
    {
        _objectives = objectives;
        _used = Math.Min(objectives, CodeBits);
        _spread = new uint[1 << Math.Min(CodeBits / _used, 8)];
        for (int cell = 1; cell < _spread.Length; cell++)
        {
            _spread[cell] = (_spread[cell >> 1] << _used) | ((uint)cell & 1);
        }
    }

    public void Reserve(int capacity)
    {
        _codes = Buffers.Grow(_codes, capacity);
        _scratch = Buffers.Grow(_scratch, capacity);
    }

    /// <summary>
    /// Returns the points in curve order, each as its index in the low 32 bits. Valid until the next call.
    /// </summary>
    public ReadOnlySpan<ulong> Sort(ReadOnlySpan<double> points)
    {
        Span<ulong> codes = _codes.AsSpan(0, points.Length / _objectives);
        for (int i = 0; i < codes.Length; i++)
        {
            codes[i] = (uint)i;
        }

        uint[] spread = _spread;
        for (int k = 0; k < _used; k++)
        {
            var grid = Grid.Over(points, _objectives, k, spread.Length - 0.001);
            for (int i = 0, at = k; i < codes.Length; i++, at += _objectives)
            {
                codes[i] |= (ulong)spread[grid.CellOf(points[at])] << (32 + k);
            }
        }

        return RadixSort.ByHighHalf(codes, _scratch, CodeBits);
    }
}
