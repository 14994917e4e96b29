using nietras.SeparatedValues;

namespace MOoFA.Analysis;

/// <summary>Finds a table's separator, and splits its text into rows.</summary>
internal static class RowSplitter
{
    /// <summary>Stands for any run of spaces and tabs.</summary>
    public const char Spaces = ' ';

    private const int SampleLines = 100;
    private const int SampleLength = 1 << 20;

    /// <summary>Returns the separator that leaves most of the text as numbers; the earlier one where two tie.</summary>
    public static char Detect(string text)
    {
        // The end of a file is the part that is surely data.
        string[] sample = [.. text[Math.Max(0, text.Length - SampleLength)..]
            .Split('\n', StringSplitOptions.RemoveEmptyEntries).TakeLast(SampleLines)];
        return $",;\t{Spaces}".MaxBy(separator => sample.Sum(line => Score(line, separator)));
    }

    /// <summary>Returns the rows that hold something.</summary>
    public static List<TextRow> Split(string text, char separator, ReadContext context)
    {
        var rows = new List<TextRow>();
        long cellCount = 0;

        // Without a header, Sep puts the first row on line 2, so lines are counted here.
        int line = 1;
        try
        {
            using SepReader reader = Sep.New(separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
                .FromText(separator == Spaces ? text.Replace('\t', Spaces) : text);
            foreach (SepReader.Row row in reader)
            {
                var cells = new List<string>();
                for (int i = 0; i < row.ColCount; i++)
                {
                    if (separator != Spaces || row[i].Span.Length > 0)
                    {
                        context.CheckSize(++cellCount, line);
                        Add(cells, Unquote(row[i].Span.Trim(), line, context), separator);
                    }
                }

                int lastLine = line + row.Span.Count('\n');
                if (cells.Exists(cell => cell.Length > 0))
                {
                    rows.Add(new TextRow(line, [.. cells]) { LastLine = lastLine });
                }

                line = lastLine + 1;
            }
        }
        catch (NotSupportedException)
        {
            throw context.Fault(line, "the row is too long, or a quote is never closed.");
        }

        return rows;
    }

    private static int Score(string line, char separator)
    {
        string[] cells = line.Split(
            separator == Spaces ? [Spaces, '\t'] : [separator],
            StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        string[] numbers = [.. cells.Select(cell => cell.Trim('"')).Where(CellText.IsNumber)];

        // In "1,2 kg" or "run 1,2", the space lies inside a cell.
        if (separator == Spaces && numbers.Length < cells.Length && line.AsSpan().ContainsAny(',', ';'))
        {
            return 0;
        }

        // A lone 1,5 is two numbers, unless the other lines say otherwise.
        int score = numbers.Sum(cell => cell.Length + 1);
        return cells.Length > 1 ? score : Math.Max(0, score - 1);
    }

    private static void Add(List<string> cells, string cell, char separator)
    {
        // Between spaces, "mass (kg)" is still one heading.
        if (separator == Spaces && cell is ['(' or '[', .., ')' or ']'] && cells is [.., string name]
            && !CellText.IsNumber(name))
        {
            cells[^1] = $"{name} {cell}";
        }
        else
        {
            cells.Add(cell);
        }
    }

    // The splitter opens a quotation at any quote, so a stray one would swallow the rows after it.
    private static string Unquote(ReadOnlySpan<char> cell, int line, ReadContext context)
    {
        bool quoted = cell is ['"', .., '"'];
        if (cell.Count('"') % 2 == 1 || (!quoted && cell.Contains('\n')))
        {
            throw context.Fault(line, $"a quote is not closed in {Wording.Quote(cell.ToString())}.");
        }

        return quoted ? cell[1..^1].Trim().ToString().Replace("\"\"", "\"", StringComparison.Ordinal) : cell.ToString();
    }
}
