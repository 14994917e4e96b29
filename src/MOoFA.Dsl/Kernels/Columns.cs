using System.Runtime.CompilerServices;

namespace MOoFA.Kernels;

/// <summary>
/// Points stored one objective at a time, so that a block holds the same objective of several points.
/// </summary>
internal readonly struct Columns<T>
    where T : unmanaged
{
    public Columns(int width, int capacity)
    {
        Width = width;

        // One spare block lets a kernel read a window that starts at any point.
        Stride = Lanes.Pad(capacity, Lanes.Floats) + Lanes.Floats;
        Values = new T[width * Stride];
    }

    public T[] Values { get; }

    public int Width { get; }

    public int Stride { get; }

    public ref T this[int column, int point]
    {
        [MethodImpl(Lanes.Inline)]
        get => ref Values[(column * Stride) + point];
    }

    [MethodImpl(Lanes.Inline)]
    public Span<T> Column(int column, int count) => Values.AsSpan(column * Stride, count);
}
