using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Cli;

/// <summary>What happened in a run, what it means, and a few designs along its front.</summary>
internal static class SolveSummary
{
    private const int DesignsShown = 5;
    private const int ColumnsShown = 6;

    public static TextTable[] Of(Benchmark problem, SolverResult<Design> result, PointSet reference)
    {
        double igd = Indicators.Igd(PointSet.From(result).Normalize(reference), reference.Normalize(reference));
        var run = new TextTable(
            ["Problem", problem.Name],
            [
                ["Algorithm", Names.Of(result.Options.Algorithm)],
                ["Seed", $"{result.Seed}"],
                ["Evaluations", $"{result.Evaluations:N0} in {result.Elapsed.TotalSeconds:0.###} s"],
                ["Stopped by", Names.Of(result.StopReason)],
                ["Front", result.IsFeasible ? $"{result.Front.Count:N0} designs" : "no feasible design"],
                ["IGD", result.IsFeasible ? $"{igd:G3}, on the true front's scale" : "none"],
            ]);
        var findings = new TextTable(
            ["Finding", ""],
            [.. result.Explain().Findings.Select(finding => new object?[] { finding.Kind, finding.Message })]);
        return [.. new[] { run, findings, result.Front.Count == 0 ? null : Designs(result) }
            .OfType<TextTable>().Where(table => table.Rows.Count > 0)];
    }

    private static TextTable Designs(SolverResult<Design> result)
    {
        ProblemDefinition problem = result.Definition;
        bool withVariables = problem.Objectives.Count + problem.Variables.Count <= ColumnsShown;
        Design knee = result.Knee();
        IEnumerable<string> names = problem.Objectives.Select(objective => objective.Name)
            .Concat(withVariables ? problem.Variables.Select(variable => variable.Name) : []);
        return new TextTable(
            ["", .. names],
            [.. result.Thin(DesignsShown).Append(knee).Distinct().OrderBy(design => design.Objectives[0]).Select(Row)]);

        object?[] Row(Design design) =>
        [
            design == knee ? "knee" : "",
            .. design.Objectives.ToArray(),
            .. withVariables ? design.Variables.ToArray() : [],
        ];
    }
}
