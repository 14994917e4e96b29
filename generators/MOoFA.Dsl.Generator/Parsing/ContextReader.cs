using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads the type of the caller's data.</summary>
internal static class ContextReader
{
    private static readonly ContextModel StandIn = new("object?", "object", IsInternal: false, RejectsNull: false);

    public static ContextModel? Read(ProblemScope scope, NameTable names)
    {
        if (names.Contexts is not [var first, ..])
        {
            return null;
        }

        ITypeSymbol type = first.Type.WithoutDynamic(scope.Compilation);
        foreach (IParameterSymbol other in names.Contexts)
        {
            if (!scope.Compilation.ClassifyCommonConversion(type, other.Type).IsIdentity && !type.IsUnknown())
            {
                scope.Findings.Add(Rules.InvalidContext, other.Locations[0], other.Name,
                    $"is '{other.Type.ToText()}', but the problem's context is '{type.ToText()}': put both in one type");
            }
        }

        if (Fault(type) is { } fault)
        {
            scope.Findings.Add(Rules.InvalidContext, first.Locations[0], first.Name, $"is '{type.ToText()}', {fault}");
            return StandIn;
        }

        if (!Visibility.CheckExposable(first, scope))
        {
            return StandIn;
        }

        return new ContextModel(
            type.ToCode(),
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            Visibility.ForcesInternal(type, scope.Type),
            RejectsNull: type.IsReferenceType && type.NullableAnnotation != NullableAnnotation.Annotated);
    }

    private static string? Fault(ITypeSymbol type) =>
        type.IsUnknown() ? "which is not known: declare it in ordinary source or in a referenced assembly"
        : type.IsRefLikeType || type.IsPointer() || type.IsStatic || type.SpecialType == SpecialType.System_Void
            || type.Parts().Any(part => part.TypeKind == TypeKind.TypeParameter || part.IsForbidden())
            ? "which cannot be kept in a field: use an array, a class or an ordinary struct"
        : null;
}
