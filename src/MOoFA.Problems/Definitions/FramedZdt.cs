namespace MOoFA.Problems;

// Each serves as both the shifted and the rotated form: its frame decides which.
internal static partial class Zdt1Framed
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(1, x, f);
}

internal static partial class Zdt2Framed
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(2, x, f);
}

internal static partial class Zdt3Framed
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(3, x, f);
}

internal static partial class Zdt4Framed
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(4, x, f);
}

internal static partial class Zdt6Framed
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Frame frame,
        [Bounds(0, 1, LengthFrom = nameof(Frame.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        frame.Evaluate(6, x, f);
}
