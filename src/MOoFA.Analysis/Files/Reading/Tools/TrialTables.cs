using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Reads the tables of trials that their headers give away: Optuna's, Ax's, and an exported log.</summary>
internal static partial class TrialTables
{
    private const int MostTitles = 20;
    private const int HeaderReach = 1 << 20;

    /// <summary>Dates and durations would make such a table look separated by spaces, so its header decides.</summary>
    public static char? FindSeparator(string table) =>
        table[..Math.Min(table.Length, HeaderReach)].Split('\n', StringSplitOptions.RemoveEmptyEntries).Take(MostTitles)
            .Select(line => KnownHeading().Match(line))
            .FirstOrDefault(match => match.Success)?.Groups[1].Value[0];

    public static Sheet? Read(List<TextRow> rows, char separator, ReadContext context)
    {
        int top = context.Options.HasHeader == false ? -1 : rows.FindIndex(
            0,
            Math.Min(rows.Count, MostTitles),
            row => IsLog(row) || AxTable.IsHeader(row) || OptunaTable.IsHeader(row));
        if (top < 0)
        {
            return null;
        }

        TextRow header = rows[top];
        List<TextRow> body = rows[(top + 1)..];

        // The index that pandas writes has no heading, and may have been moved to the end.
        int width = body.Select(row => Math.Min(row.Width, header.Cells.Length)).Append(header.Width).Max();
        header = new TextRow(header.Line, header.Cells[..width]);
        TableLayout.NoteSkipped(rows[..top], context);
        TableLayout.CheckWidths(header, body, width, separator, context);
        return IsLog(header) ? ReadLog(header, body, context)
            : AxTable.IsHeader(header) ? AxTable.Read(header, body, context)
            : OptunaTable.Read(header, body, context);
    }

    private static bool IsLog(TextRow row) => row.Find(LogFormat.Status) >= 0;

    private static Sheet ReadLog(TextRow header, List<TextRow> body, ReadContext context)
    {
        int status = header.Find(LogFormat.Status);
        body.ForEach(row => row.Outcome = LogFormat.OutcomeOf(row[status], row.Line, context));
        IEnumerable<ColumnHeading> headings = header.Cells.Select(cell =>
            cell.Length == 0 || LogFormat.Headings.Contains(cell, StringComparer.OrdinalIgnoreCase)
                ? new(cell, ColumnRole.Other)
                : ColumnHeading.Parse(cell));
        return new Sheet(context.Name, ColumnRoles.Named([.. headings], "column "), body);
    }

    [GeneratedRegex(
        """\b(?:datetime_start|trial_status|evaluation\.status)"?([,;\t])""",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex KnownHeading();
}
