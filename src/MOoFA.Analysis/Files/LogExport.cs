namespace MOoFA.Analysis;

/// <summary>
/// Saves every evaluation of a run. A file is replaced only once the new one is complete, and its folder is created.
/// </summary>
public static class LogExport
{
    /// <summary>Saves the log as CSV, with the seed and options as comments above the header.</summary>
    /// <param name="result">The run.</param>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidOperationException">The run kept no log.</exception>
    public static void SaveLogCsv(this SolverResult result, string path)
    {
        RequireLog(result);
        SafeFile.WriteText(path, result.WriteLogCsv, CsvLogWriter.NeedsByteOrderMark(result));
    }

    /// <summary>Writes the log as CSV, with the seed and options as comments above the header.</summary>
    /// <param name="result">The run.</param>
    /// <param name="writer">Receives the text, and is left open.</param>
    /// <exception cref="InvalidOperationException">The run kept no log.</exception>
    public static void WriteLogCsv(this SolverResult result, TextWriter writer)
    {
        RequireLog(result);
        ArgumentNullException.ThrowIfNull(writer);
        CsvLogWriter.Write(result, writer);
    }

    /// <summary>Saves the problem's shape, the options and the log as versioned JSON.</summary>
    /// <param name="result">The run.</param>
    /// <param name="path">The file.</param>
    /// <exception cref="InvalidOperationException">The run kept no log.</exception>
    public static void SaveLogJson(this SolverResult result, string path)
    {
        RequireLog(result);
        SafeFile.Write(path, result.WriteLogJson);
    }

    /// <summary>Writes the problem's shape, the options and the log as versioned JSON.</summary>
    /// <param name="result">The run.</param>
    /// <param name="stream">Receives UTF-8, and is left open.</param>
    /// <exception cref="InvalidOperationException">The run kept no log.</exception>
    public static void WriteLogJson(this SolverResult result, Stream stream)
    {
        RequireLog(result);
        ArgumentNullException.ThrowIfNull(stream);
        JsonFrontWriter.WriteLog(result, stream);
    }

    private static void RequireLog(SolverResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        if (result.Log.Count == 0 && result.Evaluations > 0)
        {
            throw new InvalidOperationException("The run kept no log. Set SolverOptions.KeepLog before solving.");
        }
    }
}
