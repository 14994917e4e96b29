using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads <c>[Permutation]</c> and <c>[OneOf]</c>, which take the place of a range.</summary>
internal static class ListReader
{
    /// <summary>Returns the variable with what these attributes say, or null if they are misused.</summary>
    public static VariableModel? Read(
        VariableModel variable, ITypeSymbol type, List<StatedBounds> own, Findings findings)
    {
        List<StatedBounds> lists = own.FindAll(stated => stated.Is(Attributes.OneOf));
        bool hasRange = own.Any(stated => stated.HasRange || stated.HasSpacing);
        if (own.Find(stated => stated.Is(Attributes.Permutation)) is { } order)
        {
            string? fault =
                variable is not { Kind: VariableKind.Whole, Length: not null }
                    ? $"it is '{type.ToText()}', so make it a ReadOnlySpan<int>"
                : hasRange || lists.Count > 0 ? "its values run from 0 to its length less one, so state no others"
                : null;
            return fault is null
                ? variable with { IsPermutation = true }
                : Fail(Rules.InvalidPermutation, order, fault);
        }

        if (lists is not [var list, ..])
        {
            return variable;
        }

        double[] values = ValuesOf(list);
        if (ListFault(variable, type, values, hasRange) is { } listFault)
        {
            return Fail(Rules.InvalidOneOf, list, listFault);
        }

        return lists.Find(other => !ValuesOf(other).SequenceEqual(values)) is { } rival
            ? Fail(Rules.ConflictingBounds, rival, list.MethodName)
            : variable with { Values = new(values) };

        VariableModel? Fail(DiagnosticDescriptor rule, StatedBounds place, string fault)
        {
            findings.Add(rule, place.Attribute.Locate(), variable.Name, fault);
            return null;
        }
    }

    /// <summary>Adds advice to the compiler's own error for <c>[Bounds(16, 32, 64)]</c>.</summary>
    public static void ReportListedBounds(MarkedMethod method, Findings findings)
    {
        foreach (ISymbol symbol in method.Symbol.Parameters.Prepend<ISymbol>(method.Symbol))
        {
            AttributeSyntax? bounds = symbol.Find(Attributes.Bounds)?.Syntax();
            List<AttributeArgumentSyntax> numbers =
                [.. bounds?.ArgumentList?.Arguments.Where(argument => argument.NameEquals is null) ?? []];
            if (numbers.Count > 2 && !bounds!.ContainsDiagnostics)
            {
                findings.Add(Rules.ListedBounds, bounds.GetLocation(), string.Join(", ", numbers));
            }
        }
    }

    private static double[] ValuesOf(StatedBounds list) =>
        [.. list.Attribute.Listed().Select(item => item.Value).OfType<double>().Select(value => value + 0.0)];

    private static string? ListFault(VariableModel variable, ITypeSymbol type, double[] values, bool hasRange) =>
        !variable.IsRange ? $"it is '{type.ToText()}', which takes every value of its type, so use an int or a double"
        : hasRange ? "it also has a range, Log or Step, so remove those or the list"
        : values.Length == 0 ? "it is empty, so list at least one number"
        : !values.All(value => RangeRules.IsFinite(value)) ? "each number must be finite"
        : variable.Kind == VariableKind.Whole && values.Any(value => value % 1 != 0 || RangeRules.IsBeyondInt(value))
            ? "each number must be an int, or the variable a double"
        : values.GroupBy(value => value).FirstOrDefault(equals => equals.Count() > 1) is { } repeated
            ? FormattableString.Invariant($"{repeated.Key} is listed more than once")
        : null;
}
