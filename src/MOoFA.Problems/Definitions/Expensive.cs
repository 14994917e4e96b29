using static System.Math;

namespace MOoFA.Problems;

/// <summary>Branin's function against Currin's exponential one, both on the unit square.</summary>
internal static partial class BraninCurrin
{
    [Objective, Bounds(0, 1)]
    public static double Branin(double x, double y)
    {
        double offset = 15 * (y - Valley(x));
        return (offset * offset) + (10 * (1 - (1 / (8 * PI))) * Cos((15 * x) - 5)) + 10;
    }

    [Objective]
    public static double Currin(double x, double y) => (1 - Exp(-1 / (2 * y))) * Ratio(x);

    /// <summary>The y at which Branin's function is least.</summary>
    public static double Valley(double x)
    {
        double u = (15 * x) - 5;
        return ((5.1 * u * u / (4 * PI * PI)) - (5 * u / PI) + 6) / 15;
    }

    public static double Ratio(double x) =>
        ((((((2300 * x) + 1900) * x) + 2092) * x) + 60) / ((((((100 * x) + 500) * x) + 4) * x) + 20);
}

/// <summary>
/// Liao and others' response surfaces for a car's front in a crash, over the thicknesses of five members.
/// </summary>
internal static partial class VehicleSafety
{
    [Objective, Bounds(1, 3)]
    private static double Mass(double t1, double t2, double t3, double t4, double t5) =>
        1640.2823 + (2.3573285 * t1) + (2.3220035 * t2) + (4.5688768 * t3) + (7.7213633 * t4) + (4.4559504 * t5);

    [Objective]
    private static double Acceleration(double t1, double t2, double t3, double t4, double t5) =>
        6.5856 + (1.15 * t1) - (1.0427 * t2) + (0.9738 * t3) + (0.8364 * t4)
        - (0.3695 * t1 * t4) + (0.0861 * t1 * t5) + (0.3628 * t2 * t4)
        - (0.1106 * t1 * t1) - (0.3437 * t3 * t3) + (0.1764 * t4 * t4);

    [Objective]
    private static double Intrusion(double t1, double t2, double t3, double t4, double t5) =>
        -0.0551 + (0.0181 * t1) + (0.1024 * t2) + (0.0421 * t3)
        - (0.0073 * t1 * t2) + (0.024 * t2 * t3) - (0.0118 * t2 * t4) - (0.0204 * t3 * t4) - (0.008 * t3 * t5)
        - (0.0241 * t2 * t2) + (0.0109 * t4 * t4);
}
