using System.Globalization;

namespace MOoFA.Analysis;

/// <summary>Reads the comments with which the MOEA Framework says how a result file's columns divide.</summary>
internal static class MoeaFrameworkHeader
{
    public static bool IsPresent(CommentedText text) => CountOf(text, "Objectives") > 0;

    /// <summary>Drops the <c>name=value</c> attributes that may follow a solution's numbers.</summary>
    public static TextRow WithoutAttributes(TextRow row) =>
        new(row.Line, [.. row.Cells.TakeWhile((cell, i) => i == 0 || !cell.Contains('='))]);

    public static ColumnHeading[]? Describe(CommentedText text, TableLayout table, ReadContext context)
    {
        if (!IsPresent(text) || table.Header is not null)
        {
            return null;
        }

        int objectives = CountOf(text, "Objectives");
        int variables = table.Width == objectives ? 0 : CountOf(text, "Variables");
        long constraints = (long)table.Width - objectives - variables;
        if (constraints != 0 && constraints != CountOf(text, "Constraints"))
        {
            throw context.Fault(
                table.Body[0].Line,
                $"the comments declare {variables} variables and {objectives} objectives, "
                + $"but the row has {table.Width} cells.");
        }

        if (text.Comments.Exists(mark => mark.Text.Length == 0 && mark.Line > table.Body[0].Line
            && mark.Line < table.Body[^1].Line))
        {
            context.Note("The file holds several sets, which are read as one.");
        }

        return
        [
            .. Enumerable.Range(1, variables).Select(i => new ColumnHeading($"x{i}", ColumnRole.Variable)),
            .. Enumerable.Range(1, objectives).Select(i => new ColumnHeading($"f{i}", DirectionOf(text, i))),
            .. Enumerable.Range(1, (int)constraints).Select(i => new ColumnHeading($"g{i}", ColumnRole.Constraint)),
        ];
    }

    private static ColumnRole DirectionOf(CommentedText text, int objective) =>
        text.Settings.GetValueOrDefault($"Objective.{objective}.Definition", "")
            .Contains("Maximize", StringComparison.Ordinal)
            ? ColumnRole.Maximize
            : ColumnRole.Minimize;

    private static int CountOf(CommentedText text, string what) => int.TryParse(
        text.Settings.GetValueOrDefault("NumberOf" + what) ?? text.Settings.GetValueOrDefault(what),
        NumberStyles.AllowLeadingWhite,
        CultureInfo.InvariantCulture,
        out int count) ? count : 0;
}
