using System.Globalization;
using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>Turns a table's columns back into a problem's variables.</summary>
internal static class StartingPoints
{
    public static IReadOnlyList<double[]> From(FrontTable table, ProblemDefinition problem)
    {
        // In a file that marks no objectives, every column of numbers was taken for one.
        FrontColumn[] columns = [.. table.Variables, .. table.Objectives];
        ILookup<string, FrontColumn> byName = columns.ToLookup(column => Wording.Fold(column.Name));
        double[][] points = [.. Enumerable.Range(0, table.Count).Select(_ => new double[problem.Variables.Count])];
        foreach ((int place, VariableInfo variable) in problem.Variables.Index())
        {
            FrontColumn[] alike = [.. byName[Wording.Fold(variable.Name)]];
            if (Wording.Find(alike.Select(column => column.Name), variable.Name) is not [int match])
            {
                throw new FrontFormatException(
                    table.Source ?? table.Name,
                    null,
                    $"the variable {Wording.Quote(variable.Name)} needs exactly one column of that name, "
                    + $"but the columns are {Wording.List(columns.Select(column => column.Name))}.");
            }

            for (int row = 0; row < points.Length; row++)
            {
                points[row][place] = ValueOf(variable, alike[match], row) ?? throw new FrontFormatException(
                    table.Source ?? table.Name,
                    table.Lines?[row],
                    Invariant($"design {row + 1} has {Wording.Quote(alike[match].Format(row))} for ")
                    + $"{Wording.Quote(variable.Name)}, which takes {Allowed(variable)}.");
            }
        }

        CheckGroups(table, problem, points);
        return points;
    }

    private static void CheckGroups(FrontTable table, ProblemDefinition problem, double[][] points)
    {
        VariableGroup[] groups = [.. problem.Variables.Select(item => item.Group).OfType<VariableGroup>().Distinct()];
        foreach ((int row, double[] point) in points.Index())
        {
            if (groups.Select(group => group.FindFault(point)).FirstOrDefault(fault => fault is not null) is { } fault)
            {
                throw new FrontFormatException(
                    table.Source ?? table.Name, table.Lines?[row], Invariant($"in design {row + 1}, {fault}."));
            }
        }
    }

    private static double? ValueOf(VariableInfo variable, FrontColumn column, int row)
    {
        if (variable.Kind == VariableKind.Choice)
        {
            return ChoiceOf(variable, column.Format(row));
        }

        double? value = column.Labels.Count == 0 ? column.Values[row]
            : variable.Kind == VariableKind.Flag && bool.TryParse(column.Format(row), out bool flag) ? flag ? 1 : 0
            : NumberOf(column.Format(row));
        bool fits = value >= variable.Lower && value <= variable.Upper
            && (variable.Kind == VariableKind.Real || double.IsInteger(value.Value))
            && (variable.Values.Count == 0 || variable.Values.Contains(value.Value));
        return fits ? value : null;
    }

    // A name wins over a value, even a name such as "1.50" that was read as a number.
    private static double? ChoiceOf(VariableInfo variable, string text)
    {
        if (Wording.Find(variable.Choices.Select(choice => choice.Name), text) is [int named])
        {
            return variable.Choices[named].Value;
        }

        return NumberOf(text) is not double number ? null : variable.Choices
            .Where(choice => NumberOf(choice.Name) == number)
            .Concat(variable.Choices.Where(choice => choice.Value == number))
            .Select(choice => (double?)choice.Value)
            .FirstOrDefault();
    }

    private static double? NumberOf(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;

    private static string Allowed(VariableInfo variable) => variable.Kind switch
    {
        VariableKind.Choice => $"one of {Wording.List(variable.Choices.Select(choice => choice.Name))}",
        VariableKind.Flag => "true or false",
        _ when variable.Values.Count > 0 => $"one of {Wording.List(variable.Values.Select(variable.Format))}",
        VariableKind.Whole => Invariant($"a whole number from {variable.Lower} to {variable.Upper}"),
        _ => Invariant($"a number from {variable.Lower} to {variable.Upper}"),
    };
}
