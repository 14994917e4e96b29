using static MOoFA.Problems.DtlzConstraints;

namespace MOoFA.Problems;

internal static partial class C1Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);

    [Constraint(AtMost = 1)]
    private static double Plane(ReadOnlySpan<double> f) => ((f[0] + f[1]) / 0.5) + (f[2] / 0.6);
}

internal static partial class C1Dtlz3
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(3, x, f);

    [Constraint(AtLeast = 0)]
    private static double Shell(ReadOnlySpan<double> f) => (SquaredLength(f) - 16) * (SquaredLength(f) - 81);
}

internal static partial class C2Dtlz2
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(2, x, f);

    [Constraint(AtMost = 0.4 * 0.4)]
    private static double Caps(ReadOnlySpan<double> f) => SquaredDistanceToNearestCap(f);
}

internal static partial class C3Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);

    [Constraint(AtLeast = 1, Count = 3)]
    private static void Planes(ReadOnlySpan<double> f, Span<double> c) => TiltedSums(f, c);
}

internal static partial class C3Dtlz4
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(4, x, f);

    [Constraint(AtLeast = 1, Count = 3)]
    private static void Ellipsoids(ReadOnlySpan<double> f, Span<double> c) => StretchedSquares(f, c);
}

internal static partial class Dc1Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);

    [Constraint(AtLeast = NarrowStripe)]
    private static double Position(ReadOnlySpan<double> x) => Stripes(x[0]);
}

internal static partial class Dc1Dtlz3
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(3, x, f);

    [Constraint(AtLeast = NarrowStripe)]
    private static double Position(ReadOnlySpan<double> x) => Stripes(x[0]);
}

internal static partial class Dc2Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);

    [Derived]
    private static double G(ReadOnlySpan<double> x) => DtlzTerms.Distance(1, x[2..]);

    [Constraint(AtLeast = 0.9, Count = 2)]
    private static void Distance(double g, Span<double> c) => WaveAndDecay(g, c);
}

internal static partial class Dc2Dtlz3
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(3, x, f);

    [Derived]
    private static double G(ReadOnlySpan<double> x) => DtlzTerms.Distance(3, x[2..]);

    [Constraint(AtLeast = 0.9, Count = 2)]
    private static void Distance(double g, Span<double> c) => WaveAndDecay(g, c);
}

internal static partial class Dc3Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);

    [Derived]
    private static double G(ReadOnlySpan<double> x) => DtlzTerms.Distance(1, x[2..]);

    [Constraint(AtLeast = WideStripe, Count = 3)]
    private static void Striped(double g, ReadOnlySpan<double> x, Span<double> c) =>
        (c[0], c[1], c[2]) = (Stripes(g), Stripes(x[0]), Stripes(x[1]));
}

internal static partial class Dc3Dtlz3
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(3, x, f);

    [Derived]
    private static double G(ReadOnlySpan<double> x) => DtlzTerms.Distance(3, x[2..]);

    [Constraint(AtLeast = WideStripe, Count = 3)]
    private static void Striped(double g, ReadOnlySpan<double> x, Span<double> c) =>
        (c[0], c[1], c[2]) = (Stripes(g), Stripes(x[0]), Stripes(x[1]));
}
