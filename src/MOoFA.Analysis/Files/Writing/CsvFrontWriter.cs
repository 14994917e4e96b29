using System.Text;
using nietras.SeparatedValues;

namespace MOoFA.Analysis;

/// <summary>Writes comments about the run, a header that marks each column's role, and a row for each design.</summary>
internal static class CsvFrontWriter
{
    /// <summary>Excel takes a file without the mark for a legacy code page, which matters only beyond ASCII.</summary>
    public static bool NeedsByteOrderMark(FrontTable table) => !table.Columns()
        .SelectMany(column => column.Data.Labels.Append(column.Data.Name))
        .Append(table.Name)
        .All(text => Ascii.IsValid(text));

    public static void Write(FrontTable table, TextWriter writer)
    {
        if (table.Details.Count > 0)
        {
            WriteComments(writer, FrontFormat.Name, FrontFormat.Version, table.Name, table.Details);
        }

        (ColumnHeading Heading, FrontColumn Data)[] columns =
            [.. table.Columns().Where(column =>
                column.Heading is not { Role: ColumnRole.Other, Name: not FrontFormat.Measurements })];
        using SepWriter csv = Open(writer);
        WriteRow(csv, columns.Select(column => column.Heading.ToString()));
        for (int row = 0; row < table.Count; row++)
        {
            WriteRow(csv, columns.Select(column =>
                column.Data.Labels.Count > 0
                    ? SpreadsheetText.Guard(column.Data.Format(row))
                    : column.Data.Format(row)));
        }
    }

    public static void WriteComments(
        TextWriter writer, string format, int version, string problem, IReadOnlyDictionary<string, string> details)
    {
        writer.WriteLine($"# format: {format}");
        writer.WriteLine($"# version: {version}");
        foreach ((string key, string value) in details.Prepend(new("problem", problem)))
        {
            writer.WriteLine($"# {SpreadsheetText.InComment(key)}: {SpreadsheetText.InComment(value)}");
        }
    }

    public static SepWriter Open(TextWriter writer) => Sep.New(',')
        .Writer(options => options with { WriteHeader = false, Escape = true })
        .To(writer, leaveOpen: true);

    public static void WriteRow(SepWriter csv, IEnumerable<string> cells)
    {
        using SepWriter.Row row = csv.NewRow();
        foreach ((int place, string cell) in cells.Index())
        {
            row[place].Set(cell);
        }
    }
}
