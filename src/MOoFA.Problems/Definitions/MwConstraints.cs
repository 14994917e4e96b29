using static System.Math;
using static MOoFA.Problems.MwTerms;

namespace MOoFA.Problems;

/// <summary>
/// The constraints of Ma and Wang's problems, which depend on the objectives alone and are met at 0 or below. A product
/// of the gaps to two curves is negative between those curves.
/// </summary>
internal static class MwConstraints
{
    public static void Mw1(ReadOnlySpan<double> f, Span<double> c) =>
        c[0] = f[0] + f[1] - 1 - (0.5 * Pow(Wave(2, f), 8));

    public static void Mw2(ReadOnlySpan<double> f, Span<double> c) =>
        c[0] = f[0] + f[1] - 1 - (0.5 * Pow(Wave(3, f), 8));

    public static void Mw3(ReadOnlySpan<double> f, Span<double> c)
    {
        double wave = Wave(0.75, f);
        c[0] = f[0] + f[1] - 1.05 - (0.45 * Pow(wave, 6));
        c[1] = 0.85 - f[0] - f[1] + (0.3 * wave * wave);
    }

    public static void Mw4(ReadOnlySpan<double> f, Span<double> c) =>
        c[0] = f[0] + f[1] + f[2] - 1 - (0.4 * Pow(Sin(2.5 * PI * (f[2] - f[1] - f[0])), 8));

    public static void Mw5(ReadOnlySpan<double> f, Span<double> c)
    {
        (double squaredRadius, double angle) = Polar(f);
        double wave = Sin(6 * Pow((PI / 2) - (2 * Abs(angle - (PI / 4))), 3));
        c[0] = squaredRadius - Square(1.7 - (0.2 * Sin(2 * angle)));
        c[1] = Square(1 + (0.5 * wave)) - squaredRadius;
        c[2] = Square(1 - (0.45 * wave)) - squaredRadius;
    }

    public static void Mw6(ReadOnlySpan<double> f, Span<double> c)
    {
        double wave = Pow(Cos(6 * Pow(Polar(f).Angle, 4)), 10);
        c[0] = Square(f[0] / (1 + (0.15 * wave))) + Square(f[1] / (1 + (0.75 * wave))) - 1;
    }

    public static void Mw7(ReadOnlySpan<double> f, Span<double> c)
    {
        (double squaredRadius, double angle) = Polar(f);
        double wave = Pow(Sin(4 * angle), 8);
        c[0] = squaredRadius - Square(1.2 + (0.4 * wave * wave));
        c[1] = Square(1.15 - (0.2 * wave)) - squaredRadius;
    }

    public static void Mw8(ReadOnlySpan<double> f, Span<double> c)
    {
        double flat = Square(f[0]) + Square(f[1]);
        c[0] = flat + Square(f[2]) - Square(1.25 - (0.5 * Square(Sin(6 * Atan2(f[2], Sqrt(flat))))));
    }

    public static void Mw9(ReadOnlySpan<double> f, Span<double> c) => c[0] = Min(
        Parabola(1, 0.64, f) * Parabola(1, 0.36, f),
        (Square(1.35) - Square(f[0] + 0.35) - f[1]) * (Square(1.15) - Square(f[0] + 0.15) - f[1]));

    public static void Mw10(ReadOnlySpan<double> f, Span<double> c)
    {
        c[0] = -Parabola(2, 4, f) * Parabola(2, 8, f);
        c[1] = Parabola(2, 2, f) * Parabola(2, 16, f);
        c[2] = Parabola(1, 1, f) * Parabola(1.2, 1.2, f);
    }

    public static void Mw11(ReadOnlySpan<double> f, Span<double> c)
    {
        c[0] = -Parabola(3, 1, f) * Parabola(3, 2, f);
        c[1] = Parabola(3, 0.625, f) * Parabola(3, 7, f);
        c[2] = -Parabola(1.62, 0.18, f) * Parabola(1.125, 0.125, f);
        c[3] = Parabola(2.07, 0.23, f) * Parabola(0.63, 0.07, f);
    }

    public static void Mw12(ReadOnlySpan<double> f, Span<double> c)
    {
        c[0] = -WavyLine(1, 0.625, 1.6, f) * WavyLine(1.4, 0.875, 1.6, f);
        c[1] = WavyLine(1, 0.8, 1.5, f) * WavyLine(1.8, 1.125, 1.6, f);
    }

    public static void Mw13(ReadOnlySpan<double> f, Span<double> c)
    {
        double room = 5 - (0.5 * Sin(3 * PI * f[0])) - f[1];
        c[0] = -(room - Quadratic(f[0])) * (room - 1 - (0.7 * f[0]));
        c[1] = (room - Exp(f[0])) * (room - 1 - (0.4 * f[0]));
    }

    public static void Mw14(ReadOnlySpan<double> f, Span<double> c) =>
        c[0] = f[2] - 6.1 + ((Quadratic(f[0]) + Ripple(f[0]) + Quadratic(f[1]) + Ripple(f[1])) / 2);

    private static double Wave(double frequency, ReadOnlySpan<double> f) => Sin(frequency * PI * Root2 * (f[1] - f[0]));

    private static (double SquaredRadius, double Angle) Polar(ReadOnlySpan<double> f) =>
        (Square(f[0]) + Square(f[1]), Atan2(f[1], f[0]));

    private static double Parabola(double top, double bend, ReadOnlySpan<double> f) =>
        top - (bend * f[0] * f[0]) - f[1];

    private static double WavyLine(double top, double slope, double period, ReadOnlySpan<double> f) =>
        top - (slope * f[0]) - f[1] + (0.08 * Sin(2 * PI * ((f[1] / top) - (f[0] / period))));

    private static double Quadratic(double value) => 1 + value + (value * value / 2);

    private static double Square(double value) => value * value;
}
