namespace MOoFA.Analysis;

/// <summary>Saves a run's front. A file is replaced only once the new one is complete, and its folder is created.</summary>
public static class ResultExport
{
    /// <summary>Saves the front as CSV, with the seed and options as comments above the header.</summary>
    /// <param name="result">The run.</param>
    /// <param name="path">The file.</param>
    public static void SaveCsv(this SolverResult result, string path) => FrontTable.From(result).SaveCsv(path);

    /// <summary>Writes the front as CSV, with the seed and options as comments above the header.</summary>
    /// <param name="result">The run.</param>
    /// <param name="writer">Receives the text, and is left open.</param>
    public static void WriteCsv(this SolverResult result, TextWriter writer) =>
        FrontTable.From(result).WriteCsv(writer);

    /// <summary>Saves the problem's shape, the options, the front and its history as versioned JSON.</summary>
    /// <param name="result">The run.</param>
    /// <param name="path">The file.</param>
    public static void SaveJson(this SolverResult result, string path)
    {
        ArgumentNullException.ThrowIfNull(result);
        SafeFile.Write(path, result.WriteJson);
    }

    /// <summary>Writes the problem's shape, the options, the front and its history as versioned JSON.</summary>
    /// <param name="result">The run.</param>
    /// <param name="stream">Receives UTF-8, and is left open.</param>
    public static void WriteJson(this SolverResult result, Stream stream)
    {
        ArgumentNullException.ThrowIfNull(result);
        ArgumentNullException.ThrowIfNull(stream);
        JsonFrontWriter.Write(result, stream);
    }

    /// <summary>Saves an interactive report as one HTML file that works offline.</summary>
    /// <param name="result">The run.</param>
    /// <param name="path">The file.</param>
    /// <param name="options">A title, or a reference front.</param>
    public static void SaveReport(this SolverResult result, string path, ReportOptions? options = null) =>
        FrontReport.Save(path, [FrontTable.From(result)], options);
}
