using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace MOoFA.Analysis;

/// <summary>Writes the JSON format that docs/results.md describes.</summary>
internal static partial class JsonFrontWriter
{
    private static readonly JsonWriterOptions Layout = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
    };

    public static void Write(SolverResult result, Stream stream)
    {
        ProblemDefinition problem = result.Definition;
        using (var json = new Utf8JsonWriter(stream, Layout))
        {
            WriteHead(json, FrontFormat.Name, FrontFormat.Version, result);
            WriteObjects(json, "findings", result.Explain().Findings.Select(Describe));
            WriteUnlessEmpty(json, "notes", result.Notes);
            WriteObjects(json, "summaries", result.Explain().Variables.Select(summary => Describe(summary, problem)));
            WriteObjects(json, "designs", result.Designs.Select(Describe));
            WriteUnlessEmpty(json, "measurements", RunStory.MeasurementsOf(result));
            WriteObjects(json, "history", result.History.Select(Describe));
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteHead(Utf8JsonWriter json, string format, int version, SolverResult result)
    {
        ProblemDefinition problem = result.Definition;
        json.WriteStartObject();
        json.WriteString("format", format);
        json.WriteNumber("version", version);
        json.WriteString("problem", problem.Name);
        WriteObject(json, "run", RunDetails.Outcome(result));
        WriteObject(json, "options", RunDetails.Options(result.Options));
        WriteObjects(json, "variables", problem.Variables.Select(variable => Describe(variable, problem)));
        WriteObjects(json, "objectives", problem.Objectives.Select(Describe));
        WriteObjects(json, "constraints", problem.Constraints.Select(Describe));
    }

    private static (string, object?)[] Describe(VariableInfo variable, ProblemDefinition problem)
    {
        VariableInfo? decider = variable.ActiveWhen is { } activation ? problem.Variables[activation.Variable] : null;
        return
        [
            .. DescribeValues(variable),
            ("group", variable.Group?.Name),
            ("permutation", variable.Group is { IsPermutation: true } ? true : null),
            ("sum", variable.Group?.Sum),
            ("activeWhen", decider?.Name),
            ("activeValues", variable.ActiveWhen?.Values.Select(value => Cell(decider!, value))),
        ];
    }

    private static (string, object?)[] DescribeValues(VariableInfo variable) => variable.Kind switch
    {
        VariableKind.Flag => [("name", variable.Name), ("kind", "flag")],
        VariableKind.Choice =>
        [
            ("name", variable.Name),
            ("kind", "choice"),
            ("choices", variable.Choices.Select(choice => choice.Name)),
            ("values", variable.Choices.Select(choice => choice.Value)),
        ],
        _ =>
        [
            ("name", variable.Name),
            ("kind", variable.Kind == VariableKind.Whole ? "whole" : "real"),
            ("lower", variable.Lower),
            ("upper", variable.Upper),
            ("log", variable.Log ? true : null),
            ("step", variable.Step > 0 ? variable.Step : null),
            ("values", variable.Values.Count > 0 ? variable.Values : null),
            ("unordered", variable.Unordered ? true : null),
        ],
    };

    private static (string, object?)[] Describe(ObjectiveInfo objective) =>
        [("name", objective.Name), ("direction", objective.Maximize ? "maximize" : "minimize")];

    private static (string, object?)[] Describe(ConstraintInfo constraint) =>
    [
        ("name", constraint.Name),
        ("kind", constraint.IsCondition ? "condition" : constraint.IsEquality ? "equality" : "limit"),
        ("atLeast", constraint.IsCondition ? null : constraint.AtLeast),
        ("atMost", constraint.AtMost),
        ("guard", constraint.IsGuard ? true : null),
    ];

    private static (string, object?)[] Describe(Finding finding) =>
        [("kind", finding.Kind.ToString()), ("names", finding.Names), ("message", finding.Message)];

    private static (string, object?)[] Describe(VariableSummary summary, ProblemDefinition problem) =>
    [
        ("name", summary.Name),
        ("influences", problem.Objectives
            .Zip(summary.Influences, (objective, share) => (objective.Name, (object?)Math.Round(share, 3))).ToArray()),
        ("trend", summary.Trend.ToString()),
        ("along", summary.Along),
        ("message", summary.Message),
    ];

    private static object Cell(VariableInfo variable, double value) => variable.Kind switch
    {
        VariableKind.Flag => value != 0,
        VariableKind.Choice => variable.Format(value),
        _ => value,
    };

    private static (string, object?)[] Describe(Design design) =>
    [
        .. design.Definition.Variables.Select((variable, i) => (variable.Name, Cell(variable, design.Variables[i]))),
        .. design.Definition.Objectives.Select((objective, i) => (objective.Name, design.Objectives[i])),
        .. design.Definition.Constraints.Select((constraint, i) =>
            (constraint.Name, constraint.IsCondition ? design.Constraints[i] >= 1 : (object)design.Constraints[i])),
    ];

    private static (string, object?)[] Describe(FrontSnapshot snapshot) =>
        [("evaluations", snapshot.Evaluations), ("points", snapshot.Points)];

    private static void WriteUnlessEmpty<T>(Utf8JsonWriter json, string key, IReadOnlyList<T> items)
    {
        if (items.Count > 0)
        {
            json.WritePropertyName(key);
            WriteValue(json, items);
        }
    }

    private static void WriteObjects(Utf8JsonWriter json, string key, IEnumerable<(string, object?)[]> objects)
    {
        json.WriteStartArray(key);
        foreach ((string, object?)[] members in objects)
        {
            WriteObject(json, null, members);
            if (json.BytesPending > ushort.MaxValue)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    /// <summary>Leaves out members that are not set, and numbers that are not finite.</summary>
    private static void WriteObject(Utf8JsonWriter json, string? key, IEnumerable<(string, object?)> members)
    {
        if (key is not null)
        {
            json.WritePropertyName(key);
        }

        json.WriteStartObject();
        foreach ((string name, object? value) in members)
        {
            if (value is not (null or double.NaN or double.PositiveInfinity or double.NegativeInfinity))
            {
                json.WritePropertyName(name);
                WriteValue(json, value);
            }
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, object value)
    {
        switch (value)
        {
            case string text:
                json.WriteStringValue(text);
                break;
            case bool flag:
                json.WriteBooleanValue(flag);
                break;
            case long whole:
                json.WriteNumberValue(whole);
                break;
            case double number:
                json.WriteNumberValue(number);
                break;
            case (string, object?)[] members:
                WriteObject(json, null, members);
                break;
            default:
                json.WriteStartArray();
                foreach (object element in (System.Collections.IEnumerable)value)
                {
                    WriteValue(json, element);
                }

                json.WriteEndArray();
                break;
        }
    }
}
