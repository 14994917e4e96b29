using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Parsing;

/// <summary>Warns of a slip that has become a variable, because a method's bounds cover it or it needs none.</summary>
internal static class NearMisses
{
    public static void Check(ProblemScope scope, NameTable names)
    {
        // Of two near names, the one that is declared, more used or earlier is taken to be right.
        List<IGrouping<string, IParameterSymbol>> ranked =
            [.. names.Variables.OrderByDescending(IsDeclared).ThenByDescending(uses => uses.Count())];
        foreach (IGrouping<string, IParameterSymbol> uses in ranked.Where(uses => !IsDeclared(uses)))
        {
            IEnumerable<(string Name, ITypeSymbol Type)> known =
            [
                .. ranked.TakeWhile(other => other != uses).Select(other => (other.Key, other.First().Type)),
                .. names.ValuesAndContexts,
            ];
            string? near = known
                .Where(other => Spelling.IsSlipFor(uses.Key, other.Name))
                .Where(other => other.Type.IsSameVariableAs(uses.First().Type))
                .Select(other => other.Name)
                .FirstOrDefault(name => !uses.Any(use => NameTable.Meets(use, name)));
            if (near is not null)
            {
                scope.Findings.AddWithNearName(Rules.NearMiss, uses.First().Locations[0], near, uses.Key, near);
            }
        }
    }

    private static bool IsDeclared(IEnumerable<IParameterSymbol> uses) =>
        uses.Any(use => use.FirstOfVariable() is not null);
}
