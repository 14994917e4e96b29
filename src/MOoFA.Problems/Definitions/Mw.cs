namespace MOoFA.Problems;

internal static partial class Mw1
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(1, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw1(f, c);
}

internal static partial class Mw2
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(2, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw2(f, c);
}

internal static partial class Mw3
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(3, x, f);

    [Constraint(AtMost = 0, Count = 2)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw3(f, c);
}

internal static partial class Mw4
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(4, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw4(f, c);
}

internal static partial class Mw5
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(5, x, f);

    [Constraint(AtMost = 0, Count = 3)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw5(f, c);
}

internal static partial class Mw6
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1.1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(6, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw6(f, c);
}

internal static partial class Mw7
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(7, x, f);

    [Constraint(AtMost = 0, Count = 2)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw7(f, c);
}

internal static partial class Mw8
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(8, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw8(f, c);
}

internal static partial class Mw9
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(9, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw9(f, c);
}

internal static partial class Mw10
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(10, x, f);

    [Constraint(AtMost = 0, Count = 3)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw10(f, c);
}

internal static partial class Mw11
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, MwTerms.Root2, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(11, x, f);

    [Constraint(AtMost = 0, Count = 4)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw11(f, c);
}

internal static partial class Mw12
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(12, x, f);

    [Constraint(AtMost = 0, Count = 2)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw12(f, c);
}

internal static partial class Mw13
{
    [Objective(Count = 2)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1.5, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(13, x, f);

    [Constraint(AtMost = 0, Count = 2)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw13(f, c);
}

internal static partial class Mw14
{
    [Objective(Count = 3)]
    private static void F(
        [Context] Size size,
        [Bounds(0, 1.5, LengthFrom = nameof(Size.Variables))] ReadOnlySpan<double> x,
        Span<double> f) =>
        MwTerms.Evaluate(14, x, f);

    [Constraint(AtMost = 0, Count = 1)]
    private static void C(ReadOnlySpan<double> f, Span<double> c) => MwConstraints.Mw14(f, c);
}
