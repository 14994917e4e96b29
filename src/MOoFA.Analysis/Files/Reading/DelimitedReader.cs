using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Reads a table of text: comments, then rows, then layout, then roles, then numbers.</summary>
internal static partial class DelimitedReader
{
    [GeneratedRegex(
        @"^((grand )?totals?|sum|summe|average|mean|median):?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SummaryLabel { get; }

    public static FrontTable Read(string content, ReadContext context)
    {
        var text = new CommentedText(content, context);
        bool isExport = text.Settings.GetValueOrDefault("format") == FrontFormat.Name;
        if (isExport)
        {
            FrontFormat.CheckVersion(text.Settings.GetValueOrDefault("version"), context);
        }

        char separator = text.Separator ?? RowSplitter.Detect(text.Table);
        List<TextRow> rows = RowSplitter.Split(text.Table, separator, context);
        if (separator == RowSplitter.Spaces && MoeaFrameworkHeader.IsPresent(text))
        {
            rows = rows.ConvertAll(MoeaFrameworkHeader.WithoutAttributes);
        }

        var layout = new TableLayout(rows, separator, text, context);
        ColumnHeading[] headings = ColumnRoles.Find(layout, text, context);
        var choice = new ColumnChoice(headings, context);
        char mark = DecimalSeparators.Detect(layout.Body, Enumerable.Range(0, layout.Width), separator, context);
        FrontTable table = choice.Build(context.Name, (place, isObjective) =>
            ReadColumn(layout.Body, place, headings[place].Name, isObjective, mark, context));
        RefuseSummaryRow(table, layout, context);
        table = table with { Lines = [.. layout.Body.Select(row => row.Line)] };
        return isExport ? WithDetails(table, text) : table;
    }

    private static FrontColumn? ReadColumn(
        List<TextRow> rows, int place, string name, bool isObjective, char mark, ReadContext context)
    {
        double[] values = new double[rows.Count];
        int count = 0;
        while (count < rows.Count && CellText.TryParse(rows[count][place], mark, out values[count])
            && double.IsFinite(values[count]))
        {
            count++;
        }

        if (count == rows.Count)
        {
            return new FrontColumn(name, values.AsReadOnly());
        }

        TextRow bad = rows[count];
        string cause = $"column {Wording.Quote(name)} {Describe(bad[place], mark)}";
        if (isObjective)
        {
            throw context.Fault(bad.Line, cause + ".");
        }

        if (rows.Exists(row => CellText.IsNumber(row[place])))
        {
            context.Note($"On line {bad.Line}, {cause}, so the column is read as text.");
        }

        string[] texts = [.. rows.Select(row => SpreadsheetText.Restore(row[place]))];
        return texts.All(text => text.Length == 0) ? null
            : texts.All(text => bool.TryParse(text, out _))
                ? FrontColumn.OfText(
                    name, texts.Select(text => bool.Parse(text) ? "true" : "false"), FrontTable.FlagLabels)
                : FrontColumn.OfText(name, texts);
    }

    private static string Describe(string cell, char mark) =>
        cell.Length == 0 ? "is empty"
        : CellText.TryParse(cell, mark, out _) ? $"holds {Wording.Quote(cell)}, which is not a finite number"
        : CellText.IsNumber(cell) ? $"holds {Wording.Quote(cell)}, but the decimal separator is '{mark}'"
        : $"holds {Wording.Quote(cell)}, which is not a number";

    // In a file with marked objectives, "Mean" may be an enum's name, so there only a true sum is refused.
    private static void RefuseSummaryRow(FrontTable table, TableLayout layout, ReadContext context)
    {
        TextRow last = layout.Body[^1];
        int place = Array.FindIndex(last.Cells, SummaryLabel.IsMatch);
        if (place < 0 || table.Count < 2 || layout.Body.SkipLast(1).Any(row => row[place] == last[place]))
        {
            return;
        }

        bool marked = layout.Header?.Cells.Any(cell => ColumnHeading.Parse(cell).IsObjective) == true;
        if (!marked || table.Objectives.All(column =>
            Math.Abs(column.Values.SkipLast(1).Sum() - column.Values[^1]) <= 1e-3 * Math.Abs(column.Values[^1])))
        {
            throw context.Fault(
                last.Line,
                $"{Wording.Quote(last[place])} looks like a summary, not a design. Remove it, or put # before it.");
        }
    }

    private static FrontTable WithDetails(FrontTable table, CommentedText text) => table with
    {
        Name = Uri.UnescapeDataString(text.Settings.GetValueOrDefault("problem", table.Name)),
        Details = text.Settings
            .Where(setting => setting.Key is not ("format" or "version" or "problem"))
            .ToDictionary(setting => setting.Key, setting => Uri.UnescapeDataString(setting.Value))
            .AsReadOnly(),
    };
}
