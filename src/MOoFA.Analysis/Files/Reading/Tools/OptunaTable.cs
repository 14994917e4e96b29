using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>
/// Reads Optuna's <c>trials_dataframe</c>, with one row of headings or two, and its dashboard's download.
/// </summary>
internal static partial class OptunaTable
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    // Anyone's table may have a Number, a Value and a State, so those alone count only as Optuna spells them.
    public static bool IsHeader(TextRow row) => IsDashboard(row) || (row.Cells.Any(Value().IsMatch)
        && (row.Cells.Any(IsParameter) || row.Find("datetime_start") >= 0
            || (row.Cells.Contains("state") && row.Cells.Any(cell => cell is "number" or "params"))));

    /// <summary>Returns the name that the study gave to a column's value, parameter or attribute.</summary>
    public static string WithoutPrefix(string heading) => Prefix().Replace(heading, "");

    /// <summary>Whether a heading only gives an objective's place.</summary>
    public static bool IsNumbered(string heading) => Numbered().IsMatch(heading);

    public static Sheet Read(TextRow header, List<TextRow> body, ReadContext context)
    {
        string[] names = header.Cells;
        if (names.Any(name => name is "params" or "values") && body.Count > 1)
        {
            TextRow second = body[0];
            names = [.. names.Select((name, i) => second[i].Length == 0 ? name : $"{name}_{second[i]}")];
            body = body[1..];
        }

        bool isDashboard = IsDashboard(header);
        body = Statuses.KeepCompleted(body, header.Find("state"), context);
        if (new TextRow(header.Line, names).Find("system_attrs_constraints") is >= 0 and int constraints)
        {
            body.FindAll(row => BreaksAny(row[constraints])).ForEach(row => row.Outcome = RowOutcome.Infeasible);
        }

        ColumnHeading[] headings = [.. names.Select(name => ColumnHeading.Parse(name) is { IsObjective: true } marked
            ? marked
            : new ColumnHeading(name, isDashboard ? DashboardRoleOf(name) : RoleOf(name)))];
        return new Sheet(context.Name, ColumnRoles.Named(headings, "column "), body);
    }

    private static bool IsDashboard(TextRow row) =>
        row.Cells is ["Number", "State", ..] && row.Cells.Any(cell => DashboardRoleOf(cell) == ColumnRole.Variable);

    private static bool IsParameter(string name) => name.StartsWith("params_", StringComparison.OrdinalIgnoreCase);

    private static ColumnRole RoleOf(string name) =>
        Value().IsMatch(name) ? ColumnRole.Minimize
        : IsParameter(name) ? ColumnRole.Variable
        : ColumnRole.Other;

    private static ColumnRole DashboardRoleOf(string name) =>
        name.StartsWith("Param ", StringComparison.Ordinal) ? ColumnRole.Variable
        : name is "Number" or "State" || Prefix().IsMatch(name) ? ColumnRole.Other
        : ColumnRole.Minimize;

    // The cell is a Python tuple or list, and a value above zero breaks its constraint.
    private static bool BreaksAny(string cell) => cell.Split(['(', ')', '[', ']', ',', ' '])
        .Any(item => item == "inf" || (CellText.TryParse(item, '.', out double value) && value > 0));

    [GeneratedRegex("^values?(_.+| [(].+)?$", AnyCase)]
    private static partial Regex Value();

    [GeneratedRegex("^(values?_|params_|user_attrs_|Param |UserAttribute )", AnyCase)]
    private static partial Regex Prefix();

    [GeneratedRegex(@"^(value|values_\d+|Objective \d+)$", AnyCase)]
    private static partial Regex Numbered();
}
