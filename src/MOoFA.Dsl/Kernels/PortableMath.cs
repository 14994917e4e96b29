using System.Runtime.CompilerServices;

namespace MOoFA.Kernels;

/// <summary>
/// Functions that give the same bits on every machine. Those of <see cref="Math"/> call the C library, whose last bit
/// depends on its version and on the processor. These use only the operations that IEEE 754 rounds exactly.
/// </summary>
internal static class PortableMath
{
    // The high part has 32 bits, so its product with any exponent is exact.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;
    private const double Log2E = 1.4426950408889634;

    // Adding it rounds a number to a whole one, which is left in the low bits.
    private const double Rounder = 3L << 51;
    private const double SmallestNormal = 2.2250738585072014E-308;
    private const long RootOfHalf = 0x3FE6A09E667F3BCD;

    /// <summary>e to a power, within one unit in the last place.</summary>
    public static double Exp(double x) => Exp(x, 0);

    /// <summary>The natural logarithm, within one unit in the last place.</summary>
    [MethodImpl(Lanes.Hot)]
    public static double Log(double x)
    {
        if (!(x > 0 && x < double.PositiveInfinity))
        {
            return x == 0 ? double.NegativeInfinity : x > 0 ? x : double.NaN;
        }

        // ln(1 + f) = 2 atanh(s), arranged so that the rounding of s touches only the smallest term.
        (double exponent, double f) = Reduce(x);
        double s = f / (2 + f);
        double half = f * f / 2;
        return (exponent * Ln2High) + (f - (half - ((s * (half + AtanhTail(s * s))) + (exponent * Ln2Low))));
    }

    /// <summary>
    /// A power of a base that is not negative; NaN for one that is. Within one unit in the last place, and one more
    /// for each factor of 10^10 between the result and 1.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public static double Pow(double x, double y)
    {
        if (y == 0 || x == 1)
        {
            return 1;
        }

        if (!(x > 0 && x < double.PositiveInfinity && Math.Abs(y) < 1e20))
        {
            return Exp(y * Log(x));
        }

        // Exp magnifies the error of its argument, so the logarithm is carried in two parts.
        (double exponent, double f) = Reduce(x);
        (double divisor, double divisorLow) = ExactSum(2, f);
        double s = f / divisor;
        (double back, double backLow) = ExactProduct(s, divisor);
        double sLow = (f - back - backLow - (s * divisorLow)) / divisor;
        (double head, double headLow) = ExactSum(exponent * Ln2High, 2 * s);
        double rest = headLow + (exponent * Ln2Low) + (2 * sLow * (1 + (s * s))) + (s * AtanhTail(s * s));
        (double log, double logLow) = ExactSum(head, rest);
        (double power, double powerLow) = ExactProduct(y, log);
        return Exp(power, powerLow + (y * logLow));
    }

    [MethodImpl(Lanes.Hot)]
    private static double Exp(double x, double low)
    {
        if (!(Math.Abs(x) < 746))
        {
            return x > 0 ? double.PositiveInfinity : x < 0 ? 0 : x;
        }

        // e^x = 2^k e^r with |r| at most ln(2)/2, where Taylor's series ends at the 13th power.
        double rounded = (x * Log2E) + Rounder;
        double k = rounded - Rounder;
        double high = x - (k * Ln2High);
        low -= k * Ln2Low;
        double r = high + low;
        double r2 = r * r;
        double r4 = r2 * r2;
        double series = Cubic(r, r2, 1.0 / 2, 1.0 / 6, 1.0 / 24, 1.0 / 120)
            + (r4 * (Cubic(r, r2, 1.0 / 720, 1.0 / 5040, 1.0 / 40320, 1.0 / 362880)
                + (r4 * Cubic(r, r2, 1.0 / 3628800, 1.0 / 39916800, 1.0 / 479001600, 1.0 / 6227020800))));
        (double head, double headLow) = ExactSum(1, high);
        double value = head + (headLow + low + (r2 * series));

        // In two steps, because 2^k alone can be out of range when the result is not.
        int exponent = unchecked((int)BitConverter.DoubleToInt64Bits(rounded));
        return value * PowerOfTwo(exponent >> 1) * PowerOfTwo(exponent - (exponent >> 1));
    }

    /// <summary>Writes a positive, finite number as 2^exponent (1 + f), with 1 + f between √½ and √2.</summary>
    [MethodImpl(Lanes.Inline)]
    private static (double Exponent, double F) Reduce(double x)
    {
        int lift = 0;
        if (x < SmallestNormal)
        {
            lift = 54;
            x *= 1L << 54;
        }

        long bits = BitConverter.DoubleToInt64Bits(x);
        long exponent = (bits - RootOfHalf) >> 52;
        return (exponent - lift, BitConverter.Int64BitsToDouble(bits - (exponent << 52)) - 1);
    }

    /// <summary>2 atanh(s)/s - 2, from z = s², for z up to 0.03.</summary>
    [MethodImpl(Lanes.Inline)]
    private static double AtanhTail(double z)
    {
        double z2 = z * z;
        double z4 = z2 * z2;
        return z * (Cubic(z, z2, 2.0 / 3, 2.0 / 5, 2.0 / 7, 2.0 / 9)
            + (z4 * (Cubic(z, z2, 2.0 / 11, 2.0 / 13, 2.0 / 15, 2.0 / 17)
                + (z4 * ((2.0 / 19) + (z * (2.0 / 21)) + (z2 * (2.0 / 23)))))));
    }

    [MethodImpl(Lanes.Inline)]
    private static double Cubic(double x, double square, double c0, double c1, double c2, double c3) =>
        c0 + (x * c1) + (square * (c2 + (x * c3)));

    [MethodImpl(Lanes.Inline)]
    private static double PowerOfTwo(int exponent) => BitConverter.Int64BitsToDouble((exponent + 1023L) << 52);

    /// <summary>A sum and its rounding error. The first term is zero or the larger.</summary>
    [MethodImpl(Lanes.Inline)]
    private static (double Sum, double Error) ExactSum(double larger, double smaller)
    {
        double sum = larger + smaller;
        return (sum, smaller - (sum - larger));
    }

    /// <summary>A product and its rounding error, by Dekker's method.</summary>
    [MethodImpl(Lanes.Inline)]
    private static (double Product, double Error) ExactProduct(double a, double b)
    {
        (double aHigh, double bHigh) = (HighHalf(a), HighHalf(b));
        (double aLow, double bLow) = (a - aHigh, b - bHigh);
        double product = a * b;
        return (product, (aHigh * bHigh) - product + (aHigh * bLow) + (aLow * bHigh) + (aLow * bLow));
    }

    [MethodImpl(Lanes.Inline)]
    private static double HighHalf(double x)
    {
        double spread = x * ((1 << 27) + 1);
        return spread - (spread - x);
    }
}
