using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace MOoFA.Docs.Tests;

public partial class ExampleTests
{
    public static TheoryData<string, int> Examples()
    {
        var examples = new TheoryData<string, int>();
        foreach (string page in Pages.All)
        {
            foreach ((int line, _) in Pages.Blocks(Pages.Read(page)))
            {
                examples.Add(page, line);
            }
        }

        return examples;
    }

    public static TheoryData<string> Rules() =>
        [.. ExampleCompiler.Analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id)];

    /// <summary>A line that is meant to give a diagnostic ends with a comment that names it.</summary>
    [Theory]
    [MemberData(nameof(Examples))]
    public async Task An_example_gives_only_the_diagnostics_that_it_names(string page, int line)
    {
        string code = Pages.Blocks(Pages.Read(page)).Single(block => block.Line == line).Code;
        IEnumerable<(int, string)> named = code.Split('\n').Index()
            .SelectMany(text => Label().Match(text.Item).Groups["id"].Captures.Select(id => (text.Index, id.Value)))
            .Order();

        List<Diagnostic> found = await ExampleCompiler.CompileAsync(code);

        Assert.True(
            named.SequenceEqual(found.Select(item => (item.Location.GetLineSpan().StartLinePosition.Line, item.Id)).Order()),
            $"The example at {page}:{line} gave {found.Count} diagnostics:\n{string.Join('\n', found)}");
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_diagnostic_has_a_section_with_a_wrong_and_a_right_example(string id)
    {
        string section = Assert.Single(
            Pages.Read("docs/diagnostics.md").Split("\n## "), part => part.StartsWith(id, StringComparison.Ordinal));
        List<string> examples = [.. Pages.Blocks(section).Select(block => block.Code)];

        // The language version is mended in the project file.
        if (id == "MOOFA023")
        {
            Assert.Equal(2, Regex.Count(section, "```xml"));
            return;
        }

        Assert.Equal(2, examples.Count);
        Assert.Contains(id, examples[0]);
        Assert.DoesNotMatch(Label(), examples[1]);
    }

    [Theory]
    [MemberData(nameof(Rules))]
    public void A_diagnostic_links_to_its_section(string id)
    {
        const string Page = "docs/diagnostics.md";
        string heading = Regex.Match(Pages.Read(Page), $"^## ({id}.*)", RegexOptions.Multiline).Groups[1].Value;
        string anchor = Regex.Replace(heading.ToLowerInvariant(), "[^a-z0-9 -]", "").Replace(' ', '-');

        DiagnosticDescriptor rule = ExampleCompiler.Analyzers
            .SelectMany(analyzer => analyzer.SupportedDiagnostics).Single(rule => rule.Id == id);

        Assert.Equal($"{Page}#{anchor}", rule.HelpLinkUri);
    }

    [GeneratedRegex(@"// (?<id>MOOFA\d{3})(, (?<id>CS\d{4}))?")]
    private static partial Regex Label();
}
