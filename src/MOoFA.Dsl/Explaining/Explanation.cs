using MOoFA.Explaining;

namespace MOoFA;

/// <summary>What a result means, as far as the evaluations of its run can show.</summary>
public sealed class Explanation
{
    private const int MostFindingsPrinted = 10;
    private const int MostVariablesPrinted = 5;

    private readonly Lazy<IReadOnlyList<VariableSummary>> _variables;

    internal Explanation(Case facts)
    {
        var progress = new Progress(facts);
        Findings =
        [
            .. UnmetConstraints.Find(facts), .. FailedEvaluations.Find(facts), .. progress.Find(),
            .. progress.HasSettled ? AgreeingObjectives.Find(facts) : [],
            .. progress.HasSettled ? PressedBounds.Find(facts) : [],
            .. IdleVariables.Find(facts), .. new BindingConstraints(facts, progress.HasSettled).Find(),
        ];
        _variables = new(() => [.. VariableSummaries.Of(facts)]);
    }

    /// <summary>What stands out, the gravest first. Where the evidence is thin there is no finding.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>What each variable does, in the order of declaration.</summary>
    public IReadOnlyList<VariableSummary> Variables => _variables.Value;

    /// <summary>Gives the first ten findings and the five most influential variables, a line for each.</summary>
    public override string ToString()
    {
        int unprinted = Findings.Count - MostFindingsPrinted;
        IEnumerable<VariableSummary> strongest = Variables
            .Where(variable => Variables.Count <= MostVariablesPrinted || variable.Influences.Max() >= 0.05)
            .OrderByDescending(variable => variable.Influences.Sum())
            .Take(MostVariablesPrinted);
        return string.Join(
            Environment.NewLine,
            [
                .. Findings.Take(MostFindingsPrinted).Select(finding => finding.Message).DefaultIfEmpty("No findings."),
                .. unprinted > 0 ? [$"Not shown: {Words.Count(unprinted, "more finding")}."] : Array.Empty<string>(),
                .. strongest.Select(variable => variable.Message),
            ]);
    }
}
