using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MOoFA.Generator.Tests;

/// <summary>Each mistake gives one diagnostic, at the user's token, and leaves other problems alone.</summary>
public partial class MistakeTests
{
    private const string F = "[Objective] static double F([Bounds(0, 1)] double x) => x; ";

    private const string Neighbours = """
        static partial class Good { [Objective] static double F([Bounds(0, 1)] double x) => x; }
        static class UserOfGood { public static double Run() => Good.Solve().Knee().X; }
        enum Metal { Steel, Tin }
        record Data(int Count, double Most, double[] Lows, string Name) { private int Secret => 1; }
        """;

    [Theory]
    [InlineData("MOOFA001", "class [|P|] { " + F + "}")]
    [InlineData("MOOFA001", "record struct [|Outer|] { partial class P { " + F + "} }")]
    [InlineData("MOOFA002", "partial class [|P|]<T> { " + F + "}")]
    [InlineData("MOOFA002", "partial class [|Outer|]<T> { partial class P { " + F + "} }")]
    [InlineData("MOOFA002", "file partial class [|P|] { " + F + "}")]
    [InlineData("MOOFA004", "partial interface P { [Objective] static abstract double [|F|]([Bounds(0, 1)] double x); }")]
    [InlineData("MOOFA014", "partial class [|Problem|] { " + F + "}")]
    [InlineData("MOOFA014", "partial record P(int [|Solution|]) { " + F + "}")]
    public void In_a_type(string id, string source) => Check(id, source);

