namespace MOoFA.Analysis;

/// <summary>Reads Ax's table of trials, in which nothing tells a metric from a parameter.</summary>
internal static class AxTable
{
    private const string Status = "trial_status";
    private const string Feasible = "is_feasible";

    private static readonly string[] Records =
    [
        "", "Unnamed: 0", "trial_index", "arm_name", Status, Feasible, "fail_reason", "reason", "status_reason",
        "generation_method", "generation_node", "generator_model", "time_created", "time_completed",
    ];

    public static bool IsHeader(TextRow row) =>
        row.Find(Status) >= 0 && (row.Find("trial_index") >= 0 || row.Find("arm_name") >= 0);

    public static Sheet Read(TextRow header, List<TextRow> body, ReadContext context)
    {
        ColumnHeading[] headings = [.. header.Cells.Select(cell =>
            Records.Contains(cell, StringComparer.OrdinalIgnoreCase)
                ? new ColumnHeading(cell, ColumnRole.Other)
                : ColumnHeading.Parse(cell))];
        if (context.Options.Columns.Count == 0 && context.Purpose != ReadPurpose.Designs
            && !headings.Any(heading => heading.IsObjective))
        {
            throw context.Fault(
                null,
                "Ax's table does not say which columns are objectives. Choose them, with --columns or Columns, from "
                + $"{Wording.List(headings.Where(one => one.Role != ColumnRole.Other).Select(one => one.Name))}.");
        }

        body = Statuses.KeepCompleted(body, header.Find(Status), context);
        if (header.Find(Feasible) is >= 0 and int feasible)
        {
            body.FindAll(row => bool.TryParse(row[feasible], out bool holds) && !holds)
                .ForEach(row => row.Outcome = RowOutcome.Infeasible);
        }

        return new Sheet(context.Name, ColumnRoles.Named(headings, "column "), body);
    }
}
