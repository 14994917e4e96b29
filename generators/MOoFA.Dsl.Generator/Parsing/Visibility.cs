using MOoFA.Generator.Diagnostics;

namespace MOoFA.Generator.Parsing;

/// <summary>Decides whether generated members can mention one of the user's symbols.</summary>
internal static class Visibility
{
    /// <summary>Checks that a parameter's type can be seen wherever the problem can, within the assembly.</summary>
    public static bool CheckExposable(IParameterSymbol parameter, ProblemScope scope)
    {
        ITypeSymbol? hidden = parameter.Type.Parts()
            .FirstOrDefault(part => part is INamedTypeSymbol named && !ReachesAsFarAs(named, scope.Type));
        if (hidden is not null)
        {
            scope.Findings.Add(Rules.HiddenType, parameter.Locations[0], hidden.ToText(), scope.Type.Name);
        }

        return hidden is null;
    }

    /// <summary>Whether members that mention the type must be internal, because it is and the problem is not.</summary>
    public static bool ForcesInternal(ITypeSymbol type, INamedTypeSymbol problem) =>
        problem.AndContainers().All(LeavesAssembly) && !type.Parts().OfType<INamedTypeSymbol>().All(LeavesAssembly);

    /// <summary>Whether the symbol is obsolete in the way that makes each use an error.</summary>
    public static bool IsForbidden(this ISymbol symbol) => symbol.GetAttributes().Any(attribute =>
        attribute.AttributeClass.Is("System", "ObsoleteAttribute")
        && attribute.ConstructorArguments is [_, { Value: true }]);

    private static bool LeavesAssembly(INamedTypeSymbol type) =>
        type.DeclaredAccessibility
            is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    private static bool ReachesAsFarAs(INamedTypeSymbol type, INamedTypeSymbol problem) =>
        !type.IsFileLocal
        && (type.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal
            || problem.AndContainers().Any(part => IsConfinedLike(part, type)));

    private static bool IsConfinedLike(INamedTypeSymbol part, INamedTypeSymbol type) =>
        part.DeclaredAccessibility == Accessibility.Private
            ? type.DeclaredAccessibility != Accessibility.Private
                || part.ContainingType.AndContainers().Any(type.ContainingType.IsSameAs)
            : part.DeclaredAccessibility == type.DeclaredAccessibility
                && part.ContainingType.IsSameAs(type.ContainingType);
}
