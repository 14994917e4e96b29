using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Rename;
using MOoFA.Generator.Diagnostics;

namespace MOoFA.CodeFixes;

/// <summary>Renames a mistyped parameter, and its uses, to the name that the diagnostic suggests.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp, Name = nameof(RenameToNearNameFix))]
[System.Composition.Shared]
[ExtensionOrder(Before = nameof(AddBoundsFix))]
public sealed class RenameToNearNameFix : CodeFixProvider
{
    /// <inheritdoc/>
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
        ImmutableArray.Create(DiagnosticIds.MissingBounds, DiagnosticIds.UnsupportedParameter, DiagnosticIds.NearMiss);

    /// <inheritdoc/>
    public override FixAllProvider GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc/>
    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (Diagnostic diagnostic in context.Diagnostics)
        {
            if (diagnostic.Properties.TryGetValue(DiagnosticIds.NearNameProperty, out string? name) && name is not null)
            {
                context.RegisterCodeFix(
                    CodeAction.Create(
                        $"Rename to '{name}'",
                        cancellationToken => RenameAsync(context.Document, diagnostic, name, cancellationToken),
                        equivalenceKey: nameof(RenameToNearNameFix)),
                    diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> RenameAsync(
        Document document, Diagnostic diagnostic, string name, CancellationToken cancellationToken)
    {
        SemanticModel model = (await document.GetSemanticModelAsync(cancellationToken).ConfigureAwait(false))!;
        SyntaxNode root = await model.SyntaxTree.GetRootAsync(cancellationToken).ConfigureAwait(false);
        ISymbol parameter = model.GetDeclaredSymbol(root.FindNode(diagnostic.Location.SourceSpan), cancellationToken)!;
        string escaped = Identifiers.Escape(name);
        return await Renamer.RenameSymbolAsync(document.Project.Solution, parameter, default, escaped, cancellationToken)
            .ConfigureAwait(false);
    }
}
