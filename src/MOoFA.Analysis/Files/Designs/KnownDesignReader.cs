using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>Turns a sheet into a problem's known designs.</summary>
internal static class KnownDesignReader
{
    public static KnownDesigns Read(Sheet sheet, ProblemDefinition problem, ReadContext context)
    {
        var finder = new ColumnFinder(sheet, problem, context);
        var points = new PointReader(sheet, problem, finder);
        Output[] outputs =
        [
            .. FindObjectives(sheet, problem, finder, context),
            .. from constraint in problem.Constraints
               let cell =
                   constraint.IsGuard ? finder.Find(constraint.Name) : finder.Require(constraint.Name, "constraint")
               where cell is not null
               select new Output(constraint.Name, cell, constraint.IsCondition, constraint.IsGuard),
        ];
        if (sheet.RolesAreGuessed && sheet.FindSummaryLabel() is int label && !finder.IsUsed(label))
        {
            throw sheet.SummaryFault(label, context);
        }

        var rows = new List<double[]>();
        int measurements = Array.FindIndex(sheet.Headings, heading => heading.Name == FrontFormat.Measurements);
        int leftOut = 0;
        string? firstLeftOut = null;
        foreach ((int i, TextRow row) in sheet.Rows.Index())
        {
            PointFault? fault = points.Read(row, out double[] point);
            if (fault is null)
            {
                double[] values = [.. point, .. outputs.Select(output => output.Read(row, sheet, context))];

                // A mean is listed once for each measurement, which gives it its weight.
                int weight = measurements < 0 ? 1 : CountOf(row, measurements, sheet, context);
                context.CheckSize(((long)rows.Count + weight) * values.Length);
                rows.AddRange(Enumerable.Repeat(values, weight));
            }
            else if (fault.IsUnreadable)
            {
                throw context.Fault(row.KnownLine, $"the row {fault.Cause}.");
            }
            else
            {
                leftOut++;
                firstLeftOut ??= row.KnownLine is int line
                    ? Invariant($"Line {line} {fault.Cause}.")
                    : Invariant($"Design {i + 1} {fault.Cause}.");
            }
        }

        if (firstLeftOut is not null)
        {
            context.Note($"{Wording.LeftOut(leftOut, "row")}. {firstLeftOut}");
        }

        return new KnownDesigns(
            [.. problem.Variables.Select(variable => variable.Name), .. outputs.Select(output => output.Name)],
            rows,
            context.Notes.Select(note => $"{Path.GetFileName(context.Source)}: {note}"));
    }

    private static int CountOf(TextRow row, int place, Sheet sheet, ReadContext context) =>
        CellText.TryParse(row[place], sheet.DecimalSeparator, out double count) && count >= 0 && double.IsInteger(count)
            ? (int)Math.Clamp(count, 1, int.MaxValue)
            : throw context.Fault(row.KnownLine, $"{Wording.Quote(row[place])} is not a count of measurements.");

    /// <summary>By name, or else in order, where the caller chose the columns or the file only numbers them.</summary>
    private static IEnumerable<Output> FindObjectives(
        Sheet sheet, ProblemDefinition problem, ColumnFinder finder, ReadContext context)
    {
        string[] names = [.. problem.Objectives.Select(objective => objective.Name)];
        int[] inOrder = context.Options.Columns.Count > 0
            ? new ColumnChoice(sheet.Headings, context).Objectives
            : [.. Enumerable.Range(0, sheet.Headings.Length).Where(
                i => OptunaTable.IsNumbered(sheet.Headings[i].Name))];
        if (inOrder.Length != names.Length || names.All(name => finder.Find(name) is not null))
        {
            return [.. names.Select(name => new Output(name, finder.Require(name, "objective")))];
        }

        context.Note(
            $"The values of {Wording.List(names)} are taken from "
            + $"{Wording.List(inOrder.Select(place => sheet.Headings[place].Name))}.");
        return [.. names.Select((name, i) => new Output(name, finder.At(inOrder[i])))];
    }

    private sealed record Output(string Name, Func<TextRow, string> Cell, bool IsFlag = false, bool IsGuard = false)
    {
        /// <summary>A value may be missing only if the row says that it failed or is infeasible.</summary>
        public double Read(TextRow row, Sheet sheet, ReadContext context)
        {
            string text = Cell(row);
            double? value = PointReader.ValueOf(text, sheet.DecimalSeparator, IsFlag);
            bool mayLack = IsGuard || row.Outcome != RowOutcome.Feasible || !RunDetails.IsFeasible(sheet.Details);
            return value is double number && (mayLack || double.IsFinite(number)) ? number
                : mayLack && (text.Length == 0 || CellText.IsPlaceholder(text)) ? double.NaN
                : throw context.Fault(
                    row.KnownLine, $"column {Wording.Quote(Name)} {CellText.Describe(text, sheet.DecimalSeparator)}.");
        }
    }
}
