using MOoFA.Engine;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>
/// Keeps the cost of a save from growing with the log. It appends updates to a checkpoint file, each with the run's
/// state and only the new entries. The file is written whole again once they outweigh the log several times over.
/// </summary>
internal sealed class Journal
{
    private const int UpdatesPerLog = 3;
    private const int BytesPerEntry = 20;

    private (EvaluationLog Log, int Edition)? _saved;
    private int _entries;
    private long _length;
    private long _wholeLength;

    /// <summary>
    /// Returns the rest of a stream, and how many whole updates it starts with. A kill may tear the last.
    /// </summary>
    public static (Stream Updates, int Count) FindUpdates(Stream stream)
    {
        Stream rest = stream;
        if (!stream.CanSeek)
        {
            stream.CopyTo(rest = new MemoryStream());
            rest.Position = 0;
        }

        long start = rest.Position;
        int count = 0;
        try
        {
            for (; rest.Position < rest.Length; count++)
            {
                new StateReader(rest).SkipToEnd();
            }
        }
        catch (CheckpointException)
        {
            // What came before it is whole.
        }

        rest.Position = start;
        return (rest, count);
    }

    /// <summary>
    /// Writes the start of a file. Updates follow only once <see cref="Confirm"/> says that it is in place.
    /// </summary>
    public void WriteWhole(Stream stream, Run run, TimeSpan elapsed)
    {
        _saved = null;
        Checkpoint.Save(stream, run, elapsed, firstEntry: 0, takesUpdates: run.Log.IsKept);
        _length = _wholeLength = stream.Position;
    }

    /// <summary>Notes which log the file now holds; null if no update may follow.</summary>
    public void Confirm(EvaluationLog? log) =>
        (_saved, _entries) = (log is null ? null : (log, log.Edition), log?.Count ?? 0);

    /// <summary>Saves by appending, unless the file is due to be written whole.</summary>
    public bool TryAppend(string path, Run run, TimeSpan elapsed)
    {
        long logBytes = run.Log.Count * (BytesPerEntry + (8L * run.Definition.RowWidth));
        if (_saved != (run.Log, run.Log.Edition) || _length - _wholeLength >= UpdatesPerLog * logBytes
            || new FileInfo(path) is not { Exists: true } file || file.Length != _length)
        {
            return false;
        }

        // If this fails halfway, a reader ignores the torn end, and the next save is whole.
        _saved = null;
        using var stream = new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 0);
        Checkpoint.Save(stream, run, elapsed, _entries, takesUpdates: true);
        stream.Flush(flushToDisk: true);
        _length = stream.Position;
        Confirm(run.Log);
        return true;
    }
}
