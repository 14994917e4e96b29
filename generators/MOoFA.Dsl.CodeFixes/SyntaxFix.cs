using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace MOoFA.CodeFixes;

/// <summary>A fix that rewrites the nearest node of one kind around a diagnostic.</summary>
public abstract class SyntaxFix<TNode>(string diagnosticId, string title) : CodeFixProvider
    where TNode : SyntaxNode
{
    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(diagnosticId);

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        Document document = context.Document;
        SyntaxNode? root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
        SemanticModel? model = await document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (model is not null && root?.FindNode(context.Span).FirstAncestorOrSelf<TNode>() is { } node)
        {
            context.RegisterCodeFix(
                CodeAction.Create(
                    title,
                    _ => Task.FromResult(document.WithSyntaxRoot(root.ReplaceNode(node, Rewrite(node, model)))),
                    equivalenceKey: title),
                context.Diagnostics);
        }
    }

    /// <summary>Returns the mended node.</summary>
    protected abstract TNode Rewrite(TNode node, SemanticModel model);
}
