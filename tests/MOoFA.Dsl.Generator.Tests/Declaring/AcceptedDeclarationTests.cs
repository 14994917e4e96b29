using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace MOoFA.Generator.Tests;

/// <summary>Unusual but valid declarations compile without a word, and give a problem that the engine accepts.</summary>
public class AcceptedDeclarationTests
{
    private const string F = "[Objective] static double F([Bounds(0, 1)] double x) => x; ";

    [Theory]
    [InlineData("partial class P { " + F + "}")]
    [InlineData("namespace A.@event { public readonly ref partial struct @class { " + F + "} }")]
    [InlineData("partial struct A { partial record B { partial interface C { partial record struct P { " + F + "} } } }")]
    [InlineData("partial interface P { " + F + "}")]
    [InlineData("partial class @record { " + F + "} partial class @file { " + F + "}")]
    [InlineData("partial class Solver { " + F + "} partial class Design { " + F + "}")]
    [InlineData("namespace A { partial class P { " + F + "} } namespace B { partial class P { " + F + "} }")]
    [InlineData("partial class Can { " + F + "} partial class CAN { " + F + "}")]
    [InlineData("partial class P { " + F + "partial class Inner { " + F + "} } class P<T>;")]
    [InlineData("partial class Base { " + F + "} partial class P : Base { " + F + "}")]
    [InlineData("partial class Größe { [Objective] static double Δ([Bounds(0, 1)] double α) => α; }")]
    [InlineData("using Goal = MOoFA.ObjectiveAttribute; partial class P { [Goal] static int F([global::MOoFA.BoundsAttribute(0, 1)] int x) => x; }")]
    [InlineData("namespace N { class System; class Span<T>; class ReadOnlySpan<T>; class Math; class MOoFA; partial class P { " + F + "} }")]
    [InlineData("enum E { A } public partial class P { [Objective] static double F(E e) => 1; }")]
    [InlineData("record R; public partial class P { " + F + "[Objective] static double G([Context] R[] r) => 1; }")]
    [InlineData("partial class Outer { enum E { A } partial class P { [Objective] static double F(E e) => 1; } }")]
    public void Types(string source) => Check(source);

    [Theory]
    [InlineData("[Objective, Bounds(-4, 4)] static double F(double x, int n, bool b, DayOfWeek day) => x;")]
    [InlineData("[Objective, Bounds(0, 1, Length = 3)] static double F(ReadOnlySpan<double> x, ReadOnlySpan<bool> b, double y) => y;")]
    [InlineData("[Objective, Bounds(1, 2)] static double F([Bounds(Length = 3)] ReadOnlySpan<int> n, [Bounds(Log = true)] double y) => y;")]
    [InlineData("[Objective] static double F([Bounds(0, 1, Length = 3)] ReadOnlySpan<bool> b, [Bounds(0, 1)] bool c) => 1;")]
    [InlineData("[Objective] static double F([Bounds(upper: 3, lower: 3)] double x, [Bounds(-1e308, 1e308)] double y) => x;")]
    [InlineData(F + "[Objective] static double G([Bounds(0, 1)] in double x, ref readonly double f) => x;")]
    [InlineData(F + "[Objective] static int G() => 1; [Objective] static decimal H(long g) => g; [Objective] static float I() => 1;")]
    [InlineData(F + "[Objective, Constraint(AtMost = 1)] static byte G() => 1; [Constraint(EqualTo = 0)] static nuint H() => 0;")]
    [InlineData(F + "[Objective(Count = 1), Constraint(AtLeast = 0)] static void G(double x, Span<double> f) => f[0] = x;")]
    [InlineData(F + "[Constraint(AtLeast = double.NegativeInfinity, AtMost = 1)] static double G(double F) => F;")]
    [InlineData(F + "[Derived] static (double A, int B) Pair() => default; [Objective] static double G((double, int) pair) => 1;")]
    [InlineData(F + "record struct R; [Derived] static R Run() => default; [Objective] static double G(in R run) => 1;")]
    [InlineData("[Derived] static ReadOnlySpan<int> Tail([Bounds(0, 1, Length = 2)] ReadOnlySpan<int> n) => n[1..]; [Objective] static int F(ReadOnlySpan<int> tail) => tail[0];")]
    [InlineData(F + "[Objective] private static partial double G(double x); private static partial double G(double x) => x;")]
    [InlineData("private static partial double G(double x); [Objective] private static partial double G([Bounds(0, 1)] double x) => x;")]
    [InlineData(F + "[Objective, Obsolete(\"Old\")] static double G(double x) => x;")]
    [InlineData(F + "static double Solve(double a, double b) => a / b; static double Evaluate(double x) => x; static void SolveAsync() { }")]
    [InlineData(F + "[Objective] static double G([Context] (int A, string? B) a, [Context] (int A, string? B) b) => 1;")]
    [InlineData(F + "[Objective] static double G([Context] double[]? data) => 1; [Objective] static double H(ReadOnlySpan<double> data) => 1;")]
    [InlineData(F + "[Derived] static dynamic D([Context] dynamic c) => c; [Objective(Count = 1)] static void G(dynamic d, object c, Span<double> g) { }")]
    [InlineData(F + "[Objective] static int G([Context] int n, [Bounds(LengthFrom = nameof(n))] ReadOnlySpan<bool> b) => 1;")]
    [InlineData("[Objective, Bounds(1, 2)] static double F(double r, int R, bool @event, bool Event, bool equals, bool Equals) => r;")]
    public void Members(string members) => Check($"partial class P {{ {members} }}");

