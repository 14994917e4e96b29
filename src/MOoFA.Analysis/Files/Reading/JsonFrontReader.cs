using System.Text;
using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>Parses JSON, and reads an export of a front or hands the rest on.</summary>
internal static class JsonFrontReader
{
    private static readonly JsonDocumentOptions Leniency = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public static FileContent Read(string text, ReadContext context)
    {
        // Every value but a list's last is followed by a comma; the margin is for an export's description.
        context.CheckSize(text.AsSpan().Count(',') / 2);
        byte[] source = Encoding.UTF8.GetBytes(text);
        try
        {
            using var document = JsonDocument.Parse(source, Leniency);
            var root = new JsonPlace(document.RootElement, "the front", new JsonSource(source, context));
            return root.Kind == JsonValueKind.Array || JsonLists.IsAlgorithm(root)
                ? new(null, JsonLists.Read(root, context))
                : root.Optional("format")?.Text() == LogFormat.Name ? new(null, JsonLogReader.Read(root, context))
                : new(ReadExport(root, context), null);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            string cause = error.Message.Split(" LineNumber:")[0].ReplaceLineEndings(" ");
            throw context.Fault((int?)(error as JsonException)?.LineNumber + 1, $"this is not valid JSON. {cause}");
        }
    }

    public static (JsonPlace Entry, ColumnHeading Heading)[] ReadColumns(JsonPlace root)
    {
        static (JsonPlace, ColumnHeading) Column(JsonPlace entry, ColumnRole role) =>
            (entry, new ColumnHeading(entry["name"].String(), role));
        return
        [
            .. root["variables"].Items().Select(entry => Column(entry, ColumnRole.Variable)),
            .. root["objectives"].Items().Select(entry => Column(entry, DirectionOf(entry["direction"]))),
            .. root["constraints"].Items().Select(entry => Column(entry, ColumnRole.Constraint)),
        ];
    }

    private static FrontTable ReadExport(JsonPlace root, ReadContext context)
    {
        if (root.Optional("format")?.Text() != FrontFormat.Name)
        {
            throw root.Fault(
                $"is neither a list of points nor an export, which has \"format\": \"{FrontFormat.Name}\"");
        }

        FrontFormat.CheckVersion(root["version"].Text(), context);
        (JsonPlace Entry, ColumnHeading Heading)[] columns = ReadColumns(root);
        ColumnHeading[] headings = [.. columns.Select(column => column.Heading)];
        List<JsonPlace> designs = root["designs"].Items();
        context.CheckSize((long)designs.Count * columns.Length);
        List<Dictionary<string, JsonPlace>> members = designs.ConvertAll(design => design.Members());
        Dictionary<string, string> details = ReadDetails(root);

        // The nearest miss of an infeasible run may have undefined outputs, which are left out.
        IEnumerable<JsonPlace?> Cells(ColumnHeading heading) => members.Select((design, i) =>
            design.TryGetValue(heading.Name, out JsonPlace cell) ? cell
            : heading.Role != ColumnRole.Variable && !RunDetails.IsFeasible(details) ? (JsonPlace?)null
            : throw designs[i].Fault($"has an entry with no {Wording.Quote(heading.Name)}"));
        var choice = new ColumnChoice(headings, context);
        FrontTable table = choice.Build(root["problem"].String(), (place, isObjective) =>
            ReadColumn(columns[place].Entry, Cells(headings[place]), isObjective));
        if (root.Optional("measurements") is JsonPlace counts)
        {
            table = table with { Others = [new FrontColumn(FrontFormat.Measurements, counts.Point(designs.Count))] };
        }

        // The history holds the run's own objectives, and says nothing of another choice of columns.
        bool asRun = context.Options.Columns.Count == 0;
        return table with
        {
            Details = details.AsReadOnly(),
            Story = new(RunStory.Read(root)),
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

    private static FrontColumn ReadColumn(JsonPlace entry, IEnumerable<JsonPlace?> cells, bool isObjective)
    {
        string name = entry["name"].String();
        return (isObjective ? null : entry.Optional("kind")?.String()) switch
        {
            "flag" or "condition" =>
                new FrontColumn(
                    name, [.. cells.Select(cell => cell?.Flag() == true ? 1.0 : 0.0)], FrontTable.FlagLabels),
            "choice" => FrontColumn.OfText(
                name,
                cells.Select(cell => cell?.String() ?? ""),
                entry["choices"].Items().Select(choice => choice.String())),
            _ => new FrontColumn(name, [.. cells.Select(cell => cell?.Number() ?? double.NaN)])
            {
                Log = entry.Optional("log")?.Flag() == true,
            },
        };
    }

    public static Dictionary<string, string> ReadDetails(JsonPlace root)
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
