using MOoFA;

/// <summary>
/// A steel bar is welded to a wall, and carries a load at its free end. A stiffer bar costs more.
/// Lengths are in inches, forces in pounds and costs in dollars.
/// </summary>
internal static partial class WeldedBeam
{
    private const double Load = 6000;
    private const double Overhang = 14;

    [Objective]
    private static double Cost(
        [Bounds(0.125, 5)] double weld,
        [Bounds(0.1, 10)] double weldLength,
        [Bounds(0.1, 10)] double height,
        [Bounds(0.125, 5)] double width) =>
        1.10471 * weld * weld * weldLength + 0.04811 * height * width * (Overhang + weldLength);

    [Objective]
    private static double Deflection(double height, double width) => 2.1952 / (height * height * height * width);

    [Constraint(AtMost = 13_600)]
    private static double Shear(double weld, double weldLength, double height)
    {
        double depthSquared = (weld + height) * (weld + height);
        double radius = Math.Sqrt((weldLength * weldLength + depthSquared) / 4);
        double throatArea = Math.Sqrt(2) * weld * weldLength;
        double polarMoment = throatArea * (weldLength * weldLength / 12 + depthSquared / 4);
        double direct = Load / throatArea;
        double twisting = Load * (Overhang + weldLength / 2) * radius / polarMoment;
        return Math.Sqrt(direct * direct + twisting * twisting + direct * twisting * weldLength / radius);
    }

    [Constraint(AtMost = 30_000)]
    private static double Bending(double height, double width) => 6 * Load * Overhang / (height * height * width);

    [Constraint(AtMost = 0)]
    private static double WeldBeyondBar(double weld, double width) => weld - width;

    [Constraint(AtLeast = Load)]
    private static double BucklingLoad(double height, double width) =>
        64_746.022 * (1 - 0.0282346 * height) * height * width * width * width;
}
