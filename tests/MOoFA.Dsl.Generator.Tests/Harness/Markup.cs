using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace MOoFA.Generator.Tests;

/// <summary>Source in which <c>[|</c> and <c>|]</c> enclose the place of the one expected diagnostic.</summary>
internal sealed class Markup(string marked)
{
    public string Source { get; } = marked.Replace("[|", "").Replace("|]", "");

    public void AssertIsOnly(string id, IEnumerable<Diagnostic> diagnostics)
    {
        Diagnostic diagnostic = Assert.Single(diagnostics);
        TextSpan span = diagnostic.Location.SourceSpan;
        Assert.Equal(id, diagnostic.Id);
        Assert.Equal("File0.cs", diagnostic.Location.SourceTree?.FilePath);
        Assert.Equal(marked, Source.Insert(span.End, "|]").Insert(span.Start, "[|"));
    }
}
