namespace MOoFA.Analysis;

/// <summary>One column across all of a report's fronts. A front that lacks it has no part in it.</summary>
internal sealed record ReportColumn(ColumnHeading Heading, FrontColumn?[] Parts)
{
    public string[] Labels => [.. Parts.SelectMany(part => part?.Labels ?? []).Distinct()];

    public static IReadOnlyList<ReportColumn> Merge(IReadOnlyList<FrontTable> fronts, bool[] maximize) =>
    [
        .. ByName(fronts, front => front.Variables, ColumnRole.Variable),
        .. fronts[0].Objectives.Select((first, i) => new ReportColumn(
            new ColumnHeading(first.Name, maximize[i] ? ColumnRole.Maximize : ColumnRole.Minimize),
            [.. fronts.Select(front => front.Objectives[i])])),
        .. ByName(fronts, front => front.Constraints, ColumnRole.Constraint),
    ];

    private static List<ReportColumn> ByName(
        IReadOnlyList<FrontTable> fronts, Func<FrontTable, IReadOnlyList<FrontColumn>> columnsOf, ColumnRole role)
    {
        var merged = new List<ReportColumn>();
        var latest = new Dictionary<(string Name, bool IsText), ReportColumn>();
        foreach ((int place, FrontTable front) in fronts.Index())
        {
            foreach (FrontColumn column in columnsOf(front))
            {
                // A name that one front uses twice gets a second column.
                (string, bool) key = (column.Name, column.Labels.Count > 0);
                if (!latest.TryGetValue(key, out ReportColumn? shared) || shared.Parts[place] is not null)
                {
                    latest[key] = shared = new ReportColumn(new(column.Name, role), new FrontColumn?[fronts.Count]);
                    merged.Add(shared);
                }

                shared.Parts[place] = column;
            }
        }

        return merged;
    }
}
