namespace MOoFA.Testing;

/// <summary>A test that is skipped, visibly, unless one of some programs is on the PATH.</summary>
[AttributeUsage(AttributeTargets.Method)]
public class NeedsProgramFactAttribute : FactAttribute
{
    public NeedsProgramFactAttribute(params string[] names) =>
        Skip = Find(names) is null ? $"Needs {names[0]} on the PATH." : null;

    public static string? Find(params string[] names) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .SelectMany(
            folder => names.Select(name => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)))
        .FirstOrDefault(File.Exists);
}
