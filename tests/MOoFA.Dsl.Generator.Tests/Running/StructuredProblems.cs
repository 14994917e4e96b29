namespace MOoFA.Generator.Tests;

internal enum Lathe : sbyte
{
    Old = 3,
    New = -2,
}

internal enum Serial : ulong
{
    First = 1,
    Last = ulong.MaxValue,
}

internal enum Offset : long
{
    Least = long.MinValue,
    Most = long.MaxValue,
}

internal sealed class Shop(int jobs, int staff)
{
    public int Jobs => jobs;

    public int Staff => staff;

    public int Runs { get; set; }
}

/// <summary>Every kind of variable at once.</summary>
internal static partial class Workshop
{
    [Objective]
    private static double Time(
        [Context] Shop shop,
        [Permutation(LengthFrom = nameof(Shop.Jobs))] ReadOnlySpan<int> order,
        [Bounds(LengthFrom = nameof(Shop.Jobs))] ReadOnlySpan<Lathe> on,
        [Bounds(1, 9, Length = 2, SumFrom = nameof(Shop.Staff))] ReadOnlySpan<int> crew,
        [OneOf(32, 16, 128), ActiveWhen("night")] int batch)
    {
        shop.Runs++;
        return (1000 * order[0]) + (100 * (int)on[^1]) + crew[1] + (batch / 1000.0);
    }

    [Objective]
    private static double Cost(
        [Bounds(0, 0.8, Length = 2, Sum = 1), ActiveWhen("batch", 16, 128)] ReadOnlySpan<double> share,
        [Bounds(Length = 3, Sum = 1)] ReadOnlySpan<bool> open,
        [Bounds(0, 5, Unordered = true)] int supplier,
        [OneOf(0.5, 0.25, Length = 2)] ReadOnlySpan<double> feed,
        bool night) => share[0] + open.IndexOf(true) + supplier + feed[1] + (night ? 10 : 0);
}

internal static partial class WideEnums
{
    [Objective, Bounds(Length = 2)]
    private static int Ends(ReadOnlySpan<Serial> serial, ReadOnlySpan<Offset> offset, ReadOnlySpan<DayOfWeek> day) =>
        serial.Count(Serial.Last) + offset.Count(Offset.Most) + day.Count(DayOfWeek.Friday);
}

internal static partial class Covered
{
    [Objective, Bounds(0, 4, Length = 2, Sum = 3)]
    private static int Sums(
        ReadOnlySpan<int> a, [Bounds(0, 4, Length = 1)] ReadOnlySpan<int> b, [Permutation] ReadOnlySpan<int> c,
        int d) => a[0] + b[0] + c[0] + d;

    [Objective, Bounds(0, 4, Unordered = true)]
    private static double Labels(int e, double f, [Bounds(0, 2)] int g) => e + f + g;
}

internal static partial class Guarded
{
    [Objective]
    private static double Slow([Context] Shop shop, [Bounds(0, 9)] double x, [Bounds(0, 9)] int n) =>
        ++shop.Runs + x + n;

    [Constraint(AtMost = 99)]
    private static double Stress(double slow) => slow;

    [Derived]
    private static double Twice(double x) => 2 * x;

    [Constraint(Count = 300, AtLeast = 0)]
    private static void Gaps(double twice, Span<double> gaps) => gaps.Fill(twice);

    [Constraint(Guard = true)]
    private static bool Fits(ReadOnlySpan<double> gaps) => gaps[^1] > 5;

    [Objective, Constraint(EqualTo = 1, Guard = true)]
    private static int Open([Bounds(LengthFrom = nameof(Shop.Jobs))] ReadOnlySpan<bool> on) => on.Count(true);

    [Constraint(Count = 2, AtMost = 8, Guard = true)]
    private static void Sides(double twice, int open, Span<double> sides) => (sides[0], sides[1]) = (twice, -open);
}
