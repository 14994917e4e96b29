using System.Reflection;
using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace MOoFA.Generator.Tests;

public class RandomProblemTests
{
    private static readonly string[] Debris =
    [
        "", "", "", "(", ")", "[", "]", "{", "}", ",", ";", "<T>", "?", "*", "[]", "\"", "-1", "0", "1e999", "null",
        "x", "X", "M1", "m2", "data", "static", "partial", "async", "ref", "out", "in", "params", "this", "file",
        "private", "struct", "void", "string", "var", "dynamic", "Missing", "Solve", "Solution", "Data", "Metal",
        "Pair", "Span", "[Objective]", "[Derived]", "[Constraint]", "[Context]", "[Bounds]", "[Bounds(1, 0)]",
        "Derived", "Count", "Length", "Step", "LengthFrom", "Tolerance", "[Permutation]", "[OneOf(1)]", "OneOf",
        "ActiveWhen", "[ActiveWhen(\"on\")]", "Sum", "SumFrom", "Unordered", "Guard", "true", "int", "bool", "double",
    ];

    private const string Structured = """
        partial class P
        {
            [Objective, Bounds(0, 4, Length = 3, Sum = 5)] static int M1(ReadOnlySpan<int> x, bool on) { return 1; }
            [Derived] static int M2([Permutation(Length = 4)] ReadOnlySpan<int> order, Metal metal) { return 1; }
            [Constraint(Guard = true, AtMost = 1, Count = 2)]
            static void M3(
                [Context] int data, int m2, [OneOf(1, 2), ActiveWhen("on", true)] int n,
                [Bounds(LengthFrom = "data"), ActiveWhen(nameof(n), 2)] ReadOnlySpan<Metal> metals,
                [Bounds(Length = 2, SumFrom = "data")] ReadOnlySpan<bool> open,
                [Bounds(0, 3, Unordered = true)] int label, Span<double> g) { }
        }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Evaluate_equals_calling_the_methods_directly(bool isSlow) => ForSeeds(4, random =>
    {
        string[] problems =
            [.. Enumerable.Range(0, 25).Select(i => new RandomProblem($"P{i}", random.Next(), isSlow).Source)];
        var project = new UserProject(UserProject.Compile(
            [RandomProblem.Shared, .. problems], UserProject.ParseOptions.WithLanguageVersion(LanguageVersion.CSharp12)));
        project.AssertClean();

        Assembly assembly = project.Load();
        for (int i = 0; i < problems.Length; i++)
        {
            foreach (int count in (int[])[1, 3, 300])
            {
                double[] lows = [.. Enumerable.Repeat(-9.0, count)];
                object data = Activator.CreateInstance(assembly.GetType("Data")!, count, lows, 9f, random.NextDouble())!;
                AssertSameAsDirect(assembly.GetType($"P{i}")!, data, random);
            }
        }
    });

    // Most damage breaks the syntax. Damage that still parses reaches much further into the generator.
    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void Damaged_source_gives_no_crash_and_no_error_in_generated_code(bool stillParses, bool isStructured) =>
        ForSeeds(100, random => CheckDamaged(
            isStructured ? Structured : new RandomProblem("P", random.Next()).Source.Split("\npartial class")[0],
            stillParses,
            random));

    [Fact]
    public void So_does_a_damaged_async_problem() => ForSeeds(100, random => CheckDamaged(
        new RandomProblem("P", random.Next(), isSlow: true).Source.Split("\npartial class")[0], true, random));

    private static void CheckDamaged(string source, bool stillParses, Random random)
    {
        for (int left = random.Next(1, 4); left > 0;)
        {
            string damaged = Damage(source, random);
            if (!stillParses || !CSharpSyntaxTree.ParseText(damaged).GetDiagnostics().Any())
            {
                (source, left) = (damaged, left - 1);
            }
        }

        var project = new UserProject(
            source, RandomProblem.Shared, "partial class Good { [Objective] static int F(bool b) => 0; }");

        Diagnostic[] compiler = [.. project.CompilerDiagnostics];
        Diagnostic? fault = compiler.FirstOrDefault(project.IsGenerated)
            ?? project.Analyze().FirstOrDefault(found => found.Id == "AD0001");
        Assert.True(fault is null, $"{fault}\n{source}");
        Assert.Contains("partial class Good", project.GeneratedText);

        // An outline must never get through a build.
        bool fails = compiler.Concat(project.Run.Diagnostics).Any(found => found.Severity == DiagnosticSeverity.Error);
        Assert.True(fails || !project.GeneratedText.Contains("declaration has errors"), source);
    }

    private static void ForSeeds(int count, Action<Random> check)
    {
        var seeds = new PCG(stream: 1, seed: 1);
        for (int i = 0; i < count; i++)
        {
            check(new Random(Gen.Int.Generate(seeds, null, out _)));
        }
    }

    private static void AssertSameAsDirect(Type type, object data, Random random)
    {
        List<double> point = [], objectives = [], constraints = [];
        type.GetMethod("Direct")!.Invoke(null, [random, data, point, objectives, constraints]);
        var problem = (IProblem)Activator.CreateInstance(type.GetNestedType("Problem")!)!;
        problem = (problem as IContextProblem)?.WithContext(data) ?? problem;
        ProblemDefinition definition = problem.Describe();
        double[] foundObjectives = new double[definition.Objectives.Count];
        double[] foundConstraints = new double[definition.Constraints.Count];

        problem.Evaluate([.. point], foundObjectives, foundConstraints);

        Assert.Equal(point.Count, definition.Variables.Count);
        Assert.Equal(objectives, foundObjectives);
        Assert.Equal(constraints, foundConstraints);

        // Changing all that the first objective does not read leaves it as it was.
        IReadOnlyList<Range> reads = definition.Objectives[0].Reads;
        double[] other =
            [.. point.Select((x, i) => reads.Any(read => read.Start.Value <= i && i < read.End.Value) ? x : x + 1)];
        problem.Evaluate(other, foundObjectives, foundConstraints);
        Assert.Equal(objectives[0], foundObjectives[0]);
    }

    /// <summary>Cuts the source short, or replaces or inserts a token outside the method bodies.</summary>
    private static string Damage(string source, Random random)
    {
        SyntaxToken[] tokens =
        [
            .. CSharpSyntaxTree.ParseText(source).GetRoot().DescendantTokens(node => !node.IsKind(SyntaxKind.Block)),
        ];
        TextSpan span = tokens[random.Next(tokens.Length)].Span;
        string debris = Debris[random.Next(Debris.Length)];
        return random.Next(12) == 0
            ? source[..span.End]
            : $"{source[..span.Start]} {debris} {source[(random.Next(2) == 0 ? span.Start : span.End)..]}";
    }
}
