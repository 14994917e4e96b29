using MOoFA.Kernels;

namespace MOoFA.Surrogate.Models;

/// <summary>Which side of a warp's centre is squeezed by a logarithm.</summary>
[Flags]
internal enum Squeeze
{
    None = 0,
    Above = 1,
    Below = 2,
    Both = Above | Below,
}

/// <summary>A rising map from an output to the scale on which it is modelled.</summary>
internal readonly record struct Warp(Squeeze Sides, double Centre, double Unit)
{
    public const int MostCandidates = 10;
    public const double SmallestUnit = 1e-300;

    private const double Farthest = 1e60;

    private static readonly double _logOfQuarter = PortableMath.Log(0.25);

    /// <summary>
    /// Where the logarithm turns into a straight line, on the side that is not squeezed. Unless its pole is at 0, that
    /// is at the centre: a pole just past the best value would deny that there are better ones.
    /// </summary>
    private double Knee => Math.Abs(Centre) == Unit ? 0.25 : 1;

    private double AtKnee => Knee < 1 ? _logOfQuarter : 0;

    /// <summary>
    /// Lists the warps to try on some values, and returns how many: none, the plain logarithm, logarithms from either
    /// end, and from a constraint's limit both ways.
    /// </summary>
    public static int ListCandidates(double least, double median, double most, double threshold, Span<Warp> list)
    {
        double limit = Math.Clamp(threshold, least, most), gap = Math.Abs(median - limit);
        ReadOnlySpan<Warp> warps =
        [
            new(Squeeze.None, median, most - least),
            new(Squeeze.Above, least, least), new(Squeeze.Below, most, -most),
            new(Squeeze.Above, least, 3 * (median - least)), new(Squeeze.Below, most, 3 * (most - median)),
            new(Squeeze.Above, least, 0.5 * (median - least)), new(Squeeze.Below, most, 0.5 * (most - median)),
            new(Squeeze.Above, least, 0.1 * (median - least)),
            new(Squeeze.Both, limit, gap), new(Squeeze.Both, limit, 0.2 * gap),
        ];
        int count = 0;
        foreach (Warp warp in warps)
        {
            // A logarithm would make any output look likely by magnifying a value that rounding has left near 0.
            if (warp.Unit >= Math.Max(SmallestUnit, 1e-9 * Math.Abs(median - warp.Centre)))
            {
                list[count++] = warp;
            }
        }

        return count;
    }

    public double Apply(double value)
    {
        double t = Offset(value), sign = SignAt(t), x = 1 + (sign * t);
        return Sides == Squeeze.None ? t : sign * (x > Knee ? PortableMath.Log(x) : AtKnee + (x / Knee) - 1);
    }

    public double Undo(double warped)
    {
        double sign = SignAt(warped), z = Math.Min(sign * warped, 130);
        double t = Sides == Squeeze.None
            ? warped
            : sign * ((z > AtKnee ? PortableMath.Exp(z) : Knee * (z - AtKnee + 1)) - 1);
        return Math.Clamp(Centre + (t * Unit), -Observations.Largest, Observations.Largest);
    }

    /// <summary>How much of the output a unit of the warped scale stands for, near a value.</summary>
    public double StretchAt(double value) =>
        Unit * (Sides == Squeeze.None ? 1 : Math.Max(Knee, 1 + (SignAt(Offset(value)) * Offset(value))));

    private double Offset(double value) => Math.Clamp((value - Centre) / Unit, -Farthest, Farthest);

    private double SignAt(double offset) => Sides == Squeeze.Below || (Sides == Squeeze.Both && offset < 0) ? -1 : 1;
}
