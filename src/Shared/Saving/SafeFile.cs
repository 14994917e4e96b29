using System.Text;

namespace MOoFA;

/// <summary>
/// Replaces a file by a whole new one, so that a failure, a kill or a power cut leaves either the old or the new.
/// Links to the file and its mode are kept.
/// </summary>
internal static class SafeFile
{
    private const int LongestPause = 512;

    public static void WriteText(string path, Action<TextWriter> write, bool byteOrderMark = false) =>
        Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(byteOrderMark), leaveOpen: true);
            write(writer);
        });

    /// <summary>
    /// Writes a draft beside the file, and renames it. A file's <paramref name="onlyWriter"/> always uses the path plus
    /// <c>.tmp</c>, so that the drafts of killed processes do not pile up.
    /// </summary>
    public static void Write(string path, Action<Stream> write, bool onlyWriter = false)
    {
        FileInfo target = Target(path);
        if (!IsReplaceable(target))
        {
            using var direct = new FileStream(target.FullName, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
            write(direct);
            direct.Flush(flushToDisk: true);
            return;
        }

        FileStream draft = CreateDraft(target, onlyWriter);
        try
        {
            using (draft)
            {
                KeepMode(target, draft);
                write(draft);
                draft.Flush(flushToDisk: true);
            }

            RetryWhileInUse(() => File.Move(draft.Name, target.FullName, overwrite: true));
        }
        catch
        {
            Discard(draft.Name);
            throw;
        }

        FolderFlush.Try(target.DirectoryName!);
    }

    /// <summary>Fails now if <see cref="Write"/> would fail for the path, so that no work is done in vain.</summary>
    public static void CheckWritable(string path)
    {
        FileInfo target = Target(path);
        if (IsReplaceable(target))
        {
            FileStream draft = CreateDraft(target, onlyWriter: false);
            draft.Dispose();
            Discard(draft.Name);
        }
    }

    /// <summary>Opens the file that <see cref="Write"/> would write, and does not stand in a writer's way.</summary>
    public static FileStream OpenRead(string path) =>
        new(RealPath.Of(path), FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    // A write past the process's file size limit is reported as an argument out of range.
    public static bool IsFileError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    /// <summary>Whether a file could not be opened or renamed because another handle excludes that.</summary>
    public static bool IsInUse(Exception error) => error is IOException && error.HResult switch
    {
        // Windows' sharing and lock violations, and EWOULDBLOCK.
        unchecked((int)0x80070020) or unchecked((int)0x80070021) => true,
        int number => number == (OperatingSystem.IsLinux() || OperatingSystem.IsAndroid() ? 11 : 35),
    };

    /// <summary>Waits up to a second for a scanner, an indexer or a reader to close the file.</summary>
    public static void RetryWhileInUse(Action rename)
    {
        for (int pause = 2; ; pause *= 2)
        {
            try
            {
                rename();
                return;
            }
            catch (Exception error) when (pause <= LongestPause
                && (IsInUse(error) || (OperatingSystem.IsWindows() && error is UnauthorizedAccessException)))
            {
                Thread.Sleep(pause);
            }
        }
    }

    private static FileInfo Target(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        string real = RealPath.Of(path);
        return Directory.Exists(real) || Path.EndsInDirectorySeparator(path)
            ? throw new IOException($"'{path}' is a folder. Give the name of a file.")
            : new FileInfo(real);
    }

    // Devices and pipes have no length, and neither has an empty file, which has nothing to lose.
    private static bool IsReplaceable(FileInfo target) =>
        !RealPath.IsDescriptor(target.FullName) && !(target.Exists && target.Length == 0);

    private static FileStream CreateDraft(FileInfo target, bool onlyWriter)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (target.Exists && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = target.UnixFileMode;
        }

        try
        {
            string folder = Directory.CreateDirectory(target.DirectoryName!).FullName;
            string draft = onlyWriter ? target.FullName + ".tmp" : Path.Join(folder, $".moofa-{Guid.NewGuid():N}.tmp");
            File.Delete(draft);
            return new FileStream(draft, options);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{target.FullName}' cannot be written. {error.Message}", error);
        }
    }

    // The umask may have narrowed the draft's mode. A file system with no modes refuses even a needless change.
    private static void KeepMode(FileInfo target, FileStream draft)
    {
        if (target.Exists && !OperatingSystem.IsWindows()
            && File.GetUnixFileMode(draft.SafeFileHandle) != target.UnixFileMode)
        {
            File.SetUnixFileMode(draft.SafeFileHandle, target.UnixFileMode);
        }
    }

    private static void Discard(string draft)
    {
        try
        {
            File.Delete(draft);
        }
        catch (Exception error) when (IsFileError(error))
        {
            // The error that matters is the one that stopped the save.
        }
    }
}
