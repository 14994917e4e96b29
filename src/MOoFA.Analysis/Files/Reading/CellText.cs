using System.Globalization;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>What a cell's text can be taken for.</summary>
internal static partial class CellText
{
    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?:(?:[, '\u00A0\u202F][0-9]{3})+\.[0-9]+|(?:[\u00A0\u202F][0-9]{3})+)$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[+-]?[1-9][0-9]{0,2}(?:[. '\u00A0\u202F][0-9]{3})+,[0-9]+$")]
    private static partial Regex GroupedWithComma();

    [GeneratedRegex(@"^[+\-−]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    // Numbers with a unit or a currency, which dates and times are not.
    [GeneratedRegex(@"^(?!\d{4}-\d\d-\d\d|\d\d?[/.]\d\d?[/.]\d\d|\d\d?:\d\d)[-+−~<>(\['\p{Sc} ]*[.,]?\d")]
    private static partial Regex NumberStart();

    [GeneratedRegex(
        @"^(n/?a|null|none|[-?]|[+-]?(nan|inf|infinity|∞)|#(N/A|N/D|NV|[A-Z/0¡]{3,}[!?]|#{3,}))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Placeholder();

    public static bool IsNumber(string cell) => TryParse(cell, '.', out _) || TryParse(cell, ',', out _);

    /// <summary>Whether the cell stands where a number was meant, even if it is not one.</summary>
    public static bool IsMeantAsNumber(string cell) =>
        IsNumber(cell) || NumberStart().IsMatch(cell) || Placeholder().IsMatch(cell);

    public static bool IsPlaceholder(string cell) => Placeholder().IsMatch(cell);

    /// <summary>Whether the cell is like 1,234 or 1.234, in which the mark might separate thousands.</summary>
    public static bool CouldBeThousands(string cell) => OneGroup().IsMatch(cell);

    /// <summary>Reads a number, which may be out of range or NaN. Thousands are taken only where they are certain.</summary>
    public static bool TryParse(string cell, char decimalSeparator, out double value)
    {
        value = 0;
        if (cell.Length == 0 || cell[^1] == ',')
        {
            return false;
        }

        string plain = cell.Replace('−', '-');
        bool mixed = decimalSeparator == ',' && plain.Contains('.');
        if (!mixed && TryPlain(plain.Replace(decimalSeparator, '.'), out value))
        {
            return true;
        }

        return (decimalSeparator == '.' ? GroupedWithPoint() : GroupedWithComma()).IsMatch(plain)
            && TryPlain(Ungroup(plain, decimalSeparator), out value);
    }

    /// <summary>Says why a cell is not a finite number.</summary>
    public static string Describe(string cell, char mark) =>
        cell.Length == 0 ? "is empty"
        : TryParse(cell, mark, out _) ? $"holds {Wording.Quote(cell)}, which is not a finite number"
        : IsNumber(cell) ? $"holds {Wording.Quote(cell)}, but the decimal separator is '{mark}'"
        : $"holds {Wording.Quote(cell)}, which is not a number";

    private static string Ungroup(string text, char mark) =>
        string.Concat(text.Where(c => char.IsAsciiDigit(c) || c == '-' || c == mark)).Replace(mark, '.');

    private static bool TryPlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
}
