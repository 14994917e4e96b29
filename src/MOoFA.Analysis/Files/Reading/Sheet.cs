using System.Collections.ObjectModel;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>A file's designs as cells of text under headings, whatever its format was.</summary>
internal sealed partial record Sheet(string Name, ColumnHeading[] Headings, List<TextRow> Rows)
{
    public char DecimalSeparator { get; init; } = '.';

    public IReadOnlyDictionary<string, string> Details { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>The columns that hold text even where it looks like a number, as a string of bits does.</summary>
    public IReadOnlySet<int> TextColumns { get; init; } = new HashSet<int>();

    /// <summary>Whether the objectives were only guessed, from which columns hold numbers.</summary>
    public bool RolesAreGuessed { get; init; }

    /// <summary>Returns text as a CSV file would hold it, which is how a sheet does.</summary>
    public static string CellOf(string text) => CellText.IsNumber(text) ? text : SpreadsheetText.Guard(text);

    /// <summary>Returns the cell of the last row that says it is a total or a mean, if there is one.</summary>
    public int? FindSummaryLabel()
    {
        int place = Rows.Count < 2 ? -1 : Array.FindIndex(Rows[^1].Cells, SummaryLabel().IsMatch);
        return place < 0 || Rows.SkipLast(1).Any(row => row[place] == Rows[^1][place]) ? null : place;
    }

    public FrontFormatException SummaryFault(int label, ReadContext context) => context.Fault(
        Rows[^1].Line,
        $"{Wording.Quote(Rows[^1][label])} looks like a summary, not a design. Remove it, or put # before it.");

    [GeneratedRegex(
        @"^((grand )?totals?|sum|summe|average|mean|median):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel();
}
