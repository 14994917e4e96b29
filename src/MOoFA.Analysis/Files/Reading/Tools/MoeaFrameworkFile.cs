using System.Globalization;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>
/// Reads a result file of the MOEA Framework. Its comments say how the columns divide, and each variable is one cell,
/// be it a number, a string of bits, a list with commas or an object in Base64.
/// </summary>
internal static partial class MoeaFrameworkFile
{
    /// <summary>Returns null unless the comments declare objectives, and the first row has no headings.</summary>
    public static Sheet? Read(CommentedText text, char separator, ReadContext context)
    {
        int objectives = CountOf(text, "Objectives");
        if (objectives == 0 || context.Options.HasHeader == true)
        {
            return null;
        }

        // The commas of an order would be taken for the separator.
        List<TextRow>? rows = new[] { RowSplitter.Spaces, separator }.Distinct()
            .Select(mark => RowSplitter.Split(text.Table, mark, context).ConvertAll(WithoutAttributes))
            .FirstOrDefault(rows => rows is [TextRow first, ..] && first.Width >= objectives
                && first.Cells[(first.Width - objectives)..first.Width].All(CellText.IsNumber));
        if (rows is null)
        {
            return null;
        }

        int width = rows[0].Width;
        int variables = width == objectives ? 0 : CountOf(text, "Variables");
        long constraints = (long)width - objectives - variables;
        if (constraints != 0 && constraints != CountOf(text, "Constraints"))
        {
            throw context.Fault(
                rows[0].Line,
                $"the comments declare {variables} variables and {objectives} objectives, "
                + $"but the row has {width} cells.");
        }

        TableLayout.CheckWidths(null, rows, width, RowSplitter.Spaces, context);
        Definition[] columns =
        [
            .. Enumerable.Range(1, variables).Select(i => Definition.Of(text, "Variable", "x", i)),
            .. Enumerable.Range(1, objectives).Select(i => Definition.Of(text, "Objective", "f", i)),
            .. Enumerable.Range(1, (int)constraints).Select(i => Definition.Of(text, "Constraint", "g", i)),
        ];
        ColumnRole RoleOf(int place) =>
            place < variables ? ColumnRole.Variable
            : place >= variables + objectives ? ColumnRole.Constraint
            : columns[place].Type == "Maximize" ? ColumnRole.Maximize
            : ColumnRole.Minimize;
        char mark = context.Options.DecimalSeparator ?? (rows.Exists(row => row[variables].Contains(',')) ? ',' : '.');
        ColumnHeading[] headings =
            [.. columns.Select((column, place) => new ColumnHeading(column.Name, RoleOf(place)))];
        var sheet = new Sheet(context.Name, headings, Runs.DivideAtGaps(rows, null, text))
        {
            DecimalSeparator = mark,
            TextColumns = Enumerable.Range(0, variables).Where(place => !IsNumeric(columns[place], rows, place, mark))
                .ToHashSet(),
        };
        StatedLimits.Apply(sheet, [.. columns.Skip(variables + objectives).Select(LimitOf)], context);
        return sheet;
    }

    /// <summary>Drops the <c>name=value</c> attributes that may follow a solution's numbers.</summary>
    private static TextRow WithoutAttributes(TextRow row) =>
        new(row.Line, row.Cells[..Math.Max(1, Array.FindLastIndex(row.Cells, cell => !cell.Contains('=')) + 1)]);

    private static bool IsNumeric(Definition variable, List<TextRow> rows, int place, char mark) =>
        variable.Type is not ("BinaryVariable" or "Permutation" or "Subset" or "Grammar")
        && rows.TrueForAll(row => CellText.TryParse(row[place], mark, out _) && !Bits().IsMatch(row[place]));

    private static Func<double, bool>? LimitOf(Definition constraint) => (constraint.Type, constraint.Numbers) switch
    {
        ("Between" or "Outside", [double lower, double upper, .. var rest]) => value =>
            (value >= lower - rest.Sum() && value <= upper + rest.Sum()) == (constraint.Type == "Between"),
        (string type, [double limit, .. var rest]) => StatedLimits.Of(
            type switch
            {
                "Equal" => "==",
                "NotEqual" => "!=",
                "LessThan" => "<",
                "LessThanOrEqual" => "<=",
                "GreaterThan" => ">",
                "GreaterThanOrEqual" => ">=",
                _ => "",
            },
            limit,
            rest.Sum()),
        _ => null,
    };

    private static int CountOf(CommentedText text, string what) => int.TryParse(
        text.Settings.GetValueOrDefault("NumberOf" + what) ?? text.Settings.GetValueOrDefault(what),
        NumberStyles.AllowLeadingWhite,
        CultureInfo.InvariantCulture,
        out int count) ? count : 0;

    // As a number, it would lose its first zeros or its last digits.
    [GeneratedRegex("^(0[01]+|[01]{10,})$")]
    private static partial Regex Bits();

    [GeneratedRegex("""^(?:[\w.]+[.$])?(?<type>\w+)(?:\((?:"(?<name>[^"]*)")?(?<numbers>[^)]*))?""")]
    private static partial Regex Call();

    /// <summary>A comment such as <c>Constraint.1.Definition=LessThan("Stress",400.0,0.0)</c>.</summary>
    private sealed record Definition(string Type, string Name, double[] Numbers)
    {
        public static Definition Of(CommentedText text, string kind, string letter, int number)
        {
            GroupCollection parts =
                Call().Match(text.Settings.GetValueOrDefault($"{kind}.{number}.Definition", "")).Groups;
            double[] numbers = [.. parts["numbers"].Value.Split(',')
                .Select(cell => CellText.TryParse(cell, '.', out double value) ? value : (double?)null)
                .OfType<double>()];
            return new(parts["type"].Value, parts["name"].Length > 0 ? parts["name"].Value : letter + number, numbers);
        }
    }
}
