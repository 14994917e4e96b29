using System.Text.Json;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>
/// Reads a JSON list of points or of Platypus's solutions, an algorithm that Platypus saved, or a list of such runs.
/// </summary>
internal static partial class JsonLists
{
    private static readonly string[] Parts = ["variables", "objectives", "constraints"];

    public static bool IsAlgorithm(JsonPlace place) =>
        place.Kind == JsonValueKind.Object && place.Optional("result") is not null
            && place.Optional("problem") is not null;

    public static Sheet Read(JsonPlace root, ReadContext context)
    {
        List<JsonPlace> runs =
            !IsAlgorithm(root) && root.Items() is [JsonPlace head, ..] items && IsRun(head) ? items : [root];
        (JsonPlace Design, string Run)[] designs = [.. runs.SelectMany((run, i) =>
            (IsAlgorithm(run) ? run["result"] : run).Items().Select(design => (design, Runs.Name(i + 1))))];
        int[] sizes = designs is [var (first, _), ..] ? [.. PartsOf(first).Select(part => part.Count)] : [0, 0, 0];
        if (sizes[1] == 0)
        {
            throw root.Fault("holds no numbers");
        }

        context.CheckSize((long)designs.Length * sizes.Sum());
        JsonPlace? problem = IsAlgorithm(runs[0]) ? runs[0]["problem"] : null;
        ColumnHeading[] headings =
        [
            .. Enumerable.Range(1, sizes[0]).Select(i => new ColumnHeading($"x{i}", ColumnRole.Variable)),
            .. Stated(problem, "directions", sizes[1]).Select(
                (stated, i) => new ColumnHeading($"f{i + 1}", RoleOf(stated))),
            .. Enumerable.Range(1, sizes[2]).Select(i => new ColumnHeading($"g{i}", ColumnRole.Constraint)),
        ];
        var sheet = new Sheet(context.Name, headings, [.. designs.Select(one => RowOf(one.Design, one.Run, sizes))])
        {
            TextColumns = PartsOf(designs[0].Design)[0].Index()
                .Where(variable => variable.Item.Kind != JsonValueKind.Number).Select(variable => variable.Index)
                .ToHashSet(),
        };
        StatedLimits.Apply(sheet, [.. Stated(problem, "constraints", sizes[2]).Select(LimitOf)], context);
        return sheet;
    }

    private static bool IsRun(JsonPlace place) => IsAlgorithm(place)
        || (place.Kind == JsonValueKind.Array
            && place.Items() is [{ Kind: JsonValueKind.Array or JsonValueKind.Object }, ..]);

    private static List<JsonPlace>[] PartsOf(JsonPlace design) => design.Kind == JsonValueKind.Object
        ? [.. Parts.Select(part => (part == "objectives" ? design[part] : design.Optional(part))?.Items() ?? [])]
        : [[], design.Items(), []];

    private static TextRow RowOf(JsonPlace design, string run, int[] sizes)
    {
        List<JsonPlace>[] parts = PartsOf(design);
        for (int i = 0; i < parts.Length; i++)
        {
            if (parts[i].Count != sizes[i])
            {
                throw design.Fault($"has a point of {parts[i].Count} {Parts[i]} where {sizes[i]} are needed");
            }
        }

        parts[1].ForEach(objective => objective.Number());
        return new TextRow(design.Line, [.. parts.SelectMany(part => part).Select(CellOf)]) { Run = run };
    }

    // Platypus holds a binary or a whole variable as a list of bits, and an order or a subset as a list of its items.
    private static string CellOf(JsonPlace value) =>
        value.Kind == JsonValueKind.Array && value.Items() is var items
            && items.TrueForAll(item => item.Kind is JsonValueKind.True or JsonValueKind.False)
            ? string.Concat(items.Select(item => item.Flag() ? '1' : '0'))
            : value.Text();

    private static IEnumerable<JsonPlace?> Stated(JsonPlace? problem, string key, int count) =>
        problem?.Optional(key) is not JsonPlace list ? new JsonPlace?[count]
        : list.Items() is var items && items.Count == count ? items.Cast<JsonPlace?>()
        : throw list.Fault($"has {items.Count} entries where {count} are needed");

    // Older releases of Platypus write -1 and 1.
    private static ColumnRole RoleOf(JsonPlace? direction) => direction?.Text().ToUpperInvariant() switch
    {
        null or "MINIMIZE" or "DIRECTION.MINIMIZE" or "-1" => ColumnRole.Minimize,
        "MAXIMIZE" or "DIRECTION.MAXIMIZE" or "1" => ColumnRole.Maximize,
        _ => throw direction!.Value.Fault("must hold \"MINIMIZE\" or \"MAXIMIZE\""),
    };

    private static Func<double, bool>? LimitOf(JsonPlace? constraint) =>
        Relation().Match(constraint?.Text() ?? "") is { Success: true } match
            && CellText.TryParse(match.Groups[2].Value, '.', out double limit)
            ? StatedLimits.Of(match.Groups[1].Value, limit)
            : null;

    [GeneratedRegex(@"^\s*([<>=!]+)(.+)$")]
    private static partial Regex Relation();
}
