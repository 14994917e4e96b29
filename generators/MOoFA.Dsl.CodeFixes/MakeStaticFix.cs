using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>Adds <c>static</c> to a problem's method, and drops the modifiers that only an instance method has.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
public sealed class MakeStaticFix()
    : SyntaxFix<MethodDeclarationSyntax>(DiagnosticIds.NotStatic, "Make the method static")
{
    /// <inheritdoc/>
    protected override MethodDeclarationSyntax Rewrite(MethodDeclarationSyntax node, SemanticModel model)
    {
        int index = node.Modifiers.TakeWhile(modifier => SyntaxFacts.IsAccessibilityModifier(modifier.Kind())).Count();
        node = Modifiers.Insert(node, index, SyntaxKind.StaticKeyword, node.ReturnType.GetFirstToken());
        return node.WithModifiers(new(node.Modifiers.Where(modifier => modifier.Kind() is not (
            SyntaxKind.ReadOnlyKeyword or SyntaxKind.VirtualKeyword or SyntaxKind.OverrideKeyword
            or SyntaxKind.SealedKeyword))));
    }
}
