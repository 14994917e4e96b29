using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// Turns random bits into draws. The heavy-tailed laws use rational quantile functions, because the library's vector
/// logarithm and tangent round differently from one instruction set to the next.
/// </summary>
internal static class Draws
{
    private const ulong One = 0x3FF0000000000000;
    private const double CauchySlope = Math.PI / 2;
    private const double CauchyBend = (Math.PI / 2) - (4 / Math.PI);

    /// <summary>Uniform in (0, 1), from the high 52 bits. It is never 0, 1 or exactly one half.</summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Uniform(Vector512<ulong> bits) =>
        ((bits >>> 12) | Vector512.Create(One)).AsDouble() - Vector512.Create(1 - (1.0 / (1L << 53)));

    /// <summary>A mask that is set in each lane with chance one half, independent of <see cref="Uniform"/>.</summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Coin(Vector512<ulong> bits) => ((bits << 63).AsInt64() >> 63).AsDouble();

    /// <summary>The standard Cauchy quantile of a number in [0, 1), to within 0.4%. It is always finite.</summary>
    [MethodImpl(Inline)]
    public static double Cauchy(double quantile)
    {
        double v = ((quantile * 2) - 1) * (1 - 1e-15);
        return v * (CauchySlope - (v * v * CauchyBend)) / (1 - (v * v));
    }

    /// <summary>
    /// Standard Lévy, 1/N(0,1)², with a random sign. Within 0.6% for all but the smallest 0.05% of draws.
    /// </summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Levy(Vector512<ulong> bits)
    {
        Vector512<double> u = Uniform(bits);
        Vector512<double> square = u * u;
        Vector512<double> s = Vector512<double>.One - square;
        Vector512<double> above = Cubic(s, 0.0712997616, 30.0947626, 662.54569, 1129.98613);
        Vector512<double> below = Cubic(s, 1, 227.102345, 2148.2357, 488.530585);
        return (above / (below * square)) ^ (bits << 63).AsDouble();
    }

    /// <summary>Fills the start of a padded row with uniform draws, and its padding with zeros.</summary>
    [MethodImpl(Hot)]
    public static void FillUniform(this RandomSource random, int count, Span<double> row)
    {
        Require(row.Length % Doubles == 0);
        for (int i = 0; i < row.Length; i += Doubles)
        {
            Store(Uniform(random.NextBlock()), row, i);
        }

        row[count..].Clear();
    }

    /// <summary>
    /// Like <see cref="FillUniform"/>, with draws of mean 0 and variance 1 that stand in for normal ones.
    /// </summary>
    [MethodImpl(Hot)]
    public static void FillTriangular(this RandomSource random, int count, Span<double> row)
    {
        Require(row.Length % Doubles == 0);
        for (int i = 0; i < row.Length; i += Doubles)
        {
            Store((Uniform(random.NextBlock()) - Uniform(random.NextBlock())) * Math.Sqrt(6), row, i);
        }

        row[count..].Clear();
    }

    [MethodImpl(Inline)]
    private static Vector512<double> Cubic(Vector512<double> x, double c0, double c1, double c2, double c3) =>
        (((((x * c3) + Vector512.Create(c2)) * x) + Vector512.Create(c1)) * x) + Vector512.Create(c0);
}
