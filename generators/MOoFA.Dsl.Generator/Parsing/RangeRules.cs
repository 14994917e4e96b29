using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Makes the checks of <c>ProblemBuilder</c> on as much of a range as is constant.</summary>
internal static class RangeRules
{
    private const double MaxGridSteps = 1e15;

    public static void Check(VariableModel variable, StatedBounds range, StatedBounds spacing, Findings findings)
    {
        // A bound from the context is null here, which makes each comparison with it false.
        double? lower = range.LowerFrom is null ? range.Lower : null;
        double? upper = range.UpperFrom is null ? range.Upper : null;
        double? step = spacing.Step;
        bool isWhole = variable.Kind == VariableKind.Whole;
        if (lower > upper && IsFinite(lower) && IsFinite(upper))
        {
            findings.Add(Rules.ReversedBounds, range.Attribute.Locate(), lower, upper);
            return;
        }

        string? rangeFault =
            range.Lower is null && (range.LowerFrom is null || range.UpperFrom is null)
                ? "one end is missing, so state it as a number or set both LowerFrom and UpperFrom"
            : !IsFinite(lower) || !IsFinite(upper) ? "both must be finite numbers"
            : isWhole && (IsBeyondInt(lower) || IsBeyondInt(upper)) ? "both must fit an int"
            : isWhole && lower is double from && upper is double to && Math.Ceiling(from) > Math.Floor(to)
                ? "no integer lies between them, so widen them or make it a double"
            : null;
        string? spacingFault =
            spacing.Log && step is not null ? "Log and Step cannot be combined, so remove one"
            : spacing.Log && (lower <= 0 || upper <= 0) ? "Log needs a lower bound above 0"
            : !IsFinite(step) || step <= 0 ? "Step must be finite and positive"
            : (upper - lower) / step > MaxGridSteps ? "Step gives more than 10^15 grid points, so enlarge or remove it"
            : isWhole && step % 1 > 0 ? "an integer's Step must be whole"
            : null;
        if (rangeFault is not null)
        {
            findings.Add(Rules.InvalidBounds, range.Attribute.Locate(), variable.Name, rangeFault);
        }
        else if (spacingFault is not null)
        {
            Location location = spacing.Attribute.Locate(spacing.Log ? nameof(spacing.Log) : nameof(spacing.Step));
            findings.Add(Rules.InvalidBounds, location, variable.Name, spacingFault);
        }
        else if (lower < upper && step > (upper - lower) * (1 + 1e-9))
        {
            findings.Add(Rules.NoEffect, spacing.Attribute.Locate(nameof(spacing.Step)), "The upper bound",
                $"Step is wider than the range, so '{variable.Name}' has one value; use a smaller Step");
        }
    }

    /// <summary>Returns whether the variable can be made unordered.</summary>
    public static bool CheckUnordered(VariableModel variable, StatedBounds stated, Findings findings)
    {
        Location location = stated.Attribute.Locate(nameof(stated.Unordered));
        if (variable.Kind is VariableKind.Flag or VariableKind.Choice)
        {
            findings.Add(Rules.NoEffect, location, "Unordered", $"'{variable.Name}' has no order anyway, so remove it");
            return false;
        }

        string? fault =
            variable.IsPermutation ? "it is a permutation, so remove Unordered"
            : !variable.IsRange ? "the numbers of a [OneOf] are ordered, so use an enum, or a range of indices"
            : variable.Kind == VariableKind.Real ? "only whole numbers can be labels, so make it an int"
            : variable.Log || variable.Step > 0 ? "Log and Step need an order, so remove them"
            : null;
        if (fault is not null)
        {
            findings.Add(Rules.InvalidUnordered, location, variable.Name, fault);
        }

        return fault is null;
    }

    /// <summary>Whether a number is finite, if it is stated at all.</summary>
    public static bool IsFinite(double? value) =>
        value is not (double.NaN or double.PositiveInfinity or double.NegativeInfinity);

    public static bool IsBeyondInt(double? value) => value is < int.MinValue or > int.MaxValue;
}
