namespace MOoFA.Analysis;

/// <summary>A finding, with its kind as a name, so that a kind from a later release can still be shown.</summary>
internal sealed record StoryFinding(string Kind, IReadOnlyList<string> Names, string Message);

/// <summary>A variable's influences on the objectives, NaN where unknown, and its course in words.</summary>
internal sealed record StoryVariable(string Name, IReadOnlyList<double> Influences, string Message);

/// <summary>A variable's bounds or a constraint's limits, infinite where there is none.</summary>
internal sealed record StoryLimits(string Name, double Lower, double Upper, bool HasSum = false);

/// <summary>What a run or its JSON export tells beyond its designs. An older export has only the limits.</summary>
internal sealed record RunStory(IReadOnlyList<string> Objectives, IReadOnlyList<StoryLimits> Limits)
{
    /// <summary>Null if the run was not explained.</summary>
    public IReadOnlyList<StoryFinding>? Findings { get; init; }

    public IReadOnlyList<StoryVariable> Variables { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>For each design of a noisy problem, how many evaluations its values are the means of.</summary>
    public IReadOnlyList<double> Measurements { get; init; } = [];

    public StoryLog? Log { get; init; }

    /// <summary>Empty unless an objective is noisy.</summary>
    public static double[] MeasurementsOf(SolverResult result) =>
        result.Definition.Objectives.Any(objective => objective.IsNoisy)
            ? [.. result.Designs.Select(design => design.Measurements)]
            : [];

    public static RunStory Of(SolverResult result)
    {
        (ProblemDefinition problem, Explanation explanation) = (result.Definition, result.Explain());
        StoryLimits[] limits =
        [
            .. problem.Variables.Where(variable => variable.Kind is VariableKind.Real or VariableKind.Whole)
                .Select(one => new StoryLimits(one.Name, one.Lower, one.Upper, one.Group?.Sum is not null)),
            .. problem.Constraints.Where(constraint => !constraint.IsCondition)
                .Select(constraint => new StoryLimits(constraint.Name, constraint.AtLeast, constraint.AtMost)),
        ];
        return new RunStory([.. problem.Objectives.Select(objective => objective.Name)], limits)
        {
            Findings = [.. explanation.Findings.Select(one => new StoryFinding($"{one.Kind}", one.Names, one.Message))],
            Variables =
                [.. explanation.Variables.Select(one => new StoryVariable(one.Name, one.Influences, one.Message))],
            Notes = result.Notes,
            Measurements = MeasurementsOf(result),
            Log = StoryLog.Of(result),
        };
    }

    /// <summary>Reads what <see cref="JsonFrontWriter"/> wrote.</summary>
    public static RunStory Read(JsonPlace root)
    {
        string[] objectives = [.. root["objectives"].Items().Select(objective => objective["name"].String())];
        StoryLimits[] limits =
        [
            .. root["variables"].Items().Select(variable => ReadLimits(variable, "lower", "upper")),
            .. root["constraints"].Items().Select(constraint => ReadLimits(constraint, "atLeast", "atMost")),
        ];
        return new RunStory(objectives, limits)
        {
            Findings = root.Optional("findings")?.Items().ConvertAll(finding => new StoryFinding(
                finding["kind"].String(),
                finding["names"].Items().ConvertAll(name => name.String()),
                finding["message"].String())),
            Variables = root.Optional("summaries")?.Items().ConvertAll(summary => new StoryVariable(
                summary["name"].String(),
                Array.ConvertAll(objectives, name => summary["influences"].Optional(name)?.Number() ?? double.NaN),
                summary["message"].String())) ?? [],
            Notes = root.Optional("notes")?.Items().ConvertAll(note => note.String()) ?? [],
            Measurements = root.Optional("measurements")?.Items().ConvertAll(count => count.Number()) ?? [],
        };
    }

    private static StoryLimits ReadLimits(JsonPlace entry, string lower, string upper) => new(
        entry["name"].String(),
        entry.Optional(lower)?.Number() ?? double.NegativeInfinity,
        entry.Optional(upper)?.Number() ?? double.PositiveInfinity,
        entry.Optional("sum") is not null);
}
