using System.Reflection;
using System.Text.RegularExpressions;

namespace MOoFA.Docs.Tests;

/// <summary>The documentation's pages, and the C# blocks in them.</summary>
internal static partial class Pages
{
    public static readonly string Root = typeof(Pages).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
        .Single(metadata => metadata.Key == "RepositoryRoot").Value!;

    public static IEnumerable<string> All =>
        Directory.GetDirectories(Path.Combine(Root, "src")).Prepend(Root)
            .Select(folder => Path.Combine(folder, "README.md"))
            .Where(File.Exists)
            .Concat(Directory.GetFiles(Path.Combine(Root, "docs"), "*.md"))
            .Select(path => Path.GetRelativePath(Root, path));

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page)).ReplaceLineEndings("\n");

    /// <summary>Returns each block with the number of its first line.</summary>
    public static IEnumerable<(int Line, string Code)> Blocks(string text) => Block().Matches(text)
        .Select(match => match.Groups["code"])
        .Select(code => (text.AsSpan(0, code.Index).Count('\n') + 1, code.Value));

    [GeneratedRegex(@"^ *```(csharp|cs|c#)\n(?<code>.*?)^ *```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();
}
