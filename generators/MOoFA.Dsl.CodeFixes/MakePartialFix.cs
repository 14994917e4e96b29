using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>Adds <c>partial</c> to a problem's type, or to one that contains it.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
public sealed class MakePartialFix()
    : SyntaxFix<TypeDeclarationSyntax>(DiagnosticIds.NotPartial, "Make the type partial")
{
    /// <inheritdoc/>
    protected override TypeDeclarationSyntax Rewrite(TypeDeclarationSyntax node, SemanticModel model) =>
        Modifiers.Insert(node, node.Modifiers.Count, SyntaxKind.PartialKeyword, node.Keyword);
}
