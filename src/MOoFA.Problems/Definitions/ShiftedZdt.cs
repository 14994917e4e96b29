namespace MOoFA.Problems;

internal static partial class Zdt1Shifted
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(1, x, f);
}

internal static partial class Zdt2Shifted
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(2, x, f);
}

internal static partial class Zdt3Shifted
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(3, x, f);
}

internal static partial class Zdt4Shifted
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(4, x, f);
}

internal static partial class Zdt6Shifted
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(6, x, f);
}
