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
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        var file = new FileInfo(path);
        if (Directory.Exists(path) || file.Directory is null)
        {
            throw new IOException($"'{path}' is a folder. Give the name of a file.");
        }

        // Devices and pipes have no length, and must be written to, not replaced. An empty file has nothing to lose.
        FileInfo target = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
        if (target.Exists ? target.Length == 0 : target != file)
        {
            using var stream = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite);
            write(stream);
            return;
        }

        Replace(target, write);
    }

    private static void Replace(FileInfo target, Action<Stream> write)
    {
        target.Directory!.Create();
        string draft = Path.Combine(target.Directory.FullName, $".moofa-{Guid.NewGuid():N}.tmp");
        var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
        try
        {
            using (stream)
            {
                if (target.Exists && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, target.UnixFileMode);
                }

                write(stream);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
