using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Maps a range of finite numbers onto [0, last]. It never reverses the order of two numbers, and never overflows.
/// </summary>
internal readonly struct Grid
{
    private readonly double _halfLeast;
    private readonly double _factor;
    private readonly double _last;

    public Grid(double least, double most, double last)
    {
        _halfLeast = least / 2;
        double factor = last / ((most / 2) - _halfLeast);
        _factor = double.IsFinite(factor) ? factor : 0;
        _last = last;
    }

    /// <summary>The grid over one objective of some row-major points.</summary>
    public static Grid Over(ReadOnlySpan<double> points, int objectives, int objective, double last)
    {
        double least = double.MaxValue, most = double.MinValue;
        for (int i = objective; i < points.Length; i += objectives)
        {
            (least, most) = (double.MinNative(least, points[i]), double.MaxNative(most, points[i]));
        }

        return new Grid(least, most, last);
    }

    /// <summary>Where the value lies; below 0 or past the last for one outside the range.</summary>
    public double PlaceOf(double value) => ((value * 0.5) - _halfLeast) * _factor;

    public uint CellOf(double value) =>
        (uint)(int)double.MinNative(double.MaxNative(PlaceOf(value), 0), _last);
}
