using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using MOoFA.Generator;
using MOoFA.Generator.Analyzers;

namespace MOoFA.Docs.Tests;

/// <summary>Compiles one example as a console project of its own would.</summary>
internal static class ExampleCompiler
{
    public static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers =
        [new DeclarationAnalyzer(), new EvaluationAnalyzer()];

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private static readonly SyntaxTree ImplicitUsings = CSharpSyntaxTree.ParseText("""
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """);

    /// <summary>The problem that any example may use without declaring it.</summary>
    private static readonly SyntaxTree Can = CSharpSyntaxTree.ParseText(
        $"using MOoFA; {FindCan(CSharpSyntaxTree.ParseText(Pages.Blocks(Pages.Read("docs/language.md")).First().Code))}");

    /// <summary>Returns the compiler's errors, and all that the analyzers report.</summary>
    public static async Task<List<Diagnostic>> CompileAsync(string code)
    {
        SyntaxTree example = CSharpSyntaxTree.ParseText(code);
        bool isProgram = example.GetCompilationUnitRoot().Members.Any(member => member is GlobalStatementSyntax);
        var input = CSharpCompilation.Create(
            "Example",
            FindCan(example) is null ? [example, ImplicitUsings, Can] : [example, ImplicitUsings],
            References,
            new CSharpCompilationOptions(
                isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable));
        CSharpGeneratorDriver.Create(new ProblemGenerator())
            .RunGeneratorsAndUpdateCompilation(input, out Compilation output, out _);
        return
        [
            .. output.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error),
            .. await output.WithAnalyzers(Analyzers).GetAnalyzerDiagnosticsAsync(),
        ];
    }

    private static TypeDeclarationSyntax? FindCan(SyntaxTree tree) =>
        tree.GetRoot().DescendantNodes().OfType<TypeDeclarationSyntax>()
            .FirstOrDefault(type => type.Identifier.Text == "Can");
}
