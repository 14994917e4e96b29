using System.Globalization;

namespace MOoFA.Testing;

/// <summary>Other projects' evaluations, fronts and hypervolumes, which are not part of this repository.</summary>
internal static class ReferenceData
{
    public const string Variable = "MOOFA_REFERENCE_DATA";

    public static string? Folder { get; } = Environment.GetEnvironmentVariable(Variable) is [_, ..] path ? path : null;

    public static double[][] Read(string file) =>
    [
        .. File.ReadLines(Path.Combine(Folder!, file))
            .Select(line => line.Split([' ', '\t', ','], StringSplitOptions.RemoveEmptyEntries))
            .Where(cells => cells.Length > 0)
            .Select(cells => Array.ConvertAll(cells, cell => double.Parse(cell, CultureInfo.InvariantCulture))),
    ];
}

internal sealed class ReferenceDataTheoryAttribute : TheoryAttribute
{
    public ReferenceDataTheoryAttribute() =>
        Skip = ReferenceData.Folder is null ? $"{ReferenceData.Variable} is not set." : null;
}
