using System.Globalization;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Works out which columns are objectives, in a table that does not say.</summary>
internal static partial class ColumnRoles
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    [GeneratedRegex(@"^(f|obj|objective)[_ ]?\[?\d+\]?$", AnyCase)]
    private static partial Regex NumberedObjective();

    [GeneratedRegex(@"^(x|var|variable|g|cv|constr|constraint)[_ ]?\[?\d+\]?$|^cv$", AnyCase)]
    private static partial Regex NumberedOther();

    [GeneratedRegex(@"^(|#|id|idx|index|no\.?|nr\.?|row|run|seed|name|label|solution|design|unnamed: 0)$", AnyCase)]
    private static partial Regex Identifier();

    public static ColumnHeading[] Guess(
        ColumnHeading[] headings, List<TextRow> rows, bool hasHeader, ReadContext context)
    {
        // Unnamed columns are identifiers only beside named ones, as an index that pandas or R wrote.
        bool numbered = headings.Any(heading => NumberedObjective().IsMatch(heading.Name));
        for (int i = 0; i < headings.Length; i++)
        {
            string name = headings[i].Name;
            bool excluded = hasHeader
                && ((Identifier().IsMatch(name) && (name.Length > 0 || i == 0))
                    || (numbered && NumberedOther().IsMatch(name)));
            if (!excluded && headings[i].Role == ColumnRole.Variable && HoldsNumbers(rows, i))
            {
                headings[i] = headings[i] with { Role = ColumnRole.Minimize };
            }
        }

        headings = Named(headings, hasHeader ? "column " : "f");
        if (context.Options.Columns.Count == 0 && context.Purpose != ReadPurpose.Designs
            && headings.Any(heading => !heading.IsObjective))
        {
            IEnumerable<string> others =
                headings.Where(heading => !heading.IsObjective).Select(heading => heading.Name);
            context.Note($"Not taken for objectives: {Wording.List(others)}.");
        }

        return headings;
    }

    // One number is enough: a column that is partly numbers must be reported, not passed over as text.
    private static bool HoldsNumbers(List<TextRow> rows, int column) =>
        rows.Exists(row => CellText.IsNumber(row[column]))
        || rows.TrueForAll(row => CellText.IsMeantAsNumber(row[column]));

    public static ColumnHeading[] Named(ColumnHeading[] headings, string prefix) =>
    [
        .. headings.Select((heading, i) => heading.Name.Length > 0
            ? heading
            : heading with { Name = prefix + (i + 1).ToString(CultureInfo.InvariantCulture) }),
    ];
}