    [Fact]
    public void No_word_of_the_generated_code_is_forbidden_as_a_name()
    {
        string[] generated = ["Solve", "CreateSolver", "Evaluate", "Solution", "Problem", "P", "S", "T"];
        string[] words =
        [
            .. new UserProject(SnapshotTests.RunTimeShape, SnapshotTests.EveryKind, SnapshotTests.Awaited)
                .Run.GeneratedSources
                .SelectMany(source => source.SyntaxTree.GetRoot().DescendantTokens())
                .Select(token => token.Text)
                .Concat(["event", "nameof", "await", "value", "field", "_", "getType", "solutionValue"])
                .Where(SyntaxFacts.IsValidIdentifier)
                .DistinctBy(Lower),
        ];
        foreach (Func<string, string> spell in new[] { Lower, Upper })
        {
            string[] names = [.. words.Select(spell)];
            string vectors = string.Join(", ", names.Select(name => $"ReadOnlySpan<bool> @{name}"));
            string methods = string.Concat(names.Except(generated).Select(name =>
                $"[Constraint(Count = 1, AtMost = 1)] static void @{name}(bool q1, Span<double> q2) {{ }}"));
            Check($$"""
                partial class Q { [Objective, Bounds(Length = 300)] static int Q0([Context] int q1, {{vectors}}) => 0; }
                partial class P { [Objective] static int Q0([Context] int q3, bool q4) => 0; {{methods}} }
                partial class R
                {
                    [Objective, Bounds(Length = 3)]
                    static System.Threading.Tasks.ValueTask<int> Q0([Context] int q1, {{vectors}}) => default;
                }
                partial class S
                {
                    [Objective] static System.Threading.Tasks.ValueTask<int> Q0(bool q4) => default;
                    {{methods}}
                }
                partial class T { [Objective] static int Q0(System.Threading.CancellationToken q3) => 0; {{methods}} }
                """);
        }

        static string Lower(string word) => char.ToLowerInvariant(word[0]) + word[1..];

        static string Upper(string word) => char.ToUpperInvariant(word[0]) + word[1..];
    }

