namespace MOoFA.Tests.Solving;

internal static partial class Pinned
{
    [Objective]
    private static double A([Bounds(0, 1)] double x, [Bounds(2.5, 2.5)] double held, [Bounds(3, 3)] int teeth) =>
        x * held * teeth;

    [Objective]
    private static double B(double x, [Bounds(0.1, 0.1, Log = true)] double rate, [Bounds(0, 1)] double y) => rate - x + y;
}

internal static partial class Extreme
{
    [Objective]
    private static double A([Bounds(0.001, 0.1, Log = true)] double rate, [Bounds(-1e308, 1e308)] double vast) =>
        vast * (1 + rate);

    [Objective]
    private static double B(double rate, double vast, [Bounds(0, 1)] double y) => -vast * (1 + (rate * y));
}

internal static partial class Vast
{
    [Objective]
    private static double A([Bounds(-1e308, 1e308)] double x, [Bounds(-1e308, 1e308)] double y) => (x / 2) + (y / 2);

    [Objective]
    private static double B(double x, double y) => (y / 2) - (x / 2);
}

internal static partial class Level
{
    [Objective]
    private static double Bowl([Bounds(-1, 1)] double x) => x * x;

    [Objective]
    private static double Constant(double x) => 7 + (0 * x);
}

internal static partial class Lopsided
{
    [Derived]
    private static (double Width, double Height) Shape([Bounds(0, 1, Length = 4)] ReadOnlySpan<double> x)
    {
        Span<double> objectives = stackalloc double[2];
        Valley.Evaluate(x, objectives);
        return (objectives[0], objectives[1]);
    }

    [Objective]
    private static double Width((double Width, double Height) shape) => shape.Width * 1e12;

    [Objective(Maximize = true)]
    private static double Depth((double Width, double Height) shape) => -shape.Height;
}

internal static partial class Impossible
{
    [Objective]
    private static double A([Bounds(0, 1)] double x) => x;

    [Objective]
    private static double B(double x) => 1 - x;

    [Constraint(AtMost = 0)]
    private static double Miss(double x) => 1 + Math.Abs(x - 0.4);
}

internal static partial class Fenced
{
    [Objective]
    private static double A([Bounds(0, 1)] double x) => x;

    [Objective]
    private static double B([Bounds(0, 1)] double y) => y;

    [Constraint(AtLeast = 1)]
    private static double Sum(double x, double y) => x + y;
}

internal static partial class EightPoints
{
    [Objective]
    private static double Weight(bool a, bool b, bool c) => (a ? 1 : 0) + (b ? 2 : 0) + (c ? 4 : 0);

    [Objective(Maximize = true)]
    private static double Worth(bool a, bool b, bool c) => (a ? 5 : 0) + (b ? 1 : 0) + (c ? 3 : 0);
}
