namespace MOoFA.Analysis;

/// <summary>What marks a CSV or JSON file as a log, and the newest version that this release knows.</summary>
internal static class LogFormat
{
    public const string Name = "moofa-log";
    public const int Version = 1;

    /// <summary>Starts the headings that are not the problem's. No name that C# declares has a dot.</summary>
    public const string Prefix = "evaluation.";
    public const string Status = Prefix + "status";

    public static IReadOnlyList<string> Headings { get; } =
        [Prefix + "id", Status, Prefix + "seconds", Prefix + "error"];

    public static void CheckVersion(string? version, ReadContext context) => context.CheckVersion(version, Version);

    public static RowOutcome OutcomeOf(string status, int line, ReadContext context) => Wording.Fold(status) switch
    {
        "FEASIBLE" => RowOutcome.Feasible,
        "INFEASIBLE" => RowOutcome.Infeasible,
        "FAILED" => RowOutcome.Failed,
        _ => throw context.Fault(line, $"the status {Wording.Quote(status)} is not Feasible, Infeasible or Failed."),
    };
}
