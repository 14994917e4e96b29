namespace MOoFA;

/// <summary>
/// Follows links as the operating system does. The framework takes <c>..</c> out of a path by its text, which leads
/// elsewhere when the folder before it is a link.
/// </summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    /// <summary>The full path with no link left in it. Its end need not exist.</summary>
    /// <exception cref="IOException">The links form a loop.</exception>
    public static string Of(string path)
    {
        // Windows itself reads the dots of a given path as text.
        string full = OperatingSystem.IsWindows() ? Path.GetFullPath(path)
            : Path.IsPathRooted(path) ? path
            : Path.Join(Directory.GetCurrentDirectory(), path);
        var names = new Stack<string>();
        string reached = Enter(full, "", names);
        for (int links = 0; names.TryPop(out string? name);)
        {
            string next = name == ".." ? Path.GetDirectoryName(reached) ?? reached : Path.Join(reached, name);
            if ((names.Count == 0 && IsDescriptor(next)) || new FileInfo(next).LinkTarget is not string target)
            {
                reached = next;
                continue;
            }

            reached = ++links <= MostLinks
                ? Enter(target, reached, names)
                : throw new IOException($"'{path}' leads through more than {MostLinks} links, so they may form a loop.");
        }

        return reached;
    }

    /// <summary>Whether a real path names a file that a process has open. Such a link's text is no path.</summary>
    public static bool IsDescriptor(string path) =>
        path.StartsWith("/proc/", StringComparison.Ordinal) && Path.GetFileName(Path.GetDirectoryName(path)) == "fd";

    /// <summary>Puts the names of a path before those that wait, and returns the folder that they start from.</summary>
    private static string Enter(string path, string folder, Stack<string> names)
    {
        string root = Path.GetPathRoot(path) ?? "";
        string[] parts = path[root.Length..].Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        for (int i = parts.Length - 1; i >= 0; i--)
        {
            if (parts[i] != ".")
            {
                names.Push(parts[i]);
            }
        }

        return root.Length == 0 ? folder : Path.IsPathFullyQualified(root) ? root : Path.GetFullPath(root, folder);
    }
}
