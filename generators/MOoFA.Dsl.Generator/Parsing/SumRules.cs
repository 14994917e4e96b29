using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Makes the checks of <c>ProblemBuilder</c> on as much of a sum as is constant.</summary>
internal static class SumRules
{
    /// <summary>Returns whether the variable can have the sum, as far as the compiler can tell.</summary>
    public static bool Check(VariableModel variable, StatedBounds stated, Findings findings)
    {
        string? fault = variable switch
        {
            { Length: null } => "it is not a span, so remove the sum or make it a ReadOnlySpan",
            { IsPermutation: true } => "it is a permutation, so remove the sum",
            { Kind: VariableKind.Choice } or { Unordered: true } => "its values are labels, which do not add up",
            { Values.Count: > 0 } => "a sum needs a range, so use [Bounds] with a Step in place of [OneOf]",
            _ when stated is { Sum: not null, SumFrom: not null } => "it has both Sum and SumFrom, so remove one",
            _ => stated.Sum is double sum ? ValueFault(variable, sum) : null,
        };
        if (fault is not null)
        {
            findings.Add(Rules.InvalidSum, stated.SumLocation, variable.Name, fault);
        }

        return fault is null;
    }

    private static string? ValueFault(VariableModel variable, double sum)
    {
        bool isWhole = variable.Kind != VariableKind.Real;
        (double lower, double upper) = variable.Kind switch
        {
            VariableKind.Flag => (0, 1),
            VariableKind.Whole => (Math.Ceiling(variable.Lower.Constant) + 0.0, Math.Floor(variable.Upper.Constant)),
            _ => (variable.Lower.Constant, variable.Upper.Constant),
        };
        if (variable is not { Length.Member: null, Lower.Member: null, Upper.Member: null })
        {
            return !RangeRules.IsFinite(sum) ? "it must be finite"
                : isWhole && sum % 1 != 0 ? "it must be a whole number"
                : sum < 0 && variable.Lower.Member is null && lower >= 0 ? "its elements are never negative"
                : null;
        }

        double length = variable.Length.Constant;
        double step = variable.Step > 0 ? variable.Step : isWhole ? 1 : 0;
        return StepGrid.FindSumFault(sum, length * lower, length * StepGrid.Top(lower, upper, step), step, isWhole)
            is { } fault ? FormattableString.Invariant(fault) : null;
    }
}
