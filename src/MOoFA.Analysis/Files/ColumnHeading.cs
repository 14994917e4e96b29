using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

internal enum ColumnRole
{
    Variable,
    Minimize,
    Maximize,
    Constraint,

    /// <summary>No part of the design, such as a trial's number or its time.</summary>
    Other,
}

/// <summary>A column's name and role, which a CSV header spells <c>Volume (maximize)</c>.</summary>
internal readonly partial record struct ColumnHeading(string Name, ColumnRole Role)
{
    public bool IsObjective => Role is ColumnRole.Minimize or ColumnRole.Maximize;

    // Whole words, because "(min)" is also a unit of time.
    [GeneratedRegex(
        @"\s*[(（](minimi[sz]e|maximi[sz]e|constraint|variable)[)）]\z",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.RightToLeft)]
    private static partial Regex Mark();

    public static ColumnHeading Parse(string text)
    {
        if (text == FrontFormat.Measurements)
        {
            return new ColumnHeading(text, ColumnRole.Other);
        }

        Match mark = Mark().Match(text);
        ColumnRole role = !mark.Success ? ColumnRole.Variable : mark.Groups[1].Value[..3].ToUpperInvariant() switch
        {
            "MIN" => ColumnRole.Minimize,
            "MAX" => ColumnRole.Maximize,
            "CON" => ColumnRole.Constraint,
            _ => ColumnRole.Variable,
        };
        return new ColumnHeading(SpreadsheetText.Restore(mark.Success ? text[..mark.Index] : text), role);
    }

    public static ColumnHeading Of(FrontColumn objective) =>
        new(objective.Name, objective.Maximize ? ColumnRole.Maximize : ColumnRole.Minimize);

    public override string ToString() => SpreadsheetText.Guard(Name) + Role switch
    {
        ColumnRole.Minimize => " (minimize)",
        ColumnRole.Maximize => " (maximize)",
        ColumnRole.Constraint => " (constraint)",
        _ => Mark().IsMatch(Name.TrimEnd()) ? " (variable)" : "",
    };
}
