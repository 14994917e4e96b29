using MOoFA;

/// <summary>A finned heat sink, 80 mm square, that should be both cool and light. Sizes are in millimetres.</summary>
internal static partial class HeatSink
{
    [Objective]
    private static double Grams(
        [Bounds(4, 40)] int fins, [Bounds(10, 60)] double height, [Bounds(0.5, 3, Step = 0.1)] double thickness) =>
        2.7e-3 * 80 * ((80 * 4) + (fins * height * thickness));

    [Objective]
    private static double Rise(int fins, double height, double thickness) =>
        ThermalModel.Run(fins, height / 1000, thickness / 1000);

    [Constraint(AtMost = 60)]
    private static double Survivable(double rise) => rise;
}
