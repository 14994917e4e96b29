using System.Text;

namespace MOoFA.Analysis;

/// <summary>Writes a file so that a failure half way leaves the old one as it was.</summary>
internal static class SafeFile
{
    public static void WriteText(string path, Action<TextWriter> write, bool byteOrderMark = false) =>
        Write(path, stream =>
        {
            using var writer = new StreamWriter(stream, new UTF8Encoding(byteOrderMark), leaveOpen: true);
            write(writer);
        });

    public static void Write(string path, Action<Stream> write)
    {
        if (Replaceable(path) is not FileInfo target)
        {
            using var direct = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
            write(direct);
            return;
        }

        FileStream draft = CreateDraft(target, FileOptions.None);
        try
        {
            using (draft)
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(draft.SafeFileHandle, target.UnixFileMode);
                }

                write(draft);
            }

            File.Move(draft.Name, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft.Name);
        }
    }

    /// <summary>Fails now if <see cref="Write"/> would fail for the path, so that no work is done in vain.</summary>
    public static void CheckWritable(string path)
    {
        if (Replaceable(path) is FileInfo target)
        {
            CreateDraft(target, FileOptions.DeleteOnClose).Dispose();
        }
    }

    /// <summary>Returns the file behind any links, or null if it must be written to and not replaced.</summary>
    private static FileInfo? Replaceable(string path)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new IOException($"'{path}' is a folder. Give the name of a file.");
        }

        // Devices and pipes have no length, and neither has an empty file, which has nothing to lose.
        var file = new FileInfo(path);
        FileInfo target = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        return (target.Exists ? target.Length == 0 : target != file) ? null : target;
    }

    private static FileStream CreateDraft(FileInfo target, FileOptions options)
    {
        try
        {
            string folder = Directory.CreateDirectory(target.DirectoryName!).FullName;
            return new FileStream(
                Path.Combine(folder, $".moofa-{Guid.NewGuid():N}.tmp"),
                new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write, Options = options });
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new IOException($"'{target.FullName}' cannot be written. {error.Message}", error);
        }
    }
}
