using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads the type that holds a problem, and those around it.</summary>
internal static class TypeReader
{
    public static TypeModel? Read(ProblemScope scope)
    {
        INamedTypeSymbol type = scope.Type;
        if (scope.Compilation is CSharpCompilation { LanguageVersion: < LanguageVersion.CSharp12 })
        {
            scope.Findings.Add(Rules.OldLanguage, scope.Methods[0].Location, type.Name);
            return null;
        }

        if (!IsWellFormed(type))
        {
            return null;
        }

        return new TypeModel(
            type.Name,
            type.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat),
            type.ContainingNamespace.IsGlobalNamespace ? null : type.ContainingNamespace.ToDisplayString(),
            new(type.AndContainers().Reverse().Select(part => $"partial {Keyword(part)} {Spell(part.Name)}")));
    }

    /// <summary>Checks that another file can add to the type.</summary>
    public static bool CheckExtensible(INamedTypeSymbol type, Findings findings)
    {
        if (type.Arity > 0 || type.IsFileLocal)
        {
            findings.Add(Rules.UnsupportedType, type.Locations[0], type.Name, type.IsFileLocal
                ? "it is file-local, so remove the 'file' modifier"
                : "it is generic, so remove its type parameters or move the problem out of it");
            return false;
        }

        if (Declarations(type).FirstOrDefault(part => !part.Modifiers.Any(SyntaxKind.PartialKeyword)) is { } closed)
        {
            findings.Add(Rules.NotPartial, closed.Identifier.GetLocation(), type.Name);
            return false;
        }

        return true;
    }

    private static IEnumerable<TypeDeclarationSyntax> Declarations(INamedTypeSymbol type) =>
        type.DeclaringSyntaxReferences.Select(reference => reference.GetSyntax()).OfType<TypeDeclarationSyntax>();

    // Half-typed code may give a type no name, a name that is taken, or an accessibility that the compiler rejects.
    private static bool IsWellFormed(ISymbol symbol) =>
        symbol is INamespaceSymbol { IsGlobalNamespace: true }
        || (SyntaxFacts.IsValidIdentifier(symbol.Name)
            && symbol.ContainingSymbol is INamespaceOrTypeSymbol container
            && (container.IsType || symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal)
            && container.GetMembers(symbol.Name).All(other =>
                other.IsSameAs(symbol) || (other is INamedTypeSymbol rival && (rival.Arity > 0 || rival.IsFileLocal)))
            && IsWellFormed(container));

    // Some contextual keywords, such as 'file', cannot name a type unless they are escaped.
    private static string Spell(string name) =>
        SyntaxFacts.GetContextualKeywordKind(name) == SyntaxKind.None ? Identifiers.Escape(name) : "@" + name;

    private static string Keyword(INamedTypeSymbol type) => type switch
    {
        { IsRecord: true, IsValueType: true } => "record struct",
        { IsRecord: true } => "record",
        { IsValueType: true } => "struct",
        { TypeKind: TypeKind.Interface } => "interface",
        _ => "class",
    };
}
