using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>Writes the data that the page's scripts read. It is private to the page, and no stored format.</summary>
internal static class ReportJson
{
    public static void Write(Utf8JsonWriter json, ReportContent content)
    {
        json.WriteStartObject();
        json.WriteObjects("fronts", content.Fronts, front => WriteFront(json, front, content));
        json.WriteObjects("columns", content.Columns, column => WriteColumn(json, column, content.Fronts));
        json.WritePoints("reference", content.Reference);
        json.WriteEndObject();
    }

    public static void WriteObjects<T>(
        this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeMembers) =>
        json.WriteList(key, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });

    /// <summary>Writes one list for each objective, or none if there are no points.</summary>
    public static void WritePoints(this Utf8JsonWriter json, string key, PointSet? points) =>
        json.WriteList(key, Enumerable.Range(0, points?.ObjectiveCount ?? 0), objective =>
            json.WriteList(
                null, Enumerable.Range(0, points!.Count), row => json.WriteNumberValue(points[row][objective])));

    public static void WriteTexts(this Utf8JsonWriter json, string? key, IEnumerable<string> texts) =>
        json.WriteList(key, texts, text => json.WriteStringValue(text));

    /// <summary>Writes null for NaN or an infinity.</summary>
    public static void WriteFinite(this Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }

    public static void WriteList<T>(this Utf8JsonWriter json, string? key, IEnumerable<T> items, Action<T> write)
    {
        if (key is not null)
        {
            json.WritePropertyName(key);
        }

        json.WriteStartArray();
        foreach (T item in items)
        {
            write(item);
        }

        json.WriteEndArray();
    }

    private static void WriteFront(Utf8JsonWriter json, FrontTable front, ReportContent content)
    {
        json.WriteString("name", front.Name);
        json.WriteString("csvName", SpreadsheetText.Guard(front.Name));
        json.WriteNumber("count", front.Count);
        json.WriteNumber("knee", content.KneeOf(front) ?? -1);
        json.WriteBoolean("feasible", front.IsFeasible);
        json.WriteList("details", front.Details, detail => json.WriteTexts(null, [detail.Key, detail.Value]));
        if (front.Story is not null)
        {
            json.WriteStory(front.Story.Value);
        }

        json.WriteObjects("convergence", content.ConvergenceOf(front), step =>
        {
            json.WriteNumber("evaluations", step.Evaluations);
            json.WriteNumber("distance", step.Distance);
        });
    }

    private static void WriteColumn(Utf8JsonWriter json, ReportColumn column, IReadOnlyList<FrontTable> fronts)
    {
        string[] labels = column.Labels;
        var places = labels.Index().ToDictionary(label => label.Item, label => label.Index);
        json.WriteString("name", column.Heading.Name);
        json.WriteString("role", column.Heading.Role.ToString());
        json.WriteString("csvName", column.Heading.ToString());
        json.WriteBoolean("log", column.Parts.Any(part => part?.Log == true));
        json.WriteTexts("labels", labels);
        json.WriteTexts("csvLabels", labels.Select(SpreadsheetText.Guard));

        IEnumerable<double> ValuesOf(FrontColumn? part, int count) => Enumerable.Range(0, count).Select(row =>
            part is null ? double.NaN : labels.Length > 0 ? places[part.Format(row)] : part.Values[row]);
        IEnumerable<double> LoggedIn(FrontColumn? part, FrontTable front) => front.Story?.Value.Log is { } log
            ? ValuesOf(part is null ? null : log.Columns.GetValueOrDefault(part.Name), log.Statuses.Count)
            : [];
        json.WriteList(
            "values",
            column.Parts.Zip(fronts, (part, front) => ValuesOf(part, front.Count)).SelectMany(values => values),
            json.WriteFinite);
        json.WriteList("logged", column.Parts.Zip(fronts, LoggedIn).SelectMany(values => values), json.WriteFinite);
    }
}
