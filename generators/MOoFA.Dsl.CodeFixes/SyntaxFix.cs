using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>A fix that rewrites the nearest node of one kind around a diagnostic.</summary>
public abstract class SyntaxFix<TNode>(string diagnosticId, string title) : CodeFixProvider
    where TNode : SyntaxNode
{
    /// <inheritdoc/>
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(diagnosticId);

    /// <inheritdoc/>
    public sealed override FixAllProvider GetFixAllProvider() => FixAllProvider.Create((context, document, found) =>
        FixAsync(document, found.Where(IsSafeInBulk), context.CancellationToken)!);

    /// <inheritdoc/>
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        SyntaxNode root = (await context.Document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false))!;
        if (FindNodes(root, context.Diagnostics).Count > 0)
        {
            context.RegisterCodeFix(
                CodeAction.Create(title, token => FixAsync(context.Document, context.Diagnostics, token), title),
                context.Diagnostics);
        }
    }

    /// <summary>Whether the fix would leave this node valid.</summary>
    protected virtual bool CanRewrite(TNode node) => true;

    /// <summary>Returns the mended node.</summary>
    protected abstract TNode Rewrite(TNode node, SemanticModel model);

    // Where a name looks like a slip, only a person can tell whether it should be renamed or is something new.
    private static bool IsSafeInBulk(Diagnostic diagnostic) =>
        !diagnostic.Properties.ContainsKey(DiagnosticIds.NearNameProperty);

    private List<TNode> FindNodes(SyntaxNode root, IEnumerable<Diagnostic> found) =>
    [
        .. found.Select(item => root.FindNode(item.Location.SourceSpan).FirstAncestorOrSelf<TNode>())
            .OfType<TNode>()
            .Where(CanRewrite),
    ];

    private async Task<Document> FixAsync(Document document, IEnumerable<Diagnostic> found, CancellationToken token)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(token).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(token).ConfigureAwait(false);
        List<TNode> nodes = FindNodes(root, found);
        return nodes.Count == 0
            ? document
            : document.WithSyntaxRoot(root.ReplaceNodes(nodes, (_, node) => Rewrite(node, model)));
    }
}
