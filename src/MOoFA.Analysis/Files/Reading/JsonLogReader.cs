namespace MOoFA.Analysis;

/// <summary>Reads a log that was exported as JSON.</summary>
internal static class JsonLogReader
{
    public static Sheet Read(JsonPlace root, ReadContext context)
    {
        LogFormat.CheckVersion(root["version"].Text(), context);
        (JsonPlace Entry, ColumnHeading Heading)[] columns = JsonFrontReader.ReadColumns(root);
        List<JsonPlace> entries = root["evaluations"].Items();
        context.CheckSize((long)entries.Count * columns.Length);
        List<TextRow> rows = entries.ConvertAll(entry =>
        {
            Dictionary<string, JsonPlace> design = entry["design"].Members();
            string[] cells = [.. columns.Select(column =>
                design.TryGetValue(column.Heading.Name, out JsonPlace cell) ? Sheet.CellOf(cell.Text()) : "")];
            return new TextRow(entry.Line, cells)
            {
                Outcome = LogFormat.OutcomeOf(entry["status"].String(), entry.Line, context),
            };
        });
        return new Sheet(root["problem"].String(), [.. columns.Select(column => column.Heading)], rows)
        {
            Details = JsonFrontReader.ReadDetails(root).AsReadOnly(),
        };
    }
}
