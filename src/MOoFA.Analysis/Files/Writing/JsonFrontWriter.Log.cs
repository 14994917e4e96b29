using System.Globalization;
using System.Text.Json;

namespace MOoFA.Analysis;

internal static partial class JsonFrontWriter
{
    /// <summary>Writes a log: the head of a front's file, and then the evaluations.</summary>
    public static void WriteLog(SolverResult result, Stream stream)
    {
        using (var json = new Utf8JsonWriter(stream, Layout))
        {
            WriteHead(json, LogFormat.Name, LogFormat.Version, result);
            json.WriteStartArray("evaluations");
            foreach (LogEntry<Design> entry in result.Log)
            {
                WriteEntry(json, entry);
                if (json.BytesPending > ushort.MaxValue)
                {
                    json.Flush();
                }
            }

            json.WriteEndArray();
            json.WriteEndObject();
        }

        stream.WriteByte((byte)'\n');
    }

    private static void WriteEntry(Utf8JsonWriter json, LogEntry<Design> entry)
    {
        json.WriteStartObject();
        json.WriteNumber("id", entry.Id);
        json.WriteString("status", entry.Status.ToString());
        json.WriteNumber("seconds", entry.Duration.TotalSeconds);
        if (entry.Error is not null)
        {
            json.WriteString("error", entry.Error);
        }

        // JSON has no NaN and no infinity, so the one is left out and the other is text.
        Design design = entry.Solution;
        double[] values = [.. design.Variables, .. design.Objectives, .. design.Constraints];
        WriteObject(json, "design", Describe(design).Zip(values, (member, value) =>
            double.IsFinite(value) ? member
            : (member.Item1, double.IsNaN(value) ? null : value.ToString(CultureInfo.InvariantCulture))));
        json.WriteEndObject();
    }
}
