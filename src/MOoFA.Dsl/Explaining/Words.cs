using System.Globalization;
using static System.FormattableString;

namespace MOoFA.Explaining;

/// <summary>Names and numbers as an explanation writes them, the same under any culture.</summary>
internal static class Words
{
    private const int MostNamed = 6;

    public static string Quote(string name) => $"'{name.ReplaceLineEndings(" ")}'";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Percent(double share) => Invariant($"{100 * share:0}%");

    /// <summary>A declared number, in full.</summary>
    public static string Exact(double value) => (value + 0.0).ToString("G15", CultureInfo.InvariantCulture);

    /// <summary>A measured number, to four digits.</summary>
    public static string Number(double value) => Math.Abs(value) is >= 1e4 and < 1e9
        ? value.ToString("0", CultureInfo.InvariantCulture)
        : (value + 0.0).ToString("G4", CultureInfo.InvariantCulture);

    public static string Value(VariableInfo variable, double value) =>
        variable.Kind is VariableKind.Choice or VariableKind.Flag ? variable.Format(value).ReplaceLineEndings(" ")
        : variable.Kind == VariableKind.Whole ? Exact(value)
        : Number(!variable.Log && Math.Abs(value) < 1e-12 * (variable.Upper - variable.Lower) ? 0 : value);

    /// <summary>As in "a, b and c". A long list is cut short.</summary>
    public static string List(IEnumerable<string> items)
    {
        string[] all = [.. items];
        string[] said =
            all.Length <= MostNamed ? all : [.. all[..(MostNamed - 2)], $"{Count(all.Length - MostNamed + 2)} more"];
        return said.Length < 2 ? string.Concat(said) : $"{string.Join(", ", said[..^1])} and {said[^1]}";
    }

    public static string Names(IEnumerable<string> names) => List(names.Select(Quote));

    /// <summary>Elements of one vector, in rising order. An unbroken run is named by its ends.</summary>
    public static string Elements(ProblemDefinition definition, IReadOnlyList<int> elements) =>
        elements.Count > 3 && elements[^1] - elements[0] == elements.Count - 1
            ? $"{Quote(definition.Variables[elements[0]].Name)} to {Quote(definition.Variables[elements[^1]].Name)}"
            : Names(elements.Select(element => definition.Variables[element].Name));

    /// <summary>As in "'Shear' (at most 13600)".</summary>
    public static string WithLimit(ConstraintInfo constraint) => Quote(constraint.Name) + constraint switch
    {
        { IsCondition: true } => "",
        { IsEquality: true } => $" (equal to {Number((constraint.AtLeast / 2) + (constraint.AtMost / 2))})",
        { AtLeast: double.NegativeInfinity } => $" (at most {Exact(constraint.AtMost)})",
        { AtMost: double.PositiveInfinity } => $" (at least {Exact(constraint.AtLeast)})",
        _ => $" (from {Exact(constraint.AtLeast)} to {Exact(constraint.AtMost)})",
    };
}
