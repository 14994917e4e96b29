using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;
using MOoFA.Generator;
using MOoFA.Generator.Analyzers;

namespace MOoFA.CodeFixes.Tests;

/// <summary>Each fix is applied singly and as "fix all", and must leave source that compiles with no diagnostic.</summary>
public class CodeFixTests
{
    private const string F = "[Objective] static double F([Bounds(0, 1)] double x) => x;";

    [Theory]
    [InlineData("class {|MOOFA001:P|}", "partial class P")]
    [InlineData("// A can.\npublic static class {|MOOFA001:P|}", "// A can.\npublic static partial class P")]
    [InlineData("// A can.\nrecord struct {|MOOFA001:P|}", "// A can.\npartial record struct P")]
    [InlineData("[Serializable]\nreadonly struct {|MOOFA001:P|}", "[Serializable]\nreadonly partial struct P")]
    public Task Make_the_type_partial(string before, string after) =>
        Check<MakePartialFix>($"{before} {{ {F} }}", $"{after} {{ {F} }}");

    [Fact]
    public Task Make_a_containing_type_partial() => Check<MakePartialFix>(
        $"class {{|MOOFA001:Outer|}} {{ class {{|MOOFA001:A|}} {{ {F} }} partial class B {{ {F} }} }}",
        $"partial class Outer {{ partial class A {{ {F} }} partial class B {{ {F} }} }}");

    [Fact]
    public Task Fix_all_does_not_turn_a_slip_into_a_variable()
    {
        const string Slip = "double {|MOOFA007:raduis|}";
        return Check<AddBoundsFix>(
            Problem($"double {{|MOOFA007:height|}}, {Slip}"),
            Problem("[Bounds(0, 1)] double height, [Bounds(0, 1)] double raduis"),
            afterFixAll: Problem($"[Bounds(0, 1)] double height, {Slip}"));

        static string Problem(string parameters) => $$"""
            partial class P
            {
                [Objective] static double F([Bounds(0, 1)] double radius) => 1;
                [Objective] static double G({{parameters}}) => 1;
            }
            """;
    }

    [Theory]
    [InlineData("double", "static double")]
    [InlineData("protected internal double", "protected internal static double")]
    [InlineData("public virtual double", "public static double")]
    public Task Make_the_method_static(string before, string after) => CheckMembers<MakeStaticFix>(
        $"[Objective]\n    {before} {{|MOOFA003:G|}}(double x) => x;", $"[Objective]\n    {after} G(double x) => x;");

    [Theory]
    [InlineData("double {|MOOFA007:y|}", "[Bounds(0, 1)] double y")]
    [InlineData("\n        int {|MOOFA007:y|}", "\n        [Bounds(0, 1)] int y")]
    [InlineData("ReadOnlySpan<double> {|MOOFA007:y|}", "[Bounds(0, 1, Length = 1)] ReadOnlySpan<double> y")]
    [InlineData("[Bounds(Length = 4)] ReadOnlySpan<int> {|MOOFA007:y|}", "[Bounds(0, 1, Length = 4)] ReadOnlySpan<int> y")]
    [InlineData("[Bounds(Log = true)] double {|MOOFA007:y|}", "[Bounds(1, 10, Log = true)] double y")]
    public Task Add_bounds(string before, string after) => CheckMembers<AddBoundsFix>(
        $"[Objective] static double G({before}) => 1;", $"[Objective] static double G({after}) => 1;");

    [Theory]
    [InlineData("Math.PI, -1.5, Step = 0.5", "-1.5, Math.PI, Step = 0.5")]
    [InlineData("upper: 1, lower: 2", "upper: 2, lower: 1")]
    public Task Swap_the_bounds(string before, string after) => CheckMembers<SwapBoundsFix>(
        $"[Objective] static double G([{{|MOOFA010:Bounds({before})|}}] double y) => y;",
        $"[Objective] static double G([Bounds({after})] double y) => y;");

    [Theory]
    [InlineData("double {|MOOFA007:raduis|}) => raduis * raduis", "double radius) => radius * radius")]
    [InlineData("double {|MOOFA007:evnet|}) => evnet", "double @event) => @event")]
    [InlineData("string {|MOOFA005:lable|}) => lable.Length", "string label) => label.Length")]
    public Task Rename_to_the_near_name(string before, string after)
    {
        const string Start = """
            [Objective, Bounds(0, 1)] static double G(double radius, double @event, [Context] string label) => 1;
            [Objective] static double H(
            """;
        return CheckMembers<RenameToNearNameFix>($"{Start}{before};", $"{Start}{after};");
    }

    [Fact]
    public Task Rename_a_slip_under_a_methods_bounds()
    {
        const string Start = """
            [Objective, Bounds(1, 9)] static double G(double width) => width;
            [Objective, Bounds(1, 9)] static double H(
            """;
        return CheckMembers<RenameToNearNameFix>(
            Start + "double {|MOOFA035:widht|}) => 1 / widht;", Start + "double width) => 1 / width;");
    }

    [Fact]
    public Task Turn_listed_bounds_into_OneOf() => CheckMembers<UseOneOfFix>(
        "[Objective] static int G([{|MOOFA034:{|CS1729:Bounds(16, 32, 64)|}|}] int n) => n;",
        "[Objective] static int G([OneOf(16, 32, 64)] int n) => n;");

    [Fact]
    public Task No_rename_is_offered_without_a_near_name()
    {
        const string Member = "[Objective] static double G(double {|MOOFA007:height|}) => height;";
        return CheckMembers<RenameToNearNameFix>(Member, Member);
    }

    private static Task CheckMembers<TFix>(string before, string after)
        where TFix : CodeFixProvider, new() =>
        Check<TFix>($"partial class P\n{{\n    {F}\n    {before}\n}}", $"partial class P\n{{\n    {F}\n    {after}\n}}");

    private static Task Check<TFix>(string before, string after, string? afterFixAll = null)
        where TFix : CodeFixProvider, new()
    {
        const string Usings = "using System;\nusing MOoFA;\n\n";
        var test = new EditorTest<TFix>
        {
            TestCode = Usings + before,
            FixedCode = Usings + after,
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestBehaviors = TestBehaviors.SkipGeneratedSourcesCheck,
        };
        if (afterFixAll is not null)
        {
            test.BatchFixedCode = Usings + afterFixAll;
            test.BatchFixedState.MarkupHandling = MarkupMode.Allow;
            test.NumberOfFixAllIterations = 2; // The second finds nothing that it may change.
        }

        test.TestState.AdditionalReferences.AddRange(Net100.References.All);
        test.TestState.AdditionalReferences.Add(typeof(IProblem).Assembly);
        return test.RunAsync();
    }

    /// <summary>Runs the generator beside the analyzer, as an editor does. Each error must appear once.</summary>
    private sealed class EditorTest<TFix> : CSharpCodeFixTest<DeclarationAnalyzer, TFix, DefaultVerifier>
        where TFix : CodeFixProvider, new()
    {
        protected override IEnumerable<Type> GetSourceGenerators() => [typeof(ProblemGenerator)];
    }
}
