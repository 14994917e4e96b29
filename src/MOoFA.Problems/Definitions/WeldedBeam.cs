using static System.Math;

namespace MOoFA.Problems;

/// <summary>
/// A cantilever of height t and width b, held by welds of thickness h and length l, in inches and pounds.
/// </summary>
internal static partial class WeldedBeam
{
    public const double Load = 6000;
    public const double MaxShear = 13_600;
    public const double MaxBending = 30_000;
    private const double Overhang = 14;

    [Objective]
    public static double Cost(
        [Bounds(0.125, 5)] double h,
        [Bounds(0.1, 10)] double l,
        [Bounds(0.1, 10)] double t,
        [Bounds(0.125, 5)] double b) =>
        (1.10471 * h * h * l) + (0.04811 * t * b * (Overhang + l));

    [Objective]
    public static double Deflection(double t, double b) => 2.1952 / (t * t * t * b);

    [Constraint(AtMost = MaxShear)]
    public static double Shear(double h, double l, double t)
    {
        double throat = Sqrt(2) * h * l;
        double depth = (h + t) * (h + t) / 4;
        double radius = Sqrt((l * l / 4) + depth);
        double direct = Load / throat;
        double torsional = Load * (Overhang + (l / 2)) * radius / (throat * ((l * l / 12) + depth));
        return Sqrt((direct * direct) + (torsional * torsional) + (direct * torsional * l / radius));
    }

    [Constraint(AtMost = MaxBending)]
    public static double Bending(double t, double b) => 6 * Load * Overhang / (t * t * b);

    [Constraint(AtMost = 0)]
    public static double WeldExcess(double h, double b) => h - b;

    [Constraint(AtLeast = Load)]
    public static double Buckling(double t, double b) => 64_746.022 * (1 - (0.0282346 * t)) * t * b * b * b;
}
