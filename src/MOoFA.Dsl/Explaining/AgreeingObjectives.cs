using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>Names the objectives of a settled front that do not conflict.</summary>
internal static class AgreeingObjectives
{
    private const int FewestFeasible = 30;
    private const int MostOfOneOptimum = 30;
    private const int FewestToCorrelate = 12;
    private const double Agreement = 0.999;

    public static IEnumerable<Finding> Find(Case facts)
    {
        ProblemDefinition definition = facts.Definition;
        if (definition.ObjectiveCount < 2 || !facts.ShowsFront)
        {
            yield break;
        }

        if (IsOneOptimum(facts))
        {
            string all = definition.ObjectiveCount == 2 ? "both" : "all of them";
            yield return Agree(
                definition, [.. facts.Objectives], $"of all the designs tried, one is the best in {all}");
            yield break;
        }

        double[][] ranks = RanksOf(facts, facts.Designs);
        for (List<int> left = [.. facts.Objectives]; left.Count > 1 && facts.Designs.Length >= FewestToCorrelate;)
        {
            int[] set = [left[0], .. left.Skip(1).Where(k => Numbers.Dot(ranks[left[0]], ranks[k]) >= Agreement)];
            left.RemoveAll(set.Contains);
            if (set.Length > 1)
            {
                yield return Agree(
                    definition, set, "along the front they improve together, so one can stand for the rest");
            }
        }
    }

    /// <summary>Rounding, and the last steps of a search, can split one optimum into a few designs.</summary>
    private static bool IsOneOptimum(Case facts)
    {
        // A search that has hardly met a feasible design knows nothing of the trade-offs among them.
        bool hasLooked =
            facts.Evidence.Feasible >= (facts.Ending.StopReason == StopReason.Exhausted ? 2 : FewestFeasible);
        return hasLooked && (facts.IsThorough || AgreedFromTheStart(facts)) && facts.Front.Count <= MostOfOneOptimum
            && facts.Objectives.All(k => facts.Extents[k] <= 1e-6 * facts.Travels[k])
            && Enumerable.Range(0, facts.Definition.VariableCount).All(i => AllowsOneOptimum(facts, i));
    }

    private static bool AgreedFromTheStart(Case facts)
    {
        double[][] ranks = RanksOf(facts, facts.OpeningWithValues);
        return ranks.All(other => Numbers.Dot(ranks[0], other) >= Agreement);
    }

    private static double[][] RanksOf(Case facts, double[][] rows) =>
    [
        .. facts.Objectives.Select(k => Numbers.Standardize(
            Numbers.Ranks(Array.ConvertAll(rows, row => facts.Key(row, k))))),
    ];

    private static bool AllowsOneOptimum(Case facts, int index)
    {
        VariableInfo variable = facts.Definition.Variables[index];
        return double.IsInfinity(VariablePlaces.LevelsOf(variable))
            ? !facts.IsSpeck || facts.Designs.All(row => row[index] > variable.Lower && row[index] < variable.Upper)
            : facts.Designs.All(row => row[index] == facts.Designs[0][index]);
    }

    private static Finding Agree(ProblemDefinition definition, int[] set, string reason)
    {
        string[] names = Array.ConvertAll(set, k => definition.Objectives[k].Name);
        string claim = $"{Words.Names(names)} do not conflict";
        return new Finding(FindingKind.NoTradeOff, names, claim, $"{claim}: {reason}.");
    }
}
