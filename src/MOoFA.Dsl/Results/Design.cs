using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace MOoFA;

/// <summary>
/// One point with its objectives and constraints, in the user's own units and signs. A design from a result is
/// permanent. One from a solver's current front or batch is a view that throws once the solver has moved on;
/// <see cref="SolutionExtensions.Copy"/> keeps it.
/// </summary>
public readonly struct Design : ISolution<Design>, IEquatable<Design>
{
    private readonly DesignTable? _table;
    private readonly int _row;
    private readonly int _version;

    internal Design(DesignTable table, int row)
    {
        _table = table;
        _row = row;
        _version = table.Version;
    }

    /// <summary>The problem that the design belongs to.</summary>
    public ProblemDefinition Definition => Table.Definition;

    /// <summary>The variables, as <see cref="IProblem.Evaluate"/> takes them.</summary>
    public ReadOnlySpan<double> Variables => Row[..Definition.VariableCount];

    /// <summary>The objectives; NaN for a trial that has not been evaluated.</summary>
    public ReadOnlySpan<double> Objectives => Row.Slice(Definition.VariableCount, Definition.ObjectiveCount);

    /// <summary>The constrained values; NaN for a trial that has not been evaluated.</summary>
    public ReadOnlySpan<double> Constraints => Row[^Definition.ConstraintCount..];

    /// <summary>
    /// How many evaluations its objectives and constraints are the means of. It is 1, except on the front of a problem
    /// with a noisy objective.
    /// </summary>
    public int Measurements => Table.MeasurementsOf(_row);

    Design ISolution<Design>.Design => this;

    internal ReadOnlySpan<double> Row => Table.Row(_row);

    private DesignTable Table =>
        _table is null ? throw new InvalidOperationException("This solution is a default value and holds nothing.")
        : _table.Version != _version ? throw new InvalidOperationException(
            "The solver has moved on since this solution was read. Call Copy() on a solution to keep it.")
        : _table;

    /// <summary>Whether two designs hold the same numbers.</summary>
    /// <param name="left">A design.</param>
    /// <param name="right">Another design.</param>
    public static bool operator ==(Design left, Design right) => left.Equals(right);

    /// <summary>Whether two designs hold different numbers.</summary>
    /// <param name="left">A design.</param>
    /// <param name="right">Another design.</param>
    public static bool operator !=(Design left, Design right) => !left.Equals(right);

    static Design ISolution<Design>.From(Design design) => design;

    /// <summary>Returns the numbers of one declared variable: one for a scalar, all elements for a vector.</summary>
    /// <param name="declaration">The variable's place among the declarations, in which a vector counts once.</param>
    public ReadOnlySpan<double> GetReals(int declaration) => Row[Definition.RangeOf(declaration)];

    /// <summary>Returns the elements of one declared vector of whole numbers.</summary>
    /// <param name="declaration">The variable's place among the declarations, in which a vector counts once.</param>
    public ReadOnlySpan<int> GetWholes(int declaration) =>
        IsEmptyVector(declaration, VariableKind.Whole) ? [] : Table.ReadIntegers(_row, Definition.RangeOf(declaration));

    /// <summary>Returns the elements of one declared vector of flags.</summary>
    /// <param name="declaration">The variable's place among the declarations, in which a vector counts once.</param>
    public ReadOnlySpan<bool> GetFlags(int declaration) =>
        IsEmptyVector(declaration, VariableKind.Flag) ? [] : Table.ReadFlags(_row, Definition.RangeOf(declaration));

    /// <summary>Returns the elements of one declared vector of choices.</summary>
    /// <typeparam name="TEnum">The enum whose numeric values the choices have.</typeparam>
    /// <param name="declaration">The variable's place among the declarations, in which a vector counts once.</param>
    public ReadOnlySpan<TEnum> GetChoices<TEnum>(int declaration)
        where TEnum : unmanaged, Enum
    {
        if (IsEmptyVector(declaration, VariableKind.Choice))
        {
            return [];
        }

        ReadOnlySpan<double> values = GetReals(declaration);
        Span<TEnum> choices = MemoryMarshal.Cast<long, TEnum>(Table.ChoiceRoom(_row, Definition.RangeOf(declaration)));
        for (int i = 0; i < values.Length; i++)
        {
            choices[i] = ToEnum<TEnum>(values[i]);
        }

        return choices[..values.Length];
    }

    /// <inheritdoc/>
    public bool Equals(Design other) =>
        _table is null || other._table is null ? _table == other._table : Row.SequenceEqual(other.Row);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Design other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        HashCode hash = default;
        foreach (double value in _table is null ? [] : Row)
        {
            hash.Add(value);
        }

        return hash.ToHashCode();
    }

    /// <summary>Lists the values by name, to six digits, the same under any culture.</summary>
    public override string ToString()
    {
        if (_table is null || _table.Version != _version)
        {
            return _table is null ? "{ }" : "{ outdated: the solver has moved on }";
        }

        ProblemDefinition definition = Definition;
        double[] objectives = Objectives.ToArray();
        double[] constraints = Constraints.ToArray();
        IEnumerable<string> parts =
        [
            DescribeVariables(definition, Variables),
            .. definition.Objectives.Select((objective, i) => $"{objective.Name} = {Round(objectives[i])}"),
            .. definition.Constraints.Select((constraint, i) => constraint.IsCondition && !double.IsNaN(constraints[i])
                ? $"{constraint.Name} = {(constraints[i] >= 1 ? "true" : "false")}"
                : $"{constraint.Name} = {Round(constraints[i])}"),
        ];
        return $"{{ {string.Join(", ", parts)} }}";
    }

    internal static string DescribeVariables(ProblemDefinition definition, ReadOnlySpan<double> variables)
    {
        const int MostShown = 40;
        var parts = new List<string>();
        int shown = Math.Min(variables.Length, MostShown);
        for (int i = 0; i < shown; i++)
        {
            VariableInfo variable = definition.Variables[i];
            string state = definition.IsActive(variables, i) ? "" : " (inactive)";
            if (variable.Group is { IsPermutation: true } order)
            {
                int length = Math.Min(order.Length, shown - i);
                string items = string.Join(", ", variables.Slice(i, length).ToArray().Select(variable.Format));
                parts.Add($"{order.Name} = [{items}{(length < order.Length ? ", ..." : "")}]{state}");
                i += length - 1;
                continue;
            }

            string value = variable.Kind == VariableKind.Real ? Round(variables[i]) : variable.Format(variables[i]);
            parts.Add($"{variable.Name} = {value}{state}");
        }

        if (variables.Length > MostShown)
        {
            parts.Add(FormattableString.Invariant($"and {variables.Length - MostShown} more"));
        }

        return string.Join(", ", parts);
    }

    internal Design Detach()
    {
        var table = new DesignTable(Definition, 1);
        Row.CopyTo(table.Row(0));
        table.SetMeasurements(0, Measurements);
        return new Design(table, 0);
    }

    private static TEnum ToEnum<TEnum>(double value)
        where TEnum : unmanaged, Enum
    {
        long bits = typeof(TEnum).GetEnumUnderlyingType() == typeof(ulong)
            ? (long)ulong.CreateSaturating(value)
            : long.CreateSaturating(value);
        return Unsafe.SizeOf<TEnum>() switch
        {
            1 => Unsafe.BitCast<byte, TEnum>((byte)bits),
            2 => Unsafe.BitCast<short, TEnum>((short)bits),
            4 => Unsafe.BitCast<int, TEnum>((int)bits),
            _ => Unsafe.BitCast<long, TEnum>(bits),
        };
    }

    private static string Round(double value) => value.ToString("G6", CultureInfo.InvariantCulture);

    private bool IsEmptyVector(int declaration, VariableKind expected)
    {
        Range range = Definition.RangeOf(declaration);
        if (range.Start.Equals(range.End))
        {
            return true;
        }

        VariableInfo first = Definition.Variables[range.Start];
        return first.Kind == expected
            ? false
            : throw new ArgumentException($"'{first.Name}' is of kind {first.Kind}, not {expected}.", nameof(declaration));
    }
}
