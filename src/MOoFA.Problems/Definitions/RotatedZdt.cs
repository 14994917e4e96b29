namespace MOoFA.Problems;

internal static partial class Zdt1Rotated
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(1, x, f);
}

internal static partial class Zdt2Rotated
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(2, x, f);
}

internal static partial class Zdt3Rotated
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(3, x, f);
}

internal static partial class Zdt4Rotated
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(4, x, f);
}

internal static partial class Zdt6Rotated
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(6, x, f);
}
