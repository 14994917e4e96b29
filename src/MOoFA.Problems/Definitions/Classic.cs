using static System.Math;

namespace MOoFA.Problems;

/// <summary>Schaffer's problem.</summary>
internal static partial class Sch
{
    [Objective]
    private static double F1([Bounds(-1000, 1000)] double x) => x * x;

    [Objective]
    private static double F2(double x) => (x - 2) * (x - 2);
}

/// <summary>Fonseca and Fleming's problem.</summary>
internal static partial class Fon
{
    [Objective]
    private static double F1(
        [Context] Size size, [Bounds(-4, 4, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x) =>
        Well(x, 1 / Sqrt(size.Variables));

    [Objective]
    private static double F2(Size size, ReadOnlySpan<double> x) => Well(x, -1 / Sqrt(size.Variables));

    private static double Well(ReadOnlySpan<double> x, double centre)
    {
        double squares = 0;
        foreach (double value in x)
        {
            squares += (value - centre) * (value - centre);
        }

        return 1 - Exp(-squares);
    }
}

/// <summary>Kursawe's problem.</summary>
internal static partial class Kur
{
    public static double Link(double a, double b) => -10 * Exp(-0.2 * Sqrt((a * a) + (b * b)));

    public static double Ripple(double value) => Pow(Abs(value), 0.8) + (5 * Sin(value * value * value));

    [Objective]
    private static double F1([Bounds(-5, 5, Length = 3)] ReadOnlySpan<double> x) => Link(x[0], x[1]) + Link(x[1], x[2]);

    [Objective]
    private static double F2(ReadOnlySpan<double> x) => Ripple(x[0]) + Ripple(x[1]) + Ripple(x[2]);
}

/// <summary>Poloni's problem.</summary>
internal static partial class Pol
{
    private static readonly (double First, double Second) Target = Mix(1, 2);

    [Objective, Bounds(-PI, PI)]
    public static double F1(double x, double y)
    {
        (double first, double second) = Mix(x, y);
        (first, second) = (Target.First - first, Target.Second - second);
        return 1 + (first * first) + (second * second);
    }

    [Objective]
    private static double F2(double x, double y) => ((x + 3) * (x + 3)) + ((y + 1) * (y + 1));

    private static (double First, double Second) Mix(double x, double y)
    {
        (double sinX, double cosX) = SinCos(x);
        (double sinY, double cosY) = SinCos(y);
        return ((0.5 * sinX) - (2 * cosX) + sinY - (1.5 * cosY), (1.5 * sinX) - cosX + (2 * sinY) - (0.5 * cosY));
    }
}