    [Fact]
    public void Parts_in_several_files_are_numbered_in_ordinal_path_order()
    {
        CSharpCompilation input = UserProject.Compile([]).AddSyntaxTrees(
            Part("a.cs", "[Objective] static double Second([Bounds(0, 1)] double y, double x) => y;"),
            Part("B.cs", "[Objective] static double First([Bounds(0, 1)] double x) => x;"));

        ProblemDefinition definition = Assert.Single(new UserProject(input).LoadProblems()).Describe();

        Assert.Equal(["x", "y"], definition.Variables.Select(variable => variable.Name));
        Assert.Equal(["First", "Second"], definition.Objectives.Select(objective => objective.Name));

        static SyntaxTree Part(string path, string members) =>
            CSharpSyntaxTree.ParseText($"partial class P {{ {members} }}", UserProject.ParseOptions, path);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void The_generated_text_is_the_same_under_any_culture(string culture)
    {
        const string Source = """
            enum Sign { Minus = -1, Plus = 1 }
            partial class P
            {
                const double Tiny = 1e-300;
                [Objective] static double F([Bounds(-1.5, Tiny, Step = 0.25)] double inner, Sign sign) => inner;
                [Constraint(AtLeast = -12345.678)] static double Inside(double inner) => inner;
            }
            """;
        string text = GenerateUnder(new CultureInfo(culture));

        Assert.Equal(GenerateUnder(CultureInfo.InvariantCulture), text);
        Assert.Contains("\"inner\", -1.5, 1E-300, step: 0.25", text);

        static string GenerateUnder(CultureInfo culture)
        {
            (CultureInfo before, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
            try
            {
                return new UserProject(Source).GeneratedText;
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }

    [Theory]
    [InlineData("[Objective, Bounds(Length = 4)] static int G([Permutation] ReadOnlySpan<int> y) => 1;")]
    [InlineData("[Objective] static int G([OneOf(1, 2), Bounds(Length = 4)] ReadOnlySpan<double> y) => 1;")]
    [InlineData("[Objective] static int G([Permutation(Length = 1)] ReadOnlySpan<int> @ref, [OneOf(1)] int i) => 1;")]
    [InlineData("[Objective] static int G([Bounds(Length = 2)] in ReadOnlySpan<DayOfWeek> choice) => 1;")]
    [InlineData("[Objective] static int G([Bounds(0, 0.1, Length = 10, Sum = 1)] ReadOnlySpan<double> y) => 1;")]
    [InlineData("[Objective] static int G([OneOf(0.5, 1)] double r, [ActiveWhen(nameof(r), 1, 0.5)] bool y) => 1;")]
    [InlineData("[Constraint(Guard = true)] static bool EvaluateGuards(bool variables, bool constraints) => true;")]
    [InlineData("[Derived] static int Point() => 1; [Constraint(Guard = true)] static bool G(int point) => true;")]
    [InlineData("[Constraint(Guard = true)] static bool @if([Context] int n, bool _context, bool context) => n > 0;")]
    [InlineData("[Constraint(Guard = true)] static bool G() => true; static void EvaluateGuards() { }")]
    public void Kinds_and_guards(string members) => Check($"partial class P {{ {F}{members} }}");

    [Theory]
    [InlineData("class Permutation; class OneOf; class ActiveWhen; class VariableGroup; enum Activation { A }")]
    [InlineData("namespace OneOf { class C; } class PermutationAttribute : Attribute; enum Activation { A }")]
    public void A_users_type_may_have_the_name_of_one_of_ours(string types) => Check($$"""
        {{types}}
        partial class P
        {
            [Objective] static int F(Activation a, [OneOf(1, 2), ActiveWhen(nameof(a), Activation.A)] int n) => n;
            [Objective] static int G([MOoFA.Permutation(Length = 3)] ReadOnlySpan<int> permutation) => 1;
        }
        """);

    [Fact]
    public void Assemblies_that_share_their_internals_do_not_clash()
    {
        var library = new UserProject(UserProject.Compile(
            [$"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"User\")] partial class A {{ {F} }}"],
                name: "Library"));
        var user = new UserProject(UserProject
            .Compile([$"public partial class B {{ {F} static double Run() => A.Solve().Knee().X; }}"])
            .AddReferences(library.Output.ToMetadataReference()));

        library.AssertClean();
        user.AssertClean();
    }

    private static void Check(string source)
    {
        var project = new UserProject(source);
        project.AssertClean();
        Assert.All(project.LoadProblems(), problem => Assert.NotEmpty(problem.Describe().Variables));
    }
}
