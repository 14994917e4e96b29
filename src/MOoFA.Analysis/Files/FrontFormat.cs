namespace MOoFA.Analysis;

/// <summary>What marks a CSV or JSON file as an export, and the newest version that this release knows.</summary>
internal static class FrontFormat
{
    public const string Name = "moofa-front";
    public const int Version = 1;

    /// <summary>The heading of how often each design was measured. No name that C# declares has a dot.</summary>
    public const string Measurements = "design.measurements";

    public static void CheckVersion(string? version, ReadContext context) => context.CheckVersion(version, Version);
}
