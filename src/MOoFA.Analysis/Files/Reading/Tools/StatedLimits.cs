namespace MOoFA.Analysis;

/// <summary>Marks the rows that break the constraints that a file states.</summary>
internal static class StatedLimits
{
    /// <summary>
    /// Returns whether a value stands in a relation such as <c>&lt;=</c> to a limit; null for no relation.
    /// </summary>
    public static Func<double, bool>? Of(string relation, double limit, double tolerance = 0) => relation switch
    {
        "==" => value => Math.Abs(value - limit) <= tolerance,
        "!=" => value => Math.Abs(value - limit) > tolerance,
        "<=" => value => value <= limit + tolerance,
        ">=" => value => value >= limit - tolerance,
        "<" => value => value < limit - tolerance,
        ">" => value => value > limit + tolerance,
        _ => null,
    };

    /// <summary>Applies a test, or null where none is known, to each of a sheet's last columns.</summary>
    public static void Apply(Sheet sheet, IReadOnlyList<Func<double, bool>?> tests, ReadContext context)
    {
        var unknown = new List<string>();
        foreach ((int i, Func<double, bool>? holds) in tests.Index())
        {
            int place = sheet.Headings.Length - tests.Count + i;
            List<TextRow> broken = sheet.Rows.FindAll(row =>
                !(CellText.TryParse(row[place], sheet.DecimalSeparator, out double value)
                    && (holds?.Invoke(value) ?? value == 0)));
            if (holds is not null)
            {
                broken.ForEach(row => row.Outcome = RowOutcome.Infeasible);
            }
            else if (broken.Count > 0)
            {
                unknown.Add(sheet.Headings[place].Name);
            }
        }

        if (unknown.Count > 0 && context.Purpose != ReadPurpose.Designs)
        {
            context.Note(
                $"The file gives no known limit for {Wording.List(unknown)}, so no design is left out for it.");
        }
    }
}
