using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>Puts reversed bounds in order.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
public sealed class SwapBoundsFix() : SyntaxFix<AttributeSyntax>(DiagnosticIds.ReversedBounds, "Swap the bounds")
{
    /// <inheritdoc/>
    protected override AttributeSyntax Rewrite(AttributeSyntax node, SemanticModel model)
    {
        ExpressionSyntax first = node.ArgumentList!.Arguments[0].Expression;
        ExpressionSyntax second = node.ArgumentList.Arguments[1].Expression;
        return node.ReplaceNodes([first, second], (old, _) => (old == first ? second : first).WithTriviaFrom(old));
    }
}