    [Theory]
    [InlineData("MOOFA003", "[Objective] double [|F|]([Bounds(0, 1)] double x) => x;")]
    [InlineData("MOOFA004", "[Objective] static double [|F|]<T>([Bounds(0, 1)] double x) => x;")]
    [InlineData("MOOFA004", "[Objective] static async void [|F|]([Bounds(0, 1)] double x) { }")]
    [InlineData("MOOFA004", "[Objective, Obsolete(\"\", true)] static double [|F|]([Bounds(0, 1)] double x) => x;")]
    [InlineData("MOOFA004", F + "[Objective(Count = 2)] static partial void [|G|](double x, Span<double> g);")]
    [InlineData("MOOFA004", F + "[Objective(Count = 2), System.Diagnostics.Conditional(\"A\")] static void [|G|](Span<double> g) { }")]
    [InlineData("MOOFA005", F + "[Objective] static double G(string [|name|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static double G([Bounds(0, 1)] float [|y|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static double G([Bounds(0, 1, Length = 2)] double[] [|y|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static double G([Bounds(0, 1, Length = 2)] Span<double> [|y|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static double G([Bounds(Length = 2)] ReadOnlySpan<long> [|y|]) => 1;")]
    [InlineData("MOOFA005", F + "[Objective] static double G(ref double [|x|]) => 1;")]
    [InlineData("MOOFA005", F + "internal enum E { } [Objective] static double G(E [|e|]) => 1;")]
    [InlineData("MOOFA005", F + "internal enum E : long { A = (1L << 60) + 1 } [Objective] static double G(E [|e|]) => 1;")]
    [InlineData("MOOFA006", F + "[Objective] static string [|G|](double x) => \"\";")]
    [InlineData("MOOFA006", F + "[Objective] static bool [|G|](double x) => true;")]
    [InlineData("MOOFA006", F + "[Objective] static double? [|G|](double x) => x;")]
    [InlineData("MOOFA006", F + "[Constraint] static string [|G|](double x) => \"\";")]
    [InlineData("MOOFA006", F + "[Objective] static void [|G|](double x, Span<double> g) { }")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2)] static double [|G|](double x) => x;")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2)] static void [|G|](double x, Span<float> g) { }")]
    [InlineData("MOOFA006", F + "[Objective(Count = 0)] static void [|G|](double x, Span<double> g) { }")]
    [InlineData("MOOFA006", F + "[Objective(Count = 2), Constraint(Count = 3, AtMost = 1)] static void [|G|](Span<double> g) { }")]
    [InlineData("MOOFA006", F + "[Derived] static void [|G|](double x) { }")]
    [InlineData("MOOFA013", "[Objective] static double Cost([Bounds(0, 1)] double [|cost|]) => cost;")]
    [InlineData("MOOFA013", F + "[Derived] static double A(double b) => b; [Derived] static double B(double [|a|]) => a;")]
    [InlineData("MOOFA014", F + "static void [|Solve|]() { }")]
    [InlineData("MOOFA014", F + "struct [|Solution|] { }")]
    [InlineData("MOOFA014", F + "const int [|CreateSolver|] = 1;")]
    [InlineData("MOOFA014", F + "static void [|Evaluate|](ReadOnlySpan<double> a, Span<double> b) { }")]
    [InlineData("MOOFA014", F + "[Objective] static double [|Evaluate|](double x) => x;")]
    [InlineData("MOOFA015", F + "[Objective] static double [|F|](double x, bool b) => x;")]
    [InlineData("MOOFA015", F + "[Objective] static double [|f|](double x) => x;")]
    [InlineData("MOOFA019", "[Constraint(AtMost = 1)] static double [|G|]([Bounds(0, 1)] double x) => x;")]
    [InlineData("MOOFA019", "[Objective] static double [|F|]() => 1;")]
    [InlineData("MOOFA020", F + "[Objective(Count = 256)] static void [|G|](Span<double> g) { }")]
    [InlineData("MOOFA020", F + "[Constraint(Count = int.MaxValue, AtMost = 0)] static void [|G|](Span<double> g) { }")]
    [InlineData("MOOFA022", "static void M() { [[|Objective|]] static double F(double x) => x; F(1); }")]
    [InlineData("MOOFA022", "static Func<double, double> F = [[|Derived|]] (double x) => x;")]
    [InlineData("MOOFA022", "static double F { [[|Objective|]] get => 1; }")]
    [InlineData("MOOFA024", "[Objective, [|Derived|]] static double F([Bounds(0, 1)] double x) => x;")]
    [InlineData("MOOFA024", F + "static double G([[|Bounds(0, 1)|]] double y) => y;")]
    [InlineData("MOOFA024", F + "static double G([[|Context|]] Data data) => 1;")]
    [InlineData("MOOFA025", F + "[Derived] static double [|Area|](double x) => x;")]
    public void In_a_method(string id, string members) => CheckMembers(id, members);

    [Theory]
    [InlineData("MOOFA007", "double [|y|]")]
    [InlineData("MOOFA007", "int [|y|] = 3")]
    [InlineData("MOOFA007", "ReadOnlySpan<double> [|y|]")]
    [InlineData("MOOFA007", "[Bounds(Length = 3)] ReadOnlySpan<double> [|y|]")]
    [InlineData("MOOFA008", "[[|Bounds(0, 2)|]] double x")]
    [InlineData("MOOFA008", "[[|Bounds(0, 1, Step = 0.5)|]] double x")]
    [InlineData("MOOFA009", "int [|x|]")]
    [InlineData("MOOFA009", "int [|f|]")]
    [InlineData("MOOFA009", "[Context] Data data, [Bounds(0, 1)] double y) => 1; [Objective] static double H(double [|data|]")]
    [InlineData("MOOFA010", "[[|Bounds(2, 1)|]] double y")]
    [InlineData("MOOFA011", "[[|Bounds(0, double.NaN)|]] double y")]
    [InlineData("MOOFA011", "[[|Bounds(double.NegativeInfinity, 0)|]] double y")]
    [InlineData("MOOFA011", "[Bounds(0, 1, [|Log = true|])] double y")]
    [InlineData("MOOFA011", "[Bounds(1, 2, [|Log = true|], Step = 0.5)] double y")]
    [InlineData("MOOFA011", "[Bounds(0, 1, [|Step = 0|])] double y")]
    [InlineData("MOOFA011", "[Bounds(0, 1, [|Step = 1e-20|])] double y")]
    [InlineData("MOOFA011", "[Bounds(0, 9, [|Step = 1.5|])] int y")]
    [InlineData("MOOFA011", "[[|Bounds(0.2, 0.8)|]] int y")]
    [InlineData("MOOFA011", "[[|Bounds(0, 1e10)|]] int y")]
    [InlineData("MOOFA011", "[Context] Data data, [[|Bounds(UpperFrom = nameof(Data.Most))|]] double y")]
    [InlineData("MOOFA012", "[[|Bounds(0, 1)|]] ReadOnlySpan<double> y")]
    [InlineData("MOOFA012", "ReadOnlySpan<bool> [|y|]")]
    [InlineData("MOOFA012", "[Bounds(0, 1, [|Length = 0|])] ReadOnlySpan<int> y")]
    [InlineData("MOOFA012", "[Bounds(0, 1, [|Length = 3|])] double y")]
    [InlineData("MOOFA012", "[Context] Data data, [Bounds([|Length = 3|], LengthFrom = \"Count\")] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA015", "[Bounds(0, 1)] double [|X|]")]
    [InlineData("MOOFA017", "[Context] Data data, [Context] string [|other|]")]
    [InlineData("MOOFA017", "[Context] ReadOnlySpan<double> [|data|]")]
    [InlineData("MOOFA018", "[Bounds([|LengthFrom = nameof(Data.Count)|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds([|LengthFrom = \"Cuont\"|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds([|LengthFrom = \"Secret\"|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds([|LengthFrom = \"Count); Run(\"|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds([|LengthFrom = nameof(Data.Most)|])] ReadOnlySpan<bool> y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds(0, 1, [|UpperFrom = nameof(Data.Name)|])] double y")]
    [InlineData("MOOFA018", "[Context] Data data, [Bounds(0, 1, [|LowerFrom = nameof(Data.Lows)|])] double y")]
    [InlineData("MOOFA020", "[Bounds(0, 1, Length = 100_000)] ReadOnlySpan<double> [|y|]")]
    [InlineData("MOOFA022", "[[|Bounds(0, 1)|]] double f")]
    [InlineData("MOOFA022", "[Context, [|Bounds(0, 1)|]] double data")]
    [InlineData("MOOFA024", "[[|Bounds(0, 1)|]] Metal metal")]
    [InlineData("MOOFA024", "[[|Bounds(1, 1)|]] bool flag")]
    [InlineData("MOOFA024", "[Bounds(0, 1, [|Step = 2|])] double y")]
    public void In_a_parameter(string id, string parameters) =>
        CheckMembers(id, $"{F}[Objective] static double G({parameters}) => 1;");

    [Theory]
    [InlineData("MOOFA008", "[Objective, Bounds(0, 1)] static double F(double x) => x; [Objective, [|Bounds(0, 2)|]] static double G(double x) => x;")]
    [InlineData("MOOFA010", "[Objective, [|Bounds(4, -4)|]] static double F(double x, double y) => x;")]
    [InlineData("MOOFA021", "enum E { A } [Objective] static double F(E [|e|]) => 1;")]
    [InlineData("MOOFA021", F + "record R; [Objective] static double G([Context] List<R> [|data|]) => 1;")]
    [InlineData("MOOFA022", F + "[Objective(Count = 2)] static void G([[|Bounds(0, 1)|]] Span<double> g) { }")]
    [InlineData("MOOFA024", F + "[Objective, [|Bounds(0, 2)|]] static double G(double x) => x;")]
    public void In_a_variable(string id, string members) => CheckMembers(id, members);

    [Theory]
    [InlineData("Constraint", "double")]
    [InlineData("Constraint(AtMost = 1)", "bool")]
    [InlineData("Constraint(AtLeast = 2, AtMost = 1)", "double")]
    [InlineData("Constraint(AtMost = double.NaN)", "double")]
    [InlineData("Constraint(AtMost = double.PositiveInfinity)", "double")]
    [InlineData("Constraint(AtMost = 1, Tolerance = 0.1)", "double")]
    [InlineData("Constraint(EqualTo = 1, AtMost = 2)", "double")]
    [InlineData("Constraint(EqualTo = 1, Tolerance = -1)", "double")]
    public void In_a_constraint(string attribute, string type) =>
        CheckMembers("MOOFA016", $"{F}[[|{attribute}|]] static {type} G(double x) => default;");

    [Fact]
    public void An_old_language_version_is_named()
    {
        var markup = new Markup("partial class P { [Objective] static double [|F|]([Bounds(0, 1)] double x) => x; }");
        var project = new UserProject(UserProject.Compile([markup.Source], new(LanguageVersion.CSharp11)));

        markup.AssertIsOnly("MOOFA023", project.Analyze());
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData("double raduis", "radius")]
    [InlineData("double Radius", "radius")]
    [InlineData("double aera", "area")]
    [InlineData("Data markte", "market")]
    [InlineData("double height", null)]
    [InlineData("int raduis", null)]
    public void A_slip_gets_the_near_name(string parameter, string? near)
    {
        Diagnostic diagnostic = Assert.Single(new UserProject($$"""
            partial class P
            {
                [Derived] static double Area([Bounds(0, 1)] double radius, [Context] Data market) => radius;
                [Objective] static double F({{parameter}}) => 1;
            }
            """, Neighbours).Analyze());

        string message = diagnostic.GetMessage(CultureInfo.InvariantCulture);
        Assert.Contains(near is null ? "no bounds: add [Bounds(" : $"if you meant '{near}'", message);
    }

    [Fact]
    public void Code_that_uses_a_broken_problem_still_compiles()
    {
        var project = new UserProject("""
            partial class P { [Objective] double Cost([Bounds(2, 1)] double radius, int teeth) => radius; }
            static class User
            {
                static P.Solution Pick() => P.Solve(new SolverOptions()).Knee();
                static double Size() => Pick().Radius * Pick().Teeth * Pick().Cost;
            }
            """);

        Assert.Equal(["MOOFA003", "MOOFA007", "MOOFA010"], project.Run.Diagnostics.Select(found => found.Id).Order());
        Assert.Empty(project.CompilerDiagnostics);
    }

    [Theory]
    [InlineData("partial class P { [Objective] static double F([Bounds(0, )] double x, double ) => x; }")]
    [InlineData("partial class P { [Objective] static double F([Bounds(0, Missing)] double x) => x; }")]
    [InlineData("partial class P { " + F + "} partial struct P { " + F + "}")]
    [InlineData("private partial class P { " + F + "}")]
    [InlineData("partial class file { " + F + "}")]
    public void What_the_compiler_rejects_gets_only_the_compilers_errors(string source)
    {
        var project = new UserProject(source);

        Assert.Empty(project.Analyze());
        Assert.NotEmpty(project.CompilerDiagnostics);
        Assert.DoesNotContain(project.CompilerDiagnostics, project.IsGenerated);
    }

    private static void CheckMembers(string id, string members) => Check(id, $"partial class P {{ {members} }}");

    private static void Check(string id, string source)
    {
        var markup = new Markup(source);
        var project = new UserProject(markup.Source, Neighbours);
        var found = project.Analyze();

        markup.AssertIsOnly(id, found);
        Assert.DoesNotContain(project.CompilerDiagnostics, other => other.Severity == DiagnosticSeverity.Error);

        // A build shows the generator's errors, and an editor the analyzer's.
        Assert.Equal(
            found.Where(error => error.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()),
            project.Run.Diagnostics.Select(error => error.ToString()));
    }
}
