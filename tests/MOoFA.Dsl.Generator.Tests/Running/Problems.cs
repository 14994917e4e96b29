using System.Collections.Immutable;

namespace MOoFA.Generator.Tests;

internal enum Material : ulong
{
    Steel = 1,
    Iron = Steel,
    Bronze = 5,
    Any = ulong.MaxValue,
}

internal static partial class Can
{
    [Objective]
    private static double Metal([Bounds(1, 10)] double radius, [Bounds(2, 30)] double height) =>
        2 * Math.PI * radius * (radius + height);

    [Objective(Maximize = true)]
    private static double Volume(double radius, double height) => Math.PI * radius * radius * height;

    [Constraint(AtMost = 4)]
    private static double Slenderness(double radius, double height) => height / radius;
}

internal static partial class Tube
{
    [Objective, Bounds(1, 9)]
    private static double Mass(double d, double D, double length) => (D * D - d * d) * length;

    [Objective]
    private static double Width(double D) => D;
}

internal static partial class Gearbox
{
    [Constraint]
    private static bool Meshes([Bounds(12, 60, Length = 2)] ReadOnlySpan<int> teeth) => teeth[0] != teeth[1];

    [Objective]
    private static int Size(ReadOnlySpan<int> teeth, [Bounds(1, 3)] int stages, bool ribbed) =>
        teeth[0] + teeth[1] + stages + (ribbed ? 1 : 0);

    [Objective(Count = 2, Maximize = true)]
    private static void Merit(
        Material material,
        [Bounds(Length = 3)] ReadOnlySpan<bool> holes,
        [Bounds(0, 1, Length = 2, Step = 0.25)] ReadOnlySpan<double> shims,
        Span<double> merit)
    {
        merit[0] = material == Material.Bronze ? 2 : 1;
        merit[1] = holes.Count(true) + shims[1];
    }

    [Constraint(EqualTo = 0.25)]
    private static decimal Gap(ReadOnlySpan<double> shims) => (decimal)shims[0];
}

internal sealed class Plan(int count)
{
    public int Count => count;

    public int Simulations { get; set; }

    public double[]? Floors { get; init; } = new double[count];

    public double Ceiling { get; init; } = 9;
}

internal static partial class Schedule
{
    [Derived]
    private static long Simulation(
        [Context] Plan plan,
        [Bounds(LengthFrom = nameof(Plan.Count), LowerFrom = nameof(Plan.Floors), UpperFrom = nameof(Plan.Ceiling))]
        ReadOnlySpan<int> shifts,
        [Bounds(LengthFrom = nameof(Plan.Count))] ReadOnlySpan<bool> open)
    {
        plan.Simulations++;
        long hours = 0;
        for (int i = 0; i < shifts.Length; i++)
        {
            hours += open[i] ? shifts[i] : 0;
        }

        return hours;
    }

    [Objective]
    [Constraint(AtMost = 1e6)]
    private static double Cost(long simulation, [Bounds(1, 2)] double wage) => simulation * wage;

    [Objective(Maximize = true)]
    private static long Hours(long simulation) => simulation;
}

internal sealed class Limits
{
    public const int Size = 2;

    private readonly double[] _span = [5, 6];

    public List<float> Floats { get; } = [1, 2];

    public ImmutableArray<decimal> Decimals { get; } = [3.5m, 4];

    public ReadOnlySpan<double> Span => _span;

    public ReadOnlyMemory<int> Memory { get; } = new[] { 7, 8 };

    public IReadOnlyList<long> Longs { get; } = [-1, -2];

    public long Count { get; } = 1;

    public decimal Top() => Count + 9;
}

internal static partial class Bounded
{
    [Objective]
    private static double Cost(
        [Context] Limits limits,
        [Bounds(LengthFrom = nameof(Limits.Size), LowerFrom = nameof(Limits.Floats), UpperFrom = nameof(Limits.Decimals))]
        ReadOnlySpan<double> a,
        [Bounds(LengthFrom = nameof(Limits.Span), LowerFrom = nameof(Limits.Span), UpperFrom = nameof(Limits.Memory))]
        ReadOnlySpan<double> b,
        [Bounds(0, 0, LengthFrom = nameof(Limits.Longs.Count), LowerFrom = nameof(Limits.Longs))] ReadOnlySpan<int> c,
        [Bounds(LowerFrom = nameof(limits.Count), UpperFrom = nameof(Limits.Top))] double d) => 0;
}

internal static partial class Overloaded
{
    [Derived]
    private static int Whole([Bounds(0, 9, Length = 1)] ReadOnlySpan<int> n) => n[0];

    private static int Whole(Span<int> n) => -n.Length;

    [Objective]
    private static double Half(double whole) => whole / 2;

    private static double Half(int whole) => -whole;
}
