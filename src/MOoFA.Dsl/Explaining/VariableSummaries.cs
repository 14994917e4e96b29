namespace MOoFA.Explaining;

/// <summary>Puts each variable's influences and its course along the front into words.</summary>
internal static class VariableSummaries
{
    private const double WorthNaming = 0.05;
    private const int MostObjectivesTried = 8;

    public static IEnumerable<VariableSummary> Of(Case facts)
    {
        ProblemDefinition definition = facts.Definition;
        double[][][] orders =
        [
            .. facts.Objectives.Take(definition.ObjectiveCount == 2 ? 1 : MostObjectivesTried)
                .Select(k => facts.Designs.OrderBy(row => facts.Objective(row, k)).ToArray()),
        ];
        for (int i = 0; i < definition.VariableCount; i++)
        {
            VariableGroup? order = definition.Variables[i].Group is { IsPermutation: true } group ? group : null;
            string name = order?.Name ?? definition.Variables[i].Name;
            double[] shares = [.. facts.Objectives.Select(k => facts.Influences.ShareOf(i, k))];
            Course course =
                facts.Designs.Length == 0 ? new(VariableTrend.Irregular, 0, DescribeClosest(facts, i))
                : order is not null ? CourseOf(order, facts.Designs)
                : Course.Of(facts, i, orders);
            yield return new VariableSummary(
                name,
                shares,
                course.Trend,
                definition.Objectives[course.Objective].Name,
                $"{Words.Quote(name)} {course.Phrase}{DescribePurchase(definition, course, shares)}."
                    + DescribeShares(definition, shares));
            i += (order?.Length ?? 1) - 1;
        }
    }

    private static string DescribeClosest(Case facts, int index) =>
        facts.Front.Count > 0 && facts.Definition.Variables[index] is { Group: not { IsPermutation: true } } variable
            ? $"is {Words.Value(variable, facts.Front.Table.Row(0)[index])} in the design closest to feasible"
            : "has no front to run along";

    private static Course CourseOf(VariableGroup order, double[][] designs) =>
        designs.All(row =>
            row.AsSpan(order.Start, order.Length).SequenceEqual(designs[0].AsSpan(order.Start, order.Length)))
            ? new(VariableTrend.Constant, 0, "is one order along the whole front")
            : new(VariableTrend.Irregular, 0, "is an order that changes along the front");

    /// <summary>Of two objectives, the second improves as the first worsens.</summary>
    private static string DescribePurchase(ProblemDefinition definition, Course course, double[] shares)
    {
        if (definition.ObjectiveCount != 2 || course.Trend is not (VariableTrend.Rising or VariableTrend.Falling))
        {
            return "";
        }

        int gained = definition.Objectives[0].Maximize ? 0 : 1;
        ObjectiveInfo objective = definition.Objectives[gained];
        return shares[gained] >= WorthNaming
            ? $", which buys a {(objective.Maximize ? "higher" : "lower")} {Words.Quote(objective.Name)}"
            : "";
    }

    private static string DescribeShares(ProblemDefinition definition, double[] shares)
    {
        string[] driven =
        [
            .. shares.Zip(definition.Objectives).Where(pair => pair.First >= WorthNaming)
                .OrderByDescending(pair => pair.First)
                .Select(pair => $"{Words.Percent(pair.First)} of {Words.Quote(pair.Second.Name)}"),
        ];
        return driven.Length == 0 ? "" : $" It drives {Words.List(driven)}.";
    }
}
