using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace MOoFA.Docs.Tests;

/// <summary>Holds MOoFA.Dsl to the layers of docs/architecture.md, by the symbols that its source really uses.</summary>
public class LayerTests
{
    private static readonly string Project = Path.Combine(Pages.Root, "src", "MOoFA.Dsl");

    // From the bottom up.
    private static readonly string[][] Layers =
    [
        ["State"], ["Kernels"], ["Problems"], ["Options", "Attributes"], ["Space/Kinds"], ["Space", "Archive"],
        ["Searching"], ["Adaptive/Survival"], ["Adaptive/Scouts"], ["Adaptive/Moves"], ["Adaptive/Constraints"],
        ["Adaptive/Walks", "Adaptive/Walls"],
        ["Surrogate/Models"], ["Adaptive", "Paper", "Surrogate"],
        ["Evidence"], ["Engine"], ["Explaining"],
        ["Results", "Evaluation"], ["Checkpoints"], ["Solving"],
    ];

    private static readonly string[] Searches = ["Adaptive", "Paper", "Surrogate"];

    private static readonly Lazy<(string From, string To, string Place)[]> Uses = new(FindUses);

    [Fact]
    public void A_folder_uses_only_the_folders_below_it() =>
        Assert.Empty(Uses.Value.Where(use => LayerOf(use.To) >= LayerOf(use.From)).Select(use => use.Place));

    [Fact]
    public void Only_the_run_factory_names_a_search() => Assert.Equal(
        ["RunFactory.cs"],
        Uses.Value.Where(use => Searches.Contains(Top(use.To)) && Top(use.From) != Top(use.To))
            .Select(use => use.Place.Split(' ')[0]).Distinct());

    private static string Top(string folder) => folder.Split('/')[0];

    private static int LayerOf(string folder) =>
        Array.FindIndex(Layers, layer => layer.Contains(folder)) is >= 0 and int layer
            ? layer
            : throw new InvalidOperationException($"The folder '{folder}' has no layer.");

    private static string FolderOf(SyntaxTree tree) =>
        Path.GetRelativePath(Project, Path.GetDirectoryName(tree.FilePath)!).Replace('\\', '/');

    private static (string, string, string)[] FindUses()
    {
        SyntaxTree[] trees =
        [
            .. Directory.GetFiles(Project, "*.cs", SearchOption.AllDirectories)
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: path))
                .Where(tree => Top(FolderOf(tree)) is not ("bin" or "obj")),
        ];
        SyntaxTree usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.IO; global using System.Linq; global using System.Threading;"
                + "global using System.Collections.Generic; global using System.Threading.Tasks;");
        var compilation = CSharpCompilation.Create(
            "Layers",
            [usings, .. trees],
            ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
                .Where(path => Path.GetFileName(path).StartsWith("System.", StringComparison.Ordinal))
                .Select(path => MetadataReference.CreateFromFile(path)));
        return
        [
            .. (from tree in trees
                let model = compilation.GetSemanticModel(tree)
                from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
                let symbol = model.GetSymbolInfo(name).Symbol
                where symbol is not (null or INamespaceSymbol)
                let source = symbol.Locations.FirstOrDefault()?.SourceTree
                where source is not null && FolderOf(source) != FolderOf(tree)
                select (FolderOf(tree), FolderOf(source), $"{Path.GetFileName(tree.FilePath)} uses {symbol}")).Distinct(),
        ];
    }
}
