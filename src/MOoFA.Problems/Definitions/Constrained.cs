using static System.Math;

namespace MOoFA.Problems;

/// <summary>Binh and Korn's problem.</summary>
internal static partial class Bnh
{
    [Objective]
    private static double F1([Bounds(0, 5)] double x, [Bounds(0, 3)] double y) => 4 * ((x * x) + (y * y));

    [Objective]
    private static double F2(double x, double y) => ((x - 5) * (x - 5)) + ((y - 5) * (y - 5));

    [Constraint(AtMost = 25)]
    private static double Inside(double x, double y) => ((x - 5) * (x - 5)) + (y * y);

    [Constraint(AtLeast = 7.7)]
    private static double Outside(double x, double y) => ((x - 8) * (x - 8)) + ((y + 3) * (y + 3));
}

/// <summary>Srinivas and Deb's problem.</summary>
internal static partial class Srn
{
    [Objective, Bounds(-20, 20)]
    private static double F1(double x, double y) => 2 + ((x - 2) * (x - 2)) + ((y - 1) * (y - 1));

    [Objective]
    private static double F2(double x, double y) => (9 * x) - ((y - 1) * (y - 1));

    [Constraint(AtMost = 225)]
    private static double Circle(double x, double y) => (x * x) + (y * y);

    [Constraint(AtMost = -10)]
    private static double Line(double x, double y) => x - (3 * y);
}

/// <summary>Tanaka's problem.</summary>
internal static partial class Tnk
{
    [Objective, Bounds(0, PI)]
    private static double F1(double x) => x;

    [Objective, Bounds(0, PI)]
    private static double F2(double y) => y;

    [Constraint(AtLeast = 1)]
    private static double Wave(double x, double y) => (x * x) + (y * y) - (0.1 * Cos(16 * Atan2(x, y)));

    [Constraint(AtMost = 0.5)]
    private static double Circle(double x, double y) => ((x - 0.5) * (x - 0.5)) + ((y - 0.5) * (y - 0.5));
}

/// <summary>Osyczka and Kundu's problem.</summary>
internal static partial class Osy
{
    [Objective]
    private static double F1(
        [Bounds(0, 10)] double x1,
        [Bounds(0, 10)] double x2,
        [Bounds(1, 5)] double x3,
        [Bounds(0, 6)] double x4,
        [Bounds(1, 5)] double x5) =>
        -((25 * Square(x1 - 2)) + Square(x2 - 2) + Square(x3 - 1) + Square(x4 - 4) + Square(x5 - 1));

    [Objective]
    private static double F2(double x1, double x2, double x3, double x4, double x5, [Bounds(0, 10)] double x6) =>
        Square(x1) + Square(x2) + Square(x3) + Square(x4) + Square(x5) + Square(x6);

    [Constraint(AtLeast = 2, AtMost = 6)]
    private static double Sum(double x1, double x2) => x1 + x2;

    [Constraint(AtMost = 2)]
    private static double Difference(double x1, double x2) => x2 - x1;

    [Constraint(AtMost = 2)]
    private static double Slope(double x1, double x2) => x1 - (3 * x2);

    [Constraint(AtMost = 4)]
    private static double Cap(double x3, double x4) => Square(x3 - 3) + x4;

    [Constraint(AtLeast = 4)]
    private static double Cup(double x5, double x6) => Square(x5 - 3) + x6;

    private static double Square(double value) => value * value;
}

/// <summary>
/// Designs must lie on a curved surface, and the objectives pull them off it. The front is at u = v = 0.
/// </summary>
internal static partial class Hyperboloid
{
    [Objective]
    private static double F1([Bounds(0, 2)] double x) => x;

    [Objective]
    private static double F2([Bounds(0, 2)] double y) => y;

    [Constraint(EqualTo = 1, Tolerance = 1e-4), Bounds(-0.5, 1)]
    private static double Surface(double x, double y, double u, double v) => (x * x) + (y * y) - (u * u) - (v * v);
}
