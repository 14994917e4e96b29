namespace MOoFA.Analysis;

/// <summary>Writes one HTML file that shows fronts in linked views, and works offline.</summary>
public static class FrontReport
{
    /// <summary>The most designs in one report, over all its fronts.</summary>
    public const int MaxDesigns = 200_000;

    /// <summary>Saves a report of one front, or of several to compare.</summary>
    /// <param name="path">The file, which is replaced only once the new one is complete.</param>
    /// <param name="fronts">Fronts with the same objectives, matched by name or else by position.</param>
    /// <param name="options">A title, or a reference front.</param>
    public static void Save(string path, IEnumerable<FrontTable> fronts, ReportOptions? options = null)
    {
        var content = new ReportContent(fronts, options ?? new());
        SafeFile.WriteText(path, writer => Write(writer, content));
    }

    /// <summary>Writes a report of one front, or of several to compare.</summary>
    /// <param name="writer">Receives the page, and is left open.</param>
    /// <param name="fronts">Fronts with the same objectives, matched by name or else by position.</param>
    /// <param name="options">A title, or a reference front.</param>
    public static void Write(TextWriter writer, IEnumerable<FrontTable> fronts, ReportOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(writer);
        Write(writer, new ReportContent(fronts, options ?? new()));
    }

    private static void Write(TextWriter writer, ReportContent content) => ReportPage.Write(
        writer,
        content.Title,
        "report.html",
        [
            "common", "model", "vectors", "log", "filters", "scatter", "space", "pairs", "axis", "parallel",
            "convergence", "design", "findings", "strips", "limits", "table", "report",
        ],
        json => ReportJson.Write(json, content));
}
