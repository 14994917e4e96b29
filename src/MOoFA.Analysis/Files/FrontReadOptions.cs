using System.Text;

namespace MOoFA.Analysis;

/// <summary>Says what a front's file leaves open. With nothing set, the reader goes by the content.</summary>
public sealed record FrontReadOptions
{
    /// <summary>The columns that are the objectives, in order: each a name, or a column number from 1.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    /// <summary>The objectives to maximise: each a name, or a number from 1 among the objectives.</summary>
    public IReadOnlyList<string> Maximize { get; init; } = [];

    /// <summary>Whether the table's first row holds names, even if they are numbers.</summary>
    public bool? HasHeader { get; init; }

    /// <summary>A point or a comma, for a file in which 1,234 or 1.234 could be read either way.</summary>
    public char? DecimalSeparator { get; init; }

    /// <summary>The encoding of a file with no byte-order mark. By default UTF-8, or failing that Windows-1252.</summary>
    public Encoding? Encoding { get; init; }
}
