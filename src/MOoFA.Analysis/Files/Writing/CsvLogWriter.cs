using System.Globalization;
using System.Text;
using nietras.SeparatedValues;

namespace MOoFA.Analysis;

/// <summary>Writes a log as a front is written, with each evaluation's record around its design.</summary>
internal static class CsvLogWriter
{
    public static bool NeedsByteOrderMark(SolverResult result) =>
        CsvFrontWriter.NeedsByteOrderMark(FrontTable.From(result.Definition, []))
        || result.Log.Any(entry => !Ascii.IsValid(entry.Error));

    public static void Write(SolverResult result, TextWriter writer)
    {
        ProblemDefinition problem = result.Definition;
        CsvFrontWriter.WriteComments(
            writer, LogFormat.Name, LogFormat.Version, problem.Name, RunDetails.AsText(result));
        using SepWriter csv = CsvFrontWriter.Open(writer);
        CsvFrontWriter.WriteRow(csv,
        [
            .. LogFormat.Headings.SkipLast(1),
            .. FrontTable.From(problem, []).Columns().Where(column => column.Heading.Role != ColumnRole.Other)
                .Select(column => column.Heading.ToString()),
            LogFormat.Headings[^1],
        ]);
        foreach (LogEntry<Design> entry in result.Log)
        {
            Design design = entry.Solution;
            CsvFrontWriter.WriteRow(csv,
            [
                entry.Id.ToString(CultureInfo.InvariantCulture),
                entry.Status.ToString(),
                CellOf(entry.Duration.TotalSeconds),
                .. problem.Variables.Select((variable, i) => variable.Kind == VariableKind.Choice
                    ? SpreadsheetText.Guard(variable.Format(design.Variables[i]))
                    : variable.Format(design.Variables[i])),
                .. design.Objectives.ToArray().Select(CellOf),
                .. problem.Constraints.Select((constraint, i) => CellOf(constraint, design.Constraints[i])),
                SpreadsheetText.Guard(entry.Error?.ReplaceLineEndings(" ") ?? ""),
            ]);
        }
    }

    private static string CellOf(double value) =>
        double.IsNaN(value) ? "" : value.ToString("R", CultureInfo.InvariantCulture);

    private static string CellOf(ConstraintInfo constraint, double value) =>
        constraint.IsCondition && !double.IsNaN(value) ? FrontTable.FlagLabels[value >= 1 ? 1 : 0] : CellOf(value);
}
