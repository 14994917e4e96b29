using MOoFA.Engine;

namespace MOoFA.Checkpoints;

/// <summary>A checkpoint on disk, which is only ever replaced by a whole new one, or appended to.</summary>
internal sealed class CheckpointFile(string path)
{
    private readonly string _path = RealPath.Of(path);
    private readonly Journal _journal = new();

    /// <summary>Why the latest save failed, if it did.</summary>
    public Exception? Error { get; private set; }

    /// <summary>Loads the file into a run, and returns the time spent before; null if there is no file.</summary>
    public TimeSpan? TryLoad(Run run)
    {
        if (!File.Exists(_path))
        {
            return null;
        }

        using FileStream stream = SafeFile.OpenRead(_path);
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

    /// <summary>
    /// Saves, or records why it could not: a full disk must not cost the run. A run that has stopped leaves a file
    /// without updates, and appends none to it, as another solver may have it meanwhile.
    /// </summary>
    public void Save(Run run, TimeSpan elapsed, bool hasStopped = false)
    {
        try
        {
            if (hasStopped || !_journal.TryAppend(_path, run, elapsed))
            {
                SafeFile.Write(_path, stream => _journal.WriteWhole(stream, run, elapsed), onlyWriter: true);
                _journal.Confirm(hasStopped ? null : run.Log);
            }

            Error = null;
        }
        catch (Exception error) when (SafeFile.IsFileError(error))
        {
            Error = error;
        }
    }
}
