using MOoFA.Evidence;

namespace MOoFA.Explaining;

/// <summary>Names the smallest sets of constraints that no point of an infeasible run met.</summary>
internal sealed class UnmetConstraints(Case facts)
{
    private const int MostApart = 5;

    private readonly MetConstraints _met = facts.Evidence.Met;
    private readonly IReadOnlyList<ConstraintInfo> _constraints = facts.Definition.Constraints;
    private readonly double[] _closest = facts.Front.Table.Row(0)[^facts.Definition.ConstraintCount..].ToArray();

    private IEnumerable<int> All => Enumerable.Range(0, _constraints.Count);

    public static IEnumerable<Finding> Find(Case facts) =>
        facts.Front is { IsFeasible: false, Count: > 0 } ? new UnmetConstraints(facts).Find() : [];

    private List<Finding> Find()
    {
        int[] broken = [.. All.Where(IsBrokenByClosest)];
        List<Finding> findings = facts.Evidence.Observed >= facts.Ending.Evaluations
            ? [.. FindNeverMet(), .. FindConflicts(broken)]
            : [];
        return findings.Count > 0 || broken.Length == 0 ? findings :
        [
            Unmet(
                broken,
                $"the closest breaks {NamesOf(broken)}",
                "No point met all the constraints together. "
                    + $"The closest {Words.List(broken.Select(DescribeClosest))}."),
        ];
    }

    private IEnumerable<Finding> FindNeverMet()
    {
        // One that never had a value was only undefined where another was broken, or never reached past a guard.
        int[] never = [.. All.Where(c => _met.TimesMet(c) == 0 && !double.IsNaN(_met.Nearest(c)))];
        if (never.Length > MostApart)
        {
            return [Unmet(
                never,
                $"no point met {NamesOf(never)}",
                $"No point met any of {NamesOf(never)}. {DescribeNearest(never[0], NamesOf([never[0]]))}")];
        }

        return never.Select(c => Unmet(
            [c],
            $"no point met {NamesOf([c])}",
            $"No point met {Words.WithLimit(_constraints[c])}. {DescribeNearest(c, "it")}"));
    }

    private IEnumerable<Finding> FindConflicts(int[] broken)
    {
        // Those that were met most often are the least likely to have missed each other by chance. One that has no
        // value where the closest point stands was not missed, but undefined.
        List<int> free =
            [.. All.Where(c => _met.TimesMet(c) > 0 && double.IsFinite(_closest[c])).OrderByDescending(_met.TimesMet)];
        foreach (int culprit in _met.LargestKnownSet > 1 ? broken : [])
        {
            if (free.Contains(culprit) && FindConflict(culprit, [.. free.Where(c => c != culprit)]) is { } set)
            {
                free.RemoveAll(set.Contains);
                yield return Unmet(
                    set,
                    $"no point met {NamesOf(set)} together",
                    $"No point met {Words.List(set.Select(c => Words.WithLimit(_constraints[c])))} together, "
                        + "though each was met, so they seem to be in conflict. "
                        + $"The closest {Words.List(set.Where(IsBrokenByClosest).Select(DescribeClosest))}.");
            }
        }
    }

    /// <summary>A pair if there is one; or else a set from which no other can be left out.</summary>
    private int[]? FindConflict(int culprit, List<int> others)
    {
        if (others.FindIndex(other => !_met.WereMetTogether([culprit, other])) is >= 0 and int partner)
        {
            return [Math.Min(culprit, others[partner]), Math.Max(culprit, others[partner])];
        }

        if (others.Count < 2 || others.Count >= _met.LargestKnownSet || _met.WereMetTogether([culprit, .. others]))
        {
            return null;
        }

        foreach (int other in others.AsEnumerable().Reverse().ToArray())
        {
            if (!_met.WereMetTogether([culprit, .. others.Where(c => c != other)]))
            {
                others.Remove(other);
            }
        }

        // If the rest was never met even without the culprit, the culprit is not part of the cause.
        return _met.WereMetTogether(others) ? [.. others.Append(culprit).Order()] : null;
    }

    private bool IsBrokenByClosest(int c) => _constraints[c].ExcessOf(_closest[c]) > 0;

    private string DescribeNearest(int c, string subject) =>
        _constraints[c].IsCondition ? $"Every point made {subject} false."
        : $"The closest that {subject} came was {Words.Number(_met.Nearest(c))}, "
            + $"which misses by {Words.Number(_constraints[c].ExcessOf(_met.Nearest(c)))}.";

    private string DescribeClosest(int c) =>
        _constraints[c].IsCondition ? $"breaks {NamesOf([c])}"
        : $"misses {NamesOf([c])} by {Words.Number(_constraints[c].ExcessOf(_closest[c]))}";

    private string NamesOf(IEnumerable<int> set) => Words.Names(set.Select(c => _constraints[c].Name));

    // What one point breaks is no cause, and so has no place in the summary.
    private Finding Unmet(int[] set, string headline, string message) => new(
        FindingKind.Unmet,
        set.Select(c => _constraints[c].Name),
        facts.Ending.Evaluations == 1 ? "" : headline,
        message);
}
