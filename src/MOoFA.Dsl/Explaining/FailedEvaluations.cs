using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>Says how many evaluations failed, in what way, and where if that is plain.</summary>
internal static class FailedEvaluations
{
    // Each of many variables could part fewer points by chance.
    private const int FewestOnEachSide = 6;

    public static IEnumerable<Finding> Find(Case facts)
    {
        (long failed, long all) = (facts.Ending.FailedEvaluations, facts.Ending.Evaluations);
        if (failed == 0)
        {
            yield break;
        }

        int PlaceOf(string name) => facts.Undefined.IndexOf($"'{name}'", StringComparison.Ordinal);
        string[] outputs =
        [
            .. facts.Definition.Objectives.Select(objective => objective.Name)
                .Concat(facts.Definition.Constraints.Select(constraint => constraint.Name))
                .Where(name => PlaceOf(name) >= 0).OrderBy(PlaceOf),
        ];
        string thrown = facts.Evidence.Thrown.ReplaceLineEndings(" ").TrimEnd();
        string undefined = facts.Undefined.ReplaceLineEndings(" ");
        string[] sentences =
        [
            $"{Words.Count(failed)} of {Words.Count(all, "evaluation")} failed"
                + (undefined == "" ? "." : $": {undefined}"),
            thrown == "" ? "" : $"The last to throw gave {thrown}{(thrown[^1] is '.' or '!' or '?' ? "" : ".")}",
            Locate(facts),
        ];
        yield return new Finding(
            FindingKind.Failures,
            outputs,
            outputs.Length > 0 ? $"some failures gave no finite {Words.Quote(outputs[0])}"
                : thrown == "" ? "" : $"some failures threw {thrown.Split(':')[0]}",
            string.Join(' ', sentences.Where(sentence => sentence != "")));
    }

    /// <summary>Looks for one variable that parts the early failures from all the other points.</summary>
    private static string Locate(Case facts)
    {
        ProblemDefinition definition = facts.Definition;
        ILookup<bool, double[]> byFailure = facts.Opening
            .Where(row => !definition.Constraints.Where((_, c) => facts.Excess(row, c) > 0).Any())
            .ToLookup(row => !row.Skip(definition.VariableCount).All(double.IsFinite));
        (double[][] failed, double[][] others) = ([.. byFailure[true]], [.. byFailure[false]]);
        for (int i = 0; Math.Min(failed.Length, others.Length) >= FewestOnEachSide && i < definition.VariableCount; i++)
        {
            VariableInfo variable = definition.Variables[i];
            double[] bad = [.. failed.Select(row => row[i]).Distinct().Order()];
            double[] good = [.. others.Select(row => row[i])];
            string? where =
                VariablePlaces.IsLabel(variable)
                    ? bad.Length == 1 && !good.Contains(bad[0]) ? Words.Value(variable, bad[0]) : null
                : bad.Length < Math.Min(FewestOnEachSide, VariablePlaces.LevelsOf(variable) / 16) ? null
                : bad[0] > good.Max() ? $"at {Words.Value(variable, bad[0])} or more"
                : bad[^1] < good.Min() ? $"at {Words.Value(variable, bad[^1])} or less"
                : null;
            if (where is not null)
            {
                return $"Early in the run, the failures were the points with {Words.Quote(variable.Name)} {where}.";
            }
        }

        return "";
    }
}
