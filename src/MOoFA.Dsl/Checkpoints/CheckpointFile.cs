using MOoFA.Engine;

namespace MOoFA.Checkpoints;

/// <summary>A checkpoint on disk, which is only ever replaced by a whole new one.</summary>
internal sealed class CheckpointFile(string path)
{
    private readonly string _path = Path.GetFullPath(path);

    /// <summary>Why the latest save failed, if it did.</summary>
    public Exception? Error { get; private set; }

    /// <summary>Loads the file into a run, and returns the time spent before; null if there is no file.</summary>
    public TimeSpan? TryLoad(Run run)
    {
        if (!File.Exists(_path))
        {
            return null;
        }

        using FileStream stream = File.OpenRead(_path);
        try
        {
            return Checkpoint.Load(stream, run, run.Seed);
        }
        catch (CheckpointException error)
        {
            throw new CheckpointException(
                error.Fault,
                $"Cannot resume from '{_path}'. {error.Message} To start afresh, move it or use another path.");
        }
    }

    /// <summary>Saves, or records why it could not: a full disk must not cost the run.</summary>
    public void Save(Run run, TimeSpan elapsed)
    {
        string draft = _path + ".tmp";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
            using (var stream = new FileStream(draft, FileMode.Create, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                Checkpoint.Save(stream, run, elapsed);
                stream.Flush(flushToDisk: true);
            }

            File.Move(draft, _path, overwrite: true);
            Error = null;
        }
        catch (Exception error) when (IsFileError(error))
        {
            Error = error;
            Discard(draft);
        }
    }

    // A write past the process's file size limit is reported as an argument out of range.
    private static bool IsFileError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception error) when (IsFileError(error))
        {
            // The next save overwrites it.
        }
    }
}
