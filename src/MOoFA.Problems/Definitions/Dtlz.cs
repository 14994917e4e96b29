namespace MOoFA.Problems;

internal static partial class Dtlz1
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(1, x, f);
}

internal static partial class Dtlz2
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(2, x, f);
}

internal static partial class Dtlz3
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(3, x, f);
}

internal static partial class Dtlz4
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(4, x, f);
}

internal static partial class Dtlz5
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(5, x, f);
}

internal static partial class Dtlz6
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(6, x, f);
}

internal static partial class Dtlz7
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        DtlzTerms.Evaluate(7, x, f);
}
