namespace MOoFA.TestChild;

public enum Alloy
{
    Steel = 10,
    Aluminium = -3,
    Titanium = 7,
}

/// <summary>Two objectives. The front is Height = 1 - √Width, where the last three variables are 0.3.</summary>
public static partial class Valley
{
    [Objective]
    private static double Width([Bounds(0, 1, Length = 4)] ReadOnlySpan<double> x) => x[0];

    [Objective]
    private static double Height(ReadOnlySpan<double> x) => 1 - Math.Sqrt(x[0]) + (3 * Shapes.Detour(x[1..]));
}

/// <summary>Three objectives, whose front is an eighth of the unit sphere.</summary>
public static partial class Dome
{
    [Objective(Count = 3)]
    private static void F([Bounds(0, 1, Length = 9)] ReadOnlySpan<double> x, Span<double> f) => Shapes.Sphere(x, f);
}

/// <summary>Five objectives, whose front is part of the unit sphere.</summary>
public static partial class Hyperdome
{
    [Objective(Count = 5)]
    private static void F([Bounds(0, 1, Length = 17)] ReadOnlySpan<double> x, Span<double> f) => Shapes.Sphere(x, f);
}

/// <summary>Every kind of variable, both directions, two constraints, and a corner in which evaluation fails.</summary>
public static partial class Tank
{
    [Objective(Maximize = true)]
    private static double Volume([Bounds(0.1, 10, Log = true)] double radius, [Bounds(1, 6)] int rings) =>
        radius < 0.15 ? double.NaN : radius * radius * rings;

    [Objective]
    private static double Cost(
        double radius, int rings, [Bounds(0.1, 1, Step = 0.1)] double wall, Alloy alloy, bool ribbed) =>
        radius * (radius + rings) * wall
        * (alloy switch { Alloy.Steel => 2, Alloy.Aluminium => 3, _ => 7 }) * (ribbed ? 1.3 : 1);

    [Constraint(AtMost = 8)]
    private static double Stress(double radius, double wall, Alloy alloy, bool ribbed) =>
        radius / wall / (alloy == Alloy.Titanium ? 3 : 1) / (ribbed ? 1.5 : 1);

    [Constraint]
    private static bool Stands(double radius, int rings) => rings < 8 * radius;
}

/// <summary>A discrete space of 4,096 points.</summary>
public static partial class Knapsack
{
    [Objective]
    private static double Weight([Bounds(Length = 12)] ReadOnlySpan<bool> packed) => Total(packed, 7);

    [Objective(Maximize = true)]
    private static double Worth(ReadOnlySpan<bool> packed) => Total(packed, 11);

    private static double Total(ReadOnlySpan<bool> packed, int spread)
    {
        double total = 0;
        for (int item = 0; item < packed.Length; item++)
        {
            total += packed[item] ? 1 + ((item + 1) * spread % 17) : 0;
        }

        return total;
    }
}

/// <summary>Real variables, and a front that lies along a curved equality.</summary>
public static partial class Ridge
{
    [Objective]
    private static double A([Bounds(0, 1, Length = 10)] ReadOnlySpan<double> x) => x[0] + Shapes.Detour(x[2..]);

    [Objective]
    private static double B(ReadOnlySpan<double> x) => x[1] + Shapes.Detour(x[2..]);

    [Constraint(EqualTo = 1, Tolerance = 0.1)]
    private static double Arc(ReadOnlySpan<double> x) => Math.Sqrt(x[0]) + Math.Sqrt(x[1]);
}

internal static class Shapes
{
    public static double Detour(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += (value - 0.3) * (value - 0.3);
        }

        return sum;
    }

    public static void Sphere(ReadOnlySpan<double> x, Span<double> f)
    {
        double radius = 1 + (3 * Detour(x[(f.Length - 1)..]));
        for (int k = 0; k < f.Length - 1; k++)
        {
            f[k] = radius * x[k];
            radius *= Math.Sqrt(1 - (x[k] * x[k]));
        }

        f[^1] = radius;
    }
}
