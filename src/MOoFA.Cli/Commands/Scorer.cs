using System.Text.Json.Nodes;
using MOoFA.Analysis;

namespace MOoFA.Cli;

/// <summary>Gathers every indicator that a front, and any reference front, allows.</summary>
internal sealed class Scorer
{
    private readonly string[] _names;
    private readonly bool[] _maximize;
    private readonly PointSet _given;
    private readonly PointSet _best;
    private readonly PointSet _front;
    private readonly PointSet? _reference;

    public Scorer(FrontTable table, PointSet? reference, bool filter, bool normalize)
    {
        _names = [.. table.Objectives.Select(column => column.Name)];
        _given = table.IsFeasible && table.Count > 0
            ? table.ToPointSet()
            : throw new ArgumentException($"{table.Name} has no feasible design to score.");
        if (reference is not null)
        {
            // This checks the sizes and directions of the two against each other.
            PointSet.Align(_given, reference);
        }

        _maximize = [.. _given.Maximize.Select((maximize, i) => maximize || reference?.Maximize[i] == true)];
        _given = new PointSet(_given.Values, _names.Length, _maximize);
        _best = _given.NonDominated();
        _front = filter ? _best : _given;
        _reference = reference is null ? null : new PointSet(reference.Values, _names.Length, _maximize);
        if (normalize && _reference is not null)
        {
            (_front, _reference) = (_front.Normalize(_reference), _reference.Normalize(_reference));
        }
    }

    /// <summary>Returns one reference point for all the runs, so that their hypervolumes can be compared.</summary>
    public static double[] BeyondTheWorst(Scorer[] runs)
    {
        Terminal.Tell(
            "The reference point lies a tenth beyond the worst values. To compare files, give --reference-point.");
        PointSet[] sets = runs[0]._reference is PointSet reference ? [reference] : [.. runs.Select(run => run._front)];
        double[][] best = [.. sets.SelectMany(points => points.NonDominated().ToArrays())];
        return [.. sets[0].Maximize.Select((maximize, i) =>
        {
            (double low, double high) = (best.Min(point => point[i]), best.Max(point => point[i]));
            double margin = high > low ? (high / 10) - (low / 10) : Math.Max(Math.Abs(high), 1) / 10;
            return Math.Clamp(maximize ? low - margin : high + margin, double.MinValue, double.MaxValue);
        })];
    }

    public JsonObject Score(double[] referencePoint)
    {
        HypervolumeResult volume = Indicators.HypervolumeOrEstimate(_front, referencePoint);
        var scores = new JsonObject
        {
            ["objectives"] = new JsonArray([.. _names.Select(name => (JsonNode)name)]),
            ["directions"] =
                new JsonArray([.. _maximize.Select(maximize => (JsonNode)(maximize ? "maximize" : "minimize"))]),
            ["points"] = _given.Count,
            ["nonDominated"] = _best.Count,
            ["referencePoint"] = new JsonArray([.. referencePoint.Select(Figure)]),
            ["hypervolume"] = Figure(volume.Value),
            ["hypervolumeIsExact"] = volume.IsExact,
        };
        if (!volume.IsExact)
        {
            scores["hypervolumeStandardError"] = Figure(volume.StandardError);
        }

        scores["spacing"] = Figure(Indicators.Spacing(_front));
        if (_reference is not null)
        {
            scores["gd"] = Figure(Indicators.Gd(_front, _reference));
            scores["gd2"] = Figure(Indicators.Gd(_front, _reference, p: 2));
            scores["igd"] = Figure(Indicators.Igd(_front, _reference));
            scores["igdPlus"] = Figure(Indicators.IgdPlus(_front, _reference));
            scores["epsilon"] = Figure(Indicators.Epsilon(_front, _reference));
            scores["spread"] = Figure(Indicators.Spread(_front, _reference));
        }

        return scores;
    }

    // JSON has no infinity, which a product of huge ranges can reach.
    private static JsonNode? Figure(double value) => double.IsFinite(value) ? value : null;
}
