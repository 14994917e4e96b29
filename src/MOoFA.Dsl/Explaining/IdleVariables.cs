namespace MOoFA.Explaining;

/// <summary>Names the variables that were changed alone, many times and all over their range, to no effect.</summary>
internal static class IdleVariables
{
    public static IEnumerable<Finding> Find(Case facts)
    {
        IReadOnlyList<VariableInfo> variables = facts.Definition.Variables;
        foreach (int[] elements in facts.Declarations)
        {
            if (Array.FindAll(elements, facts.Changes.IsIdle) is [int first, ..] idle)
            {
                string? group = variables[first].Group?.Name;
                string subject = group is null ? Words.Elements(facts.Definition, idle) : Words.Quote(group);
                string trials = Words.Count(idle.Sum(i => (long)facts.Changes.QuietPairs(i)), "pair");
                yield return new Finding(
                    FindingKind.Idle,
                    group is null ? idle.Select(i => variables[i].Name) : [group],
                    $"{subject} changed no output",
                    $"{subject} changed no output in {trials} of points that differed in nothing else.");
            }
        }
    }
}
