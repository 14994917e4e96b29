using MOoFA;

internal enum Material
{
    CarbonSteel,
    StainlessSteel,
    Aluminium,
}

/// <summary>Allowable stress in MPa, density in kg/m³ and price per kg. The figures are illustrative.</summary>
internal readonly record struct Metal(double Strength, double Density, double Price);

/// <summary>
/// A bank of identical air receivers on a trailer, each a cylinder with hemispherical ends, rolled from stock plate.
/// Lengths are in metres, and plate thickness in millimetres.
/// </summary>
internal static partial class Vessel
{
    private const double Pressure = 2.5; // MPa
    private const double FittingsPerTank = 400;

    [Derived]
    private static Metal Metal(Material material) => material switch
    {
        Material.CarbonSteel => new(138, 7850, 1.2),
        Material.StainlessSteel => new(177, 7800, 3.5),
        _ => new(79, 2660, 5.0),
    };

    [Objective]
    private static double Cost(double mass, int tanks, Metal metal) => mass * metal.Price + tanks * FittingsPerTank;

    [Objective(Maximize = true), Constraint(AtLeast = 2)]
    private static double Volume(int tanks, double radius, double length) =>
        tanks * Math.PI * radius * radius * (length + 4 * radius / 3);

    // What the trailer carries. Past it, more air takes a lighter and dearer metal.
    [Constraint(AtMost = 4000)]
    private static double Mass(
        [Bounds(1, 6)] int tanks,
        [Bounds(0.2, 0.8)] double radius,
        [Bounds(0, 4)] double length,
        [Bounds(4, 40, Step = 2)] double shellPlate,
        [Bounds(4, 40, Step = 2)] double endPlate,
        Metal metal) =>
        tanks * metal.Density * 2 * Math.PI * radius * (length * shellPlate + 2 * radius * endPlate) / 1000;

    // Thin-wall stress as a share of what the metal allows. A sphere carries half the stress of a cylinder.
    [Constraint(AtMost = 1)]
    private static double ShellLoad(double radius, double shellPlate, Metal metal) =>
        Pressure * radius * 1000 / shellPlate / metal.Strength;

    [Constraint(AtMost = 1)]
    private static double EndLoad(double radius, double endPlate, Metal metal) =>
        Pressure * radius * 1000 / (2 * endPlate) / metal.Strength;
}
