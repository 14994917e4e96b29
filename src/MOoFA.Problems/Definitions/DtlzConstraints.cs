using static System.Math;

namespace MOoFA.Problems;

/// <summary>
/// What Jain and Deb's C-DTLZ problems limit in three objectives, and Li, Chen, Fu and Yao's DC-DTLZ in the variables.
/// </summary>
internal static class DtlzConstraints
{
    /// <summary>The least that DC1 allows of <see cref="Stripes"/>.</summary>
    public const double NarrowStripe = 0.95;

    /// <summary>The least that DC3 allows of <see cref="Stripes"/>.</summary>
    public const double WideStripe = 0.5;

    public static double SquaredLength(ReadOnlySpan<double> f) => (f[0] * f[0]) + (f[1] * f[1]) + (f[2] * f[2]);

    /// <summary>The caps are centred on the unit sphere: one on each axis, and one on the diagonal.</summary>
    public static double SquaredDistanceToNearestCap(ReadOnlySpan<double> f) =>
        SquaredLength(f) + 1 - (2 * Max(Max(f[0], f[1]), Max(f[2], (f[0] + f[1] + f[2]) / Sqrt(3))));

    /// <summary>The sum of the objectives, with each in turn doubled.</summary>
    public static void TiltedSums(ReadOnlySpan<double> f, Span<double> c)
    {
        for (int i = 0; i < f.Length; i++)
        {
            c[i] = f[0] + f[1] + f[2] + f[i];
        }
    }

    /// <summary>The sum of the squared objectives, with each in turn halved first.</summary>
    public static void StretchedSquares(ReadOnlySpan<double> f, Span<double> c)
    {
        for (int i = 0; i < f.Length; i++)
        {
            c[i] = SquaredLength(f) - (0.75 * f[i] * f[i]);
        }
    }

    public static double Stripes(double value) => Cos(5 * PI * value);

    /// <summary>The greatest position up to 1 at which <see cref="Stripes"/> reaches a level.</summary>
    public static double EndOfLastStripe(double level) => 0.8 + (Acos(level) / (5 * PI));

    public static void WaveAndDecay(double g, Span<double> c) => (c[0], c[1]) = (Cos(3 * PI * g / 100), Exp(-g / 100));
}
