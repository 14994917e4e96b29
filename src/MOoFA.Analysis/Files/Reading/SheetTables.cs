namespace MOoFA.Analysis;

/// <summary>Turns a sheet into one front, or into a front for each run.</summary>
internal static class SheetTables
{
    public static FrontTable Whole(Sheet sheet, ReadContext context)
    {
        int runs = sheet.Rows.Select(row => row.Run).Distinct().Count();

        // Runs of one row each are far more likely a file with doubled line ends.
        if (runs > 1 && runs < sheet.Rows.Count)
        {
            context.Note(
                $"The file seems to hold {runs} runs, which are read as one. "
                + "To keep them apart, use --runs or FrontTable.ReadRuns.");
        }

        return Build(WithFeasibleRows(sheet, context), context);
    }

    public static FrontTable[] ByRun(Sheet sheet, ReadContext context)
    {
        string[] runs = [.. sheet.Rows.Select(row => row.Run).Distinct()];
        sheet = WithFeasibleRows(sheet, context);
        FrontTable all = Build(sheet, context);
        ILookup<string, int> rows = Enumerable.Range(0, all.Count).ToLookup(row => sheet.Rows[row].Run);
        if (rows.Count < runs.Length)
        {
            context.Note(
                $"Runs left out, with no feasible design: {Wording.List(runs.Where(run => !rows.Contains(run)))}.");
        }

        return runs.Length == 1
            ? [all]
            : [.. rows.Select(run => all.Take([.. run]) with { Name = $"{all.Name}, run {run.Key}", Run = run.Key })];
    }

    private static Sheet WithFeasibleRows(Sheet sheet, ReadContext context)
    {
        List<TextRow> feasible = sheet.Rows.FindAll(row => row.Outcome == RowOutcome.Feasible);
        if (feasible.Count == 0)
        {
            throw context.Fault(null, $"none of the {sheet.Rows.Count} designs is feasible.");
        }

        foreach ((RowOutcome outcome, string what) in
            new[] { (RowOutcome.Failed, "failed evaluation"), (RowOutcome.Infeasible, "infeasible design") })
        {
            if (sheet.Rows.Count(row => row.Outcome == outcome) is > 0 and int count)
            {
                context.Note($"{Wording.LeftOut(count, what)}.");
            }
        }

        return sheet with { Rows = feasible };
    }

    private static FrontTable Build(Sheet sheet, ReadContext context)
    {
        FrontTable table = new ColumnChoice(sheet.Headings, context)
            .Build(sheet.Name, (place, isObjective) => ReadColumn(sheet, place, isObjective, context));

        // In a file with marked objectives, "Mean" may be an enum's name, so there only a true sum is refused.
        if (sheet.FindSummaryLabel() is int label && (sheet.RolesAreGuessed || table.Objectives.All(column =>
            Math.Abs(column.Values.SkipLast(1).Sum() - column.Values[^1]) <= 1e-3 * Math.Abs(column.Values[^1]))))
        {
            throw sheet.SummaryFault(label, context);
        }

        return table with { Details = sheet.Details, Lines = [.. sheet.Rows.Select(row => row.Line)] };
    }

    private static FrontColumn? ReadColumn(Sheet sheet, int place, bool isObjective, ReadContext context)
    {
        (List<TextRow> rows, char mark, string name) = (sheet.Rows, sheet.DecimalSeparator, sheet.Headings[place].Name);
        bool isText = !isObjective && sheet.TextColumns.Contains(place);

        // The nearest miss of an infeasible run may have undefined outputs.
        bool mustBeFinite = RunDetails.IsFeasible(sheet.Details);
        double[] values = new double[rows.Count];
        int count = 0;
        while (!isText && count < rows.Count && CellText.TryParse(rows[count][place], mark, out values[count])
            && (double.IsFinite(values[count]) || !mustBeFinite))
        {
            count++;
        }

        if (count == rows.Count)
        {
            return new FrontColumn(name, values.AsReadOnly());
        }

        TextRow bad = rows[count];
        string cause = $"column {Wording.Quote(name)} {CellText.Describe(bad[place], mark)}";
        if (isObjective)
        {
            throw context.Fault(bad.Line, cause + ".");
        }

        if (!isText && sheet.Headings[place].Role != ColumnRole.Other
            && rows.Exists(row => CellText.IsNumber(row[place])))
        {
            context.Note($"On line {bad.Line}, {cause}, so the column is read as text.");
        }

        string[] texts = [.. rows.Select(row => SpreadsheetText.Restore(row[place]))];
        return texts.All(text => text.Length == 0) ? null
            : texts.All(text => bool.TryParse(text, out _))
                ? FrontColumn.OfText(
                    name, texts.Select(text => bool.Parse(text) ? "true" : "false"), FrontTable.FlagLabels)
                : FrontColumn.OfText(name, texts);
    }
}
