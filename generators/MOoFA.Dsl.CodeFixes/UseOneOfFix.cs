using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>Turns bounds that list values into a <c>[OneOf]</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
public sealed class UseOneOfFix() : SyntaxFix<AttributeSyntax>(DiagnosticIds.ListedBounds, "Use [OneOf]")
{
    /// <inheritdoc/>
    protected override bool CanRewrite(AttributeSyntax node) =>
        node.Parent?.Parent is ParameterSyntax
        && node.ArgumentList!.Arguments.All(argument => argument.NameColon is null
            && argument.NameEquals?.Name.Identifier.ValueText is null or "Length" or "LengthFrom");

    /// <inheritdoc/>
    protected override AttributeSyntax Rewrite(AttributeSyntax node, SemanticModel model) =>
        node.WithName(SyntaxFactory.ParseName("global::MOoFA.OneOf")
            .WithTriviaFrom(node.Name)
            .WithAdditionalAnnotations(Simplifier.Annotation));
}
