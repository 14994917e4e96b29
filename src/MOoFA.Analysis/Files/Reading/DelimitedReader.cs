namespace MOoFA.Analysis;

/// <summary>Reads a table of text: comments, then rows, then layout, then roles.</summary>
internal static class DelimitedReader
{
    public static Sheet Read(string content, ReadContext context)
    {
        var text = new CommentedText(content, context);
        string? format = text.Settings.GetValueOrDefault("format");
        bool isExport = format is FrontFormat.Name or LogFormat.Name;
        if (format == LogFormat.Name)
        {
            LogFormat.CheckVersion(text.Settings.GetValueOrDefault("version"), context);
        }
        else if (isExport)
        {
            FrontFormat.CheckVersion(text.Settings.GetValueOrDefault("version"), context);
        }

        char separator = text.Separator ?? TrialTables.FindSeparator(text.Table) ?? RowSplitter.Detect(text.Table);
        Sheet sheet = MoeaFrameworkFile.Read(text, separator, context) ?? ReadTable(text, separator, context);
        return isExport ? WithDetails(sheet, text) : sheet;
    }

    private static Sheet ReadTable(CommentedText text, char separator, ReadContext context)
    {
        List<TextRow> rows = RowSplitter.Split(text.Table, separator, context);
        Sheet sheet = TrialTables.Read(rows, separator, context) ?? ReadPlain(rows, separator, text, context);
        IEnumerable<int> columns =
            Enumerable.Range(0, sheet.Headings.Length).Where(place => sheet.Headings[place].Role != ColumnRole.Other);
        return sheet with
        {
            DecimalSeparator = DecimalSeparators.Detect(
                sheet.Rows, columns.Any() ? columns : Enumerable.Range(0, sheet.Headings.Length), separator, context),
        };
    }

    private static Sheet ReadPlain(List<TextRow> rows, char separator, CommentedText text, ReadContext context)
    {
        var layout = new TableLayout(rows, separator, text, context);
        List<TextRow> body = Runs.DivideAtGaps(layout.Body, layout.Header, text);
        ColumnHeading[] headings =
            [.. Enumerable.Range(0, layout.Width).Select(i => ColumnHeading.Parse(layout.Header?[i] ?? ""))];
        bool isMarked = headings.Any(heading => heading.IsObjective);
        body = Statuses.KeepCompleted(body, isMarked ? -1 : Statuses.FindColumn(headings, body), context);
        headings = isMarked
            ? ColumnRoles.Named(headings, "column ")
            : ColumnRoles.Guess(headings, body, layout.Header is not null, context);
        if (!isMarked)
        {
            Runs.DivideByColumn(body, headings, context);
        }

        return new Sheet(context.Name, headings, body) { RolesAreGuessed = !isMarked };
    }

    private static Sheet WithDetails(Sheet sheet, CommentedText text) => sheet with
    {
        Name = Uri.UnescapeDataString(text.Settings.GetValueOrDefault("problem", sheet.Name)),
        Details = text.Settings
            .Where(setting => setting.Key is not ("format" or "version" or "problem"))
            .ToDictionary(setting => setting.Key, setting => Uri.UnescapeDataString(setting.Value))
            .AsReadOnly(),
    };
}
