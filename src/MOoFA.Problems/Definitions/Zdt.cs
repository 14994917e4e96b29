using static MOoFA.Problems.ZdtTerms;

namespace MOoFA.Problems;

internal static partial class Zdt1
{
    [Objective]
    private static double F1(
        [Context] Size size, [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x) => x[0];

    [Objective]
    private static double F2(ReadOnlySpan<double> x) => Convex(x[0], LinearG(Mean(x[1..])));
}

internal static partial class Zdt2
{
    [Objective]
    private static double F1(
        [Context] Size size, [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x) => x[0];

    [Objective]
    private static double F2(ReadOnlySpan<double> x) => Concave(x[0], LinearG(Mean(x[1..])));
}

internal static partial class Zdt3
{
    [Objective]
    private static double F1(
        [Context] Size size, [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x) => x[0];

    [Objective]
    private static double F2(ReadOnlySpan<double> x) => Broken(x[0], LinearG(Mean(x[1..])));
}

internal static partial class Zdt4
{
    [Objective]
    private static double F1([Bounds(0, 1)] double position) => position;

    [Objective]
    private static double F2(double position, double g) => Convex(position, g);

    [Derived]
    private static double G(
        [Context] Size size, [Bounds(-5, 5, LengthFrom = nameof(Size.AllButFirst))] ReadOnlySpan<double> x)
    {
        double g = 1;
        foreach (double value in x)
        {
            g += Rastrigin(value);
        }

        return g;
    }
}

internal static partial class Zdt6
{
    [Objective]
    private static double F1(
        [Context] Size size, [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x) =>
        Biased(x[0]);

    [Objective]
    private static double F2(double f1, ReadOnlySpan<double> x) => Concave(f1, SteepG(Mean(x[1..])));
}
