using System.Text.Json;

namespace MOoFA.Analysis;

/// <summary>Writes a <see cref="RunStory"/> for the page's scripts.</summary>
internal static class StoryJson
{
    public static void WriteStory(this Utf8JsonWriter json, RunStory story)
    {
        json.WriteStartObject("story");
        json.WriteTexts("objectives", story.Objectives);
        json.WriteObjects("limits", story.Limits, limits =>
        {
            json.WriteString("name", limits.Name);
            json.WriteList("range", [limits.Lower, limits.Upper], (double end) => json.WriteFinite(end));
            json.WriteBoolean("hasSum", limits.HasSum);
        });
        json.WriteBoolean("explained", story.Findings is not null);
        json.WriteObjects("findings", story.Findings ?? [], finding =>
        {
            json.WriteString("kind", finding.Kind);
            json.WriteTexts("names", finding.Names);
            json.WriteString("message", finding.Message);
        });
        json.WriteObjects("variables", story.Variables, variable =>
        {
            json.WriteString("name", variable.Name);
            json.WriteList("influences", variable.Influences, json.WriteFinite);
            json.WriteString("message", variable.Message);
        });
        json.WriteTexts("notes", story.Notes);
        json.WriteList("measurements", story.Measurements, json.WriteFinite);
        if (story.Log is { } log)
        {
            json.WriteStartObject("log");
            json.WriteNumber("total", log.Total);
            json.WriteTexts("statuses", log.Statuses.Select(status => status.ToString()));
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
