using System.CommandLine;
using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using MOoFA.Analysis;

namespace MOoFA.Cli;

internal sealed class ScoreCommand : Command
{
    private readonly Argument<string> _file =
        new("file") { Description = "A front as CSV, text or JSON, or - for stdin." };
    private readonly Option<string[]> _point = OptionKinds.List(
        "--reference-point", "numbers", "The worst value of interest in each objective, for the hypervolume.");

    private readonly Option<bool> _filter =
        new("--non-dominated") { Description = "Drop dominated and repeated points first." };
    private readonly Option<bool> _normalize = new("--normalize")
    {
        Description = "Scale each objective so that the reference front spans 0 (best) to 1 (worst).",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print one JSON object." };
    private readonly FrontFiles _files = new();

    public ScoreCommand()
        : base("score", "Measure anyone's front.")
    {
        Add(_file);
        this.AddAll([_point, .. _files.All, _filter, _normalize, _json]);
        SetAction(Run);
    }

    private static string AsText(JsonNode? value) => value switch
    {
        null => "undefined",
        JsonArray items => string.Join(", ", items.Select(AsText)),
        JsonValue number when number.TryGetValue(out double figure) =>
            figure.ToString("G10", CultureInfo.InvariantCulture),
        _ => value.ToString(),
    };

    private static TextTable AsTable(JsonObject scores) =>
        new(["Measure", "Value"], [.. scores.Select(score => new object?[] { score.Key, AsText(score.Value) })]);

    /// <summary>What the runs share, then a row for each.</summary>
    private static TextTable[] AsTables(JsonObject[] runs)
    {
        string[] keys = [.. runs.SelectMany(run => run.Select(score => score.Key)).Distinct()];
        string[] shared = [.. keys.Where(key => runs[0][key] is JsonArray)], own = [.. keys.Except(shared)];
        return
        [
            AsTable(new JsonObject(shared.Select(key => KeyValuePair.Create(key, runs[0][key]?.DeepClone())))),
            new(own, [.. runs.Select(run =>
                own.Select(object? (key) => run.ContainsKey(key) ? AsText(run[key]) : "").ToArray())]),
        ];
    }

    private int Run(ParseResult parsed)
    {
        FrontTable[] fronts = _files.ReadFronts(parsed, parsed.GetRequiredValue(_file));
        PointSet? reference = _files.ReadReference(parsed, fronts[0]);
        if (parsed.GetValue(_normalize) && reference is null)
        {
            throw new UsageException("--normalize needs --reference-front or --problem.");
        }

        Scorer[] scorers =
            [.. fronts.Select(
                front => new Scorer(front, reference, parsed.GetValue(_filter), parsed.GetValue(_normalize)))];
        double[] point = ReferencePoint(parsed, fronts[0]) ?? Scorer.BeyondTheWorst(scorers);
        JsonObject[] scores = [.. scorers.Select(scorer => scorer.Score(point))];
        bool byRun = _files.ByRun(parsed);
        for (int i = 0; byRun && i < scores.Length; i++)
        {
            scores[i].Insert(0, "run", fronts[i].Run);
        }

        if (parsed.GetValue(_json))
        {
            JsonObject all = byRun ? new JsonObject { ["runs"] = new JsonArray(scores) } : scores[0];
            Terminal.WriteData(
                writer => writer.WriteLine(all.ToJsonString(new JsonSerializerOptions { WriteIndented = true })));
        }
        else
        {
            TextTable.Print(Format.Table, byRun ? AsTables(scores) : [AsTable(scores[0])]);
        }

        return ExitCode.Success;
    }

    private double[]? ReferencePoint(ParseResult parsed, FrontTable table)
    {
        double[] point = [.. parsed.GetList(_point).Select(text =>
            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                && double.IsFinite(value)
                ? value
                : throw new UsageException($"--reference-point takes finite numbers, not {Wording.Quote(text)}."))];
        return point.Length == 0 ? null
            : point.Length == table.Objectives.Count ? point
            : throw new UsageException(
                $"--reference-point has {point.Length} number{(point.Length == 1 ? "" : "s")}, but the front has "
                + $"{table.Objectives.Count} objective{(table.Objectives.Count == 1 ? "" : "s")}: "
                + $"{Wording.List(table.Objectives.Select(column => column.Name))}. To take only some, give --columns.");
    }
}
