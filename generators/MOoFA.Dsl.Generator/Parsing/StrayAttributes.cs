using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Parsing;

/// <summary>Finds the language's attributes on methods that are no part of a problem.</summary>
internal static class StrayAttributes
{
    public static void Check(IMethodSymbol method, Findings findings)
    {
        if (method.FirstRole() is { } role)
        {
            if (!MarkedMethod.CanBeMarked(method))
            {
                findings.Add(Rules.MisplacedAttribute, role.Locate(), role.ShortName(),
                    "move it to an ordinary static method of a partial type");
            }

            return;
        }

        AttributeData? stray = method.Parameters.Prepend<ISymbol>(method)
            .Select(symbol => symbol.FirstOfVariable() ?? symbol.Find(Attributes.Context))
            .FirstOrDefault(attribute => attribute is not null);
        if (stray is not null)
        {
            findings.Add(Rules.NoEffect, stray.Locate(), $"[{stray.ShortName()}]",
                "mark its method [Objective], [Constraint] or [Derived], or remove it");
        }
    }
}
