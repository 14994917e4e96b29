namespace MOoFA.Checkpoints;

/// <summary>
/// A solver's right to write a checkpoint, from its first step until its run stops. It is the system's lock on a file
/// beside the checkpoint, so it ends with the process.
/// </summary>
/// <remarks>
/// A solver is not disposed, so one that rests between calls may have been abandoned. A solver of this process that was
/// created since its last call, and so has read all that it saved, takes the lock over.
/// </remarks>
internal sealed class CheckpointLock(string path)
{
    private static readonly Dictionary<string, Holding> Holdings = CreateHoldings();
    private static long _clock;

    private readonly string _path = RealPath.Of(path);
    private readonly long _created = Interlocked.Increment(ref _clock);

    ~CheckpointLock() => Release();

    /// <summary>Starts a call that may save.</summary>
    /// <exception cref="CheckpointException">Another solver has the lock.</exception>
    public void Enter()
    {
        lock (Holdings)
        {
            if (!Holdings.TryGetValue(_path, out Holding? holding))
            {
                Holdings[_path] = holding = new Holding(LockFile());
            }
            else if (holding.Owner != _created && holding.RestsSince > _created)
            {
                throw InUse("this");
            }

            (holding.Owner, holding.RestsSince) = (_created, long.MaxValue);
        }
    }

    /// <summary>Ends a call after which the run goes on.</summary>
    public void Rest()
    {
        lock (Holdings)
        {
            if (Own() is Holding holding)
            {
                holding.RestsSince = Interlocked.Increment(ref _clock);
            }
        }
    }

    public void Release()
    {
        lock (Holdings)
        {
            if (Own() is Holding holding)
            {
                Holdings.Remove(_path);
                holding.File?.Dispose();
            }
        }
    }

    private static Dictionary<string, Holding> CreateHoldings()
    {
        // No finalizer runs at exit, and the system would only unlock the files, not delete them.
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            lock (Holdings)
            {
                foreach (Holding resting in Holdings.Values.Where(holding => holding.RestsSince != long.MaxValue))
                {
                    resting.File?.Dispose();
                }
            }
        };
        return new(OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);
    }

    // The finalizer also runs if the constructor threw, and then there is no path.
    private Holding? Own() =>
        _path is not null && Holdings.TryGetValue(_path, out Holding? holding) && holding.Owner == _created
            ? holding
            : null;

    private FileStream? LockFile()
    {
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
            return new FileStream(
                _path + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (SafeFile.IsFileError(error))
        {
            // A folder that cannot be written must not cost the run. The first save reports it.
            return SafeFile.IsInUse(error) ? throw InUse("another") : null;
        }
    }

    private CheckpointException InUse(string process) => new(
        CheckpointFault.InUse,
        $"Another solver, in {process} process, is saving to '{_path}'. Wait until it stops, or use another path.");

    private sealed class Holding(FileStream? file)
    {
        public FileStream? File => file;

        public long Owner { get; set; }

        public long RestsSince { get; set; }
    }
}
