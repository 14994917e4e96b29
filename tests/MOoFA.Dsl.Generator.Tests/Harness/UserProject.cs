using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using MOoFA.Generator.Analyzers;

namespace MOoFA.Generator.Tests;

/// <summary>A user's project in memory, with nullable and XML docs on, after the generator has run over it.</summary>
internal sealed class UserProject
{
    public static readonly CSharpParseOptions ParseOptions = new(LanguageVersion.Latest, DocumentationMode.Diagnose);

    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
        [new DeclarationAnalyzer(), new EvaluationAnalyzer()];

    private static readonly MetadataReference[] References =
        [.. Net100.References.All, MetadataReference.CreateFromFile(typeof(IProblem).Assembly.Location)];

    public UserProject(params string[] files)
        : this(Compile(files))
    {
    }

    public UserProject(CSharpCompilation input, GeneratorDriver? driver = null)
    {
        Input = input;
        driver ??= CSharpGeneratorDriver.Create(
            [new ProblemGenerator().AsSourceGenerator()],
            parseOptions: (CSharpParseOptions)input.SyntaxTrees[0].Options,
            driverOptions: new GeneratorDriverOptions(default, trackIncrementalGeneratorSteps: true));
        Driver = driver.RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        Output = output;
        Run = Driver.GetRunResult().Results[0];
        Assert.Null(Run.Exception);
    }

    public CSharpCompilation Input { get; }

    public GeneratorDriver Driver { get; }

    public GeneratorRunResult Run { get; }

    public Compilation Output { get; }

    public string GeneratedText => string.Concat(Run.GeneratedSources.Select(source => source.SourceText.ToString()));

    /// <summary>The compiler's own errors and warnings, apart from those about the test's undocumented types.</summary>
    public IEnumerable<Diagnostic> CompilerDiagnostics => Output.GetDiagnostics().Where(diagnostic =>
        diagnostic.Severity >= DiagnosticSeverity.Warning && (diagnostic.Id != "CS1591" || IsGenerated(diagnostic)));

    public static CSharpCompilation Compile(string[] files, CSharpParseOptions? options = null, string name = "User") =>
        CSharpCompilation.Create(
            name,
            files.Append("global using System; global using System.Collections.Generic; global using MOoFA;")
                .Select((text, i) => CSharpSyntaxTree.ParseText(text, options ?? ParseOptions, $"File{i}.cs")),
            References,
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                allowUnsafe: true,
                concurrentBuild: false,
                nullableContextOptions: NullableContextOptions.Enable));

    public bool IsGenerated(Diagnostic diagnostic) =>
        Run.GeneratedSources.Any(source => source.SyntaxTree == diagnostic.Location.SourceTree);

    /// <summary>Runs the analyzers. One that throws shows up as AD0001.</summary>
    public ImmutableArray<Diagnostic> Analyze() =>
        Output.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync().GetAwaiter().GetResult();

    public UserProject Edit(int file, string text) => new(
        Input.ReplaceSyntaxTree(Input.SyntaxTrees[file], CSharpSyntaxTree.ParseText(text, ParseOptions, $"File{file}.cs")),
        Driver);

    public void AssertClean()
    {
        Assert.Empty(Run.Diagnostics);
        Assert.Empty(Analyze());
        Assert.Empty(CompilerDiagnostics);
        Assert.NotEmpty(Run.GeneratedSources);
    }

    public Assembly Load()
    {
        using var image = new MemoryStream();
        Assert.DoesNotContain(Output.Emit(image).Diagnostics, found => found.Severity == DiagnosticSeverity.Error);
        image.Position = 0;
        return new AssemblyLoadContext(null, isCollectible: true).LoadFromStream(image);
    }

    /// <summary>Returns the default value of each generated <c>Problem</c>.</summary>
    public List<IProblem> LoadProblems() =>
    [
        .. Load().GetTypes()
            .Where(type => type.IsAssignableTo(typeof(IProblem)))
            .Select(type => (IProblem)Activator.CreateInstance(type)!),
    ];
}
