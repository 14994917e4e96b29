using System.Text;
using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>Reads a JSON export, or a bare list of points.</summary>
internal static class JsonFrontReader
{
    private static readonly JsonDocumentOptions Leniency = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public static FrontTable Read(string text, ReadContext context)
    {
        // Every value but a list's last is followed by a comma; the margin is for an export's description.
        context.CheckSize(text.AsSpan().Count(',') / 2);
        byte[] source = Encoding.UTF8.GetBytes(text);
        try
        {
            using var document = JsonDocument.Parse(source, Leniency);
            var root = new JsonPlace(document.RootElement, "the front", source, context);
            return root.Kind == JsonValueKind.Array ? ReadPoints(root, context) : ReadExport(root, context);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string cause = error.Message.Split(" LineNumber:")[0].ReplaceLineEndings(" ");
            throw context.Fault((int?)(error as JsonException)?.LineNumber + 1, $"this is not valid JSON. {cause}");
        }
    }

    private static FrontTable ReadPoints(JsonPlace root, ReadContext context)
    {
        List<JsonPlace> rows = root.Items();
        int width = rows.Count > 0 ? rows[0].Items().Count : 0;
        context.CheckSize((long)width * rows.Count);
        FrontTable table = width > 0
            ? FrontTable.FromPoints(context.Name, new PointSet(rows.Select(row => row.Point(width))))
            : throw root.Fault("holds no numbers");
        return new ColumnChoice([.. table.Objectives.Select(ColumnHeading.Of)], context)
            .Build(context.Name, (place, _) => table.Objectives[place]);
    }

    private static FrontTable ReadExport(JsonPlace root, ReadContext context)
    {
        if (root.Optional("format")?.Text() != FrontFormat.Name)
        {
            throw root.Fault(
                $"is neither a list of points nor an export, which has \"format\": \"{FrontFormat.Name}\"");
        }

        FrontFormat.CheckVersion(root["version"].Text(), context);
        (JsonPlace Entry, ColumnRole Role)[] columns =
        [
            .. root["variables"].Items().Select(entry => (entry, ColumnRole.Variable)),
            .. root["objectives"].Items().Select(entry => (entry, DirectionOf(entry["direction"]))),
            .. root["constraints"].Items().Select(entry => (entry, ColumnRole.Constraint)),
        ];
        ColumnHeading[] headings =
            [.. columns.Select(column => new ColumnHeading(column.Entry["name"].String(), column.Role))];
        List<JsonPlace> designs = root["designs"].Items();
        context.CheckSize((long)designs.Count * columns.Length);
        List<Dictionary<string, JsonPlace>> members = designs.ConvertAll(design => design.Members());
        var choice = new ColumnChoice(headings, context);
        FrontTable table = choice.Build(root["problem"].String(), (place, isObjective) => ReadColumn(
            columns[place].Entry,
            members.Select((design, i) => design.TryGetValue(headings[place].Name, out JsonPlace cell)
                ? cell
                : throw designs[i].Fault($"has an entry with no {Wording.Quote(headings[place].Name)}")),
            isObjective));

        // The history holds the run's own objectives, and says nothing of another choice of columns.
        bool asRun = context.Options.Columns.Count == 0;
        return table with
        {
            Details = ReadDetails(root).AsReadOnly(),
            History = asRun
                ? [.. (root.Optional("history")?.Items() ?? []).Select(entry => ReadSnapshot(entry, table))]
                : [],
        };
    }

    private static ColumnRole DirectionOf(JsonPlace direction) => direction.String() switch
    {
        "minimize" => ColumnRole.Minimize,
        "maximize" => ColumnRole.Maximize,
        _ => throw direction.Fault("must be \"minimize\" or \"maximize\""),
    };

    private static FrontColumn ReadColumn(JsonPlace entry, IEnumerable<JsonPlace> cells, bool isObjective)
    {
        string name = entry["name"].String();
        return (isObjective ? null : entry.Optional("kind")?.String()) switch
        {
            "flag" or "condition" =>
                new FrontColumn(name, [.. cells.Select(cell => cell.Flag() ? 1.0 : 0.0)], FrontTable.FlagLabels),
            "choice" => FrontColumn.OfText(
                name, cells.Select(cell => cell.String()), entry["choices"].Items().Select(choice => choice.String())),
            _ => new FrontColumn(name, [.. cells.Select(cell => cell.Number())])
            {
                Log = entry.Optional("log")?.Flag() == true,
            },
        };
    }

    private static Dictionary<string, string> ReadDetails(JsonPlace root)
    {
        var details = new Dictionary<string, string>();
        foreach ((string section, string prefix) in new[] { ("run", ""), ("options", RunDetails.OptionPrefix) })
        {
            foreach ((string key, JsonPlace value) in root.Optional(section)?.Members() ?? [])
            {
                details[prefix + key] = value.Text();
            }
        }

        return details;
    }

    private static (long, IReadOnlyList<double[]>) ReadSnapshot(JsonPlace entry, FrontTable table) =>
        ((long)entry["evaluations"].Number(),
            [.. entry["points"].Items().Select(point => point.Point(table.Objectives.Count))]);
}
