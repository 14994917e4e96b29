using static System.FormattableString;

namespace MOoFA.Analysis;

/// <summary>Turns a sheet's rows back into a problem's variables.</summary>
internal sealed class PointReader(Sheet sheet, ProblemDefinition problem, ColumnFinder finder)
{
    private readonly Func<TextRow, string>[] _cells =
        [.. problem.Variables.Select(variable => finder.Require(variable.Name, "variable"))];

    private readonly VariableGroup[] _groups =
        [.. problem.Variables.Select(variable => variable.Group).OfType<VariableGroup>().Distinct()];

    public static IReadOnlyList<double[]> StartingPoints(Sheet sheet, ProblemDefinition problem, ReadContext context)
    {
        var reader = new PointReader(sheet, problem, new ColumnFinder(sheet, problem, context));
        return [.. sheet.Rows.Select((row, i) => reader.Read(row, out double[] point) is PointFault fault
            ? throw context.Fault(row.KnownLine, Invariant($"design {i + 1} {fault.Cause}."))
            : point)];
    }

    /// <summary>Reads a number, or true or false as 1 or 0.</summary>
    public static double? ValueOf(string cell, char decimalSeparator, bool isFlag) =>
        isFlag && bool.TryParse(cell, out bool flag) ? flag ? 1 : 0
        : CellText.TryParse(cell, decimalSeparator, out double number) ? number
        : null;

    /// <summary>Returns why the problem cannot take the row, or null if it can.</summary>
    public PointFault? Read(TextRow row, out double[] point)
    {
        string[] texts = Array.ConvertAll(_cells, cell => SpreadsheetText.Restore(cell(row)));
        double?[] values = [.. problem.Variables.Select((variable, i) => variable.Kind == VariableKind.Choice
            ? ChoiceOf(variable, texts[i])
            : ValueOf(texts[i], sheet.DecimalSeparator, variable.Kind == VariableKind.Flag))];
        point = new double[values.Length];
        PointFault? fault = null;
        foreach ((int i, VariableInfo variable) in problem.Variables.Index())
        {
            // Other tools leave the cell of a variable that is not active empty.
            if ((IsActive(variable, values) ? values[i] : variable.InactiveValue) is double value
                && Fits(variable, value))
            {
                point[i] = value;
            }
            else if (fault is not { IsUnreadable: true })
            {
                var own = new PointFault(
                    $"has {Wording.Quote(texts[i])} for {Wording.Quote(variable.Name)}, "
                    + $"which takes {Allowed(variable)}",
                    values[i] is null && texts[i].Length > 0 && variable.Kind != VariableKind.Choice);
                fault = fault is null || own.IsUnreadable ? own : fault;
            }
        }

        for (int i = 0; fault is null && i < _groups.Length; i++)
        {
            fault = _groups[i].FindFault(point) is string cause
                ? new PointFault($"is invalid: {cause}", IsUnreadable: false)
                : null;
        }

        return fault;
    }

    private static bool Fits(VariableInfo variable, double value) => variable.Kind == VariableKind.Choice
        || (value >= variable.Lower && value <= variable.Upper
            && (variable.Kind == VariableKind.Real || double.IsInteger(value))
            && (variable.Values.Count == 0 || variable.Values.Contains(value)));

    private static string Allowed(VariableInfo variable) => variable.Kind switch
    {
        VariableKind.Choice => $"one of {Wording.List(variable.Choices.Select(choice => choice.Name))}",
        VariableKind.Flag => "true or false",
        _ when variable.Values.Count > 0 => $"one of {Wording.List(variable.Values.Select(variable.Format))}",
        VariableKind.Whole => Invariant($"a whole number from {variable.Lower} to {variable.Upper}"),
        _ => Invariant($"a number from {variable.Lower} to {variable.Upper}"),
    };

    private bool IsActive(VariableInfo variable, double?[] values) => variable.ActiveWhen is not { } when
        || (values[when.Variable] is double decider && when.Values.Contains(decider)
            && IsActive(problem.Variables[when.Variable], values));

    // A name wins over a value, even a name such as "1.50" that was read as a number.
    private double? ChoiceOf(VariableInfo variable, string text)
    {
        if (Wording.Find(variable.Choices.Select(choice => choice.Name), text) is [int named])
        {
            return variable.Choices[named].Value;
        }

        return ValueOf(text, sheet.DecimalSeparator, isFlag: false) is not double number ? null : variable.Choices
            .Where(choice => ValueOf(choice.Name, '.', isFlag: false) == number)
            .Concat(variable.Choices.Where(choice => choice.Value == number))
            .Select(choice => (double?)choice.Value)
            .FirstOrDefault();
    }
}

/// <param name="Cause">What is wrong with a row, as the rest of a sentence about it.</param>
/// <param name="IsUnreadable">Whether a cell is faulty, and not just outside what the problem allows today.</param>
internal sealed record PointFault(string Cause, bool IsUnreadable);
