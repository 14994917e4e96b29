using System.Globalization;
using MOoFA.Analysis;
using nietras.SeparatedValues;
using Spectre.Console;

namespace MOoFA.Cli;

/// <summary>Rows of text and numbers, for a terminal, a Markdown page or a spreadsheet.</summary>
internal sealed record TextTable(string[] Headings, IReadOnlyList<object?[]> Rows)
{
    /// <summary>A line above the table, which CSV leaves out.</summary>
    public string? Title { get; init; }

    /// <summary>How numbers are rounded for people. CSV has them exactly.</summary>
    public string NumberFormat { get; init; } = "G5";

    public static void Print(Format format, params TextTable[] tables)
    {
        if (format == Format.Table && !Console.IsOutputRedirected)
        {
            IAnsiConsole console = Terminal.Styled(Console.Out);
            Array.ForEach(tables, table => table.Draw(console));
        }
        else
        {
            Terminal.WriteData(writer => Write(writer, format, tables));
        }
    }

    public static void Save(string path, Format format, params TextTable[] tables) =>
        SafeFile.WriteText(path, writer => Write(writer, format, tables));

    public static void Write(TextWriter writer, Format format, params TextTable[] tables)
    {
        foreach (TextTable table in tables)
        {
            writer.Write(ReferenceEquals(table, tables[0]) ? "" : writer.NewLine);
            if (format == Format.Csv)
            {
                table.WriteCsv(writer);
                continue;
            }

            writer.Write(table.Title is null ? "" : Terminal.OneLine(table.Title) + writer.NewLine + writer.NewLine);
            foreach (string line in format == Format.Markdown ? table.MarkdownLines() : table.PlainLines())
            {
                writer.WriteLine(line);
            }
        }
    }

    private bool IsNumeric(int column) => Rows.Any(row => row[column] is double or int or long);

    private string[] Rounded(object?[] row) => [.. row.Select(cell => cell switch
    {
        double number => number.ToString(NumberFormat, CultureInfo.InvariantCulture).Replace('E', 'e'),
        _ => Terminal.OneLine($"{cell}"),
    })];

    private IEnumerable<string> PlainLines()
    {
        string[][] lines = [Rounded([.. Headings]), .. Rows.Select(Rounded)];
        int[] widths = [.. Headings.Select((_, i) => lines.Max(line => line[i].Length))];
        return lines.Select(line => string.Join(
            "  ",
            line.Select((cell, i) => IsNumeric(i) ? cell.PadLeft(widths[i]) : cell.PadRight(widths[i]))).TrimEnd());
    }

    private IEnumerable<string> MarkdownLines()
    {
        string[][] lines =
            [Headings, [.. Headings.Select((_, i) => IsNumeric(i) ? "---:" : "---")], .. Rows.Select(Rounded)];
        return lines.Select(line =>
            $"| {string.Join(" | ", line.Select(cell => cell.Replace("|", @"\|", StringComparison.Ordinal)))} |");
    }

    private void WriteCsv(TextWriter writer)
    {
        using SepWriter csv = CsvFrontWriter.Open(writer);
        foreach (object?[] row in Rows.Prepend([.. Headings]))
        {
            CsvFrontWriter.WriteRow(
                csv, row.Select(cell => cell is string text ? SpreadsheetText.Guard(text) : $"{cell}"));
        }
    }

    private void Draw(IAnsiConsole console)
    {
        Table table = new Table().SimpleBorder().BorderColor(Color.Grey);
        foreach ((int i, string heading) in Rounded([.. Headings]).Index())
        {
            var name = new Text(heading, new Style(decoration: Decoration.Bold));
            table.AddColumn(new TableColumn(name) { Alignment = IsNumeric(i) ? Justify.Right : Justify.Left });
        }

        foreach (object?[] row in Rows)
        {
            table.AddRow(Rounded(row).Select(cell => new Text(cell)));
        }

        // Numbers that wrap cannot be read, so a table too wide for the window is written as it would be to a file.
        if (PlainLines().Max(line => line.Length) + Headings.Length + 3 > console.Profile.Width)
        {
            Write(Console.Out, Format.Table, this);
            console.WriteLine();
            return;
        }

        console.Write(new Text(Title is null ? "" : Terminal.OneLine(Title) + "\n"));
        console.Write(table);
    }
}
