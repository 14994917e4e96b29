using System.Globalization;
using Microsoft.CodeAnalysis;

namespace MOoFA.Generator.Tests;

/// <summary>The compiler refuses exactly the constant declarations that <see cref="ProblemBuilder"/> would.</summary>
public class BuilderAgreementTests
{
    private static readonly double[] Edges =
        [double.NaN, double.NegativeInfinity, -1e308, -3e9, 0, 0.2, 0.8, 7, int.MaxValue, double.PositiveInfinity];

    [Fact]
    public void On_bounds()
    {
        (bool Log, double Step)[] spacings =
            [(false, 0), (true, 0), (true, 1), (false, 2), (false, 0.1), (false, 1e-15), (false, -1), (false, double.NaN)];
        AssertAgreement(
            from lower in Edges
            from upper in Edges
            from spacing in spacings
            from type in new[] { "double", "int" }
            let log = spacing.Log ? ", Log = true" : ""
            let step = spacing.Step == 0 ? "" : $", Step = {Literal(spacing.Step)}"
            select Case(
                $"[Objective] static int G([Bounds({Literal(lower)}, {Literal(upper)}{log}{step})] {type} y) => 0;",
                builder => type == "int"
                    ? builder.Whole("y", lower, upper, spacing.Log, spacing.Step)
                    : builder.Real("y", lower, upper, spacing.Log, spacing.Step)));
    }

    [Fact]
    public void On_sums() => AssertAgreement(
        from range in new (double Lower, double Upper)[] { (0, 0.1), (-0.7, 2.5), (1, 9), (-1e308, 1e308) }
        from step in new[] { 0, 0.1, 2 }
        from sum in new[] { double.NaN, -7, 0, 0.35, 1, 10, 11, 25, 90, 90.001 }
        from type in new[] { "double", "int" }
        let settings = $"{(step == 0 ? "" : $"Step = {Literal(step)}, ")}Length = 10, Sum = {Literal(sum)}"
        select Case(
            $"[Objective] static int G([Bounds({Literal(range.Lower)}, {Literal(range.Upper)}, {settings})] "
                + $"ReadOnlySpan<{type}> y) => 0;",
            builder => (type == "int"
                ? builder.Wholes("y", 10, [range.Lower], [range.Upper], step: step)
                : builder.Reals("y", 10, [range.Lower], [range.Upper], step: step)).Sum("y", sum)));

    [Fact]
    public void On_lists() => AssertAgreement(
        from a in Edges
        from b in Edges
        from type in new[] { "double", "int" }
        select Case(
            $"[Objective] static int G([OneOf({Literal(a)}, {Literal(b)})] {type} y) => 0;",
            builder => type == "int" ? builder.WholeOf("y", a, b) : builder.RealOf("y", a, b)));

    [Fact]
    public void On_limits() => AssertAgreement(Edges.SelectMany(a => Edges.SelectMany(b => new[]
    {
        Case($"[Constraint(AtLeast = {Literal(a)}, AtMost = {Literal(b)})] static int G() => 0;",
            builder => builder.Constraint("G", a, b)),
        Case($"[Constraint(EqualTo = {Literal(a)}, Tolerance = {Literal(b)})] static int G() => 0;",
            builder => builder.Equality("G", a, b)),
    })));

    [Fact]
    public void On_sizes() => AssertAgreement(Enumerable.Range(-1, 3).SelectMany(excess =>
    {
        int variables = SolverLimits.MaxVariables + excess;
        int objectives = SolverLimits.MaxObjectives + excess;
        int constraints = SolverLimits.MaxConstraints + excess;
        int items = SolverLimits.MaxPermutationLength + excess;
        return new[]
        {
            Case($"[Objective] static int G([Permutation(Length = {items})] ReadOnlySpan<int> y) => 0;",
                builder => builder.Permutation("y", items)),
            Case($"[Objective] static int G([Bounds(Length = {variables})] ReadOnlySpan<bool> y) => 0;",
                builder => builder.Flags("y", variables)),
            Case($"[Objective(Count = {objectives})] static void G(Span<double> g) {{ }}",
                builder => builder.Minimize("G", objectives)),
            Case($"[Constraint(Count = {constraints}, AtMost = 0)] static void G(Span<double> g) {{ }}",
                builder => builder.Constraint("G", atMost: 0, count: constraints)),
        };
    }));

    private static string Literal(double value) =>
        double.IsFinite(value) ? value.ToString("R", CultureInfo.InvariantCulture)
            : $"{(double.IsNaN(value) ? 0 : Math.Sign(value))} / 0.0";

    private static (string Member, bool IsRefused) Case(string member, Func<ProblemBuilder, ProblemBuilder> declare) =>
        (member, Record.Exception(() => declare(new ProblemBuilder("P").Flag("x").Minimize("F"))) is ArgumentException);

    private static void AssertAgreement(IEnumerable<(string Member, bool IsRefused)> source)
    {
        var cases = source.ToList();
        var project = new UserProject(string.Join('\n', cases.Select((item, i) =>
            $"partial class P{i} {{ [Objective] static int F(bool x) => 0; {item.Member} }}")));
        HashSet<int> refused =
            [.. project.Run.Diagnostics.Select(error => error.Location.GetLineSpan().StartLinePosition.Line)];

        Assert.InRange(refused.Count, 1, cases.Count - 1);
        Assert.Empty(cases.Where((item, line) => item.IsRefused != refused.Contains(line)).ToList());
    }
}
