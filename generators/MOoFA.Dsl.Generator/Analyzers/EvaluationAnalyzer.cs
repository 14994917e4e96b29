using System.Collections.Concurrent;
using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>
/// Warns of allocation and of unrepeatable results in a problem's methods, and in the helpers of the same type that
/// they call.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class EvaluationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.Allocation, Rules.Unrepeatable, Rules.SharedState);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolStartAction(StartType, SymbolKind.NamedType);
    }

    private static void StartType(SymbolStartAnalysisContext context)
    {
        List<MarkedMethod> methods = MarkedMethod.In((INamedTypeSymbol)context.Symbol);
        if (methods.Count == 0)
        {
            return;
        }

        var bodies = new ConcurrentDictionary<ISymbol, MethodBody>(SymbolEqualityComparer.Default);
        context.RegisterOperationBlockAction(block =>
        {
            if (block.OwningSymbol is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.PropertyGet } method)
            {
                bodies[method.PartialDefinitionPart ?? method] = new MethodBody(block.OperationBlocks);
            }
        });
        context.RegisterSymbolEndAction(end =>
        {
            var visited = new HashSet<ISymbol>(SymbolEqualityComparer.Default);
            var waiting = new Stack<ISymbol>(methods.Select(method => method.Symbol));
            while (waiting.Count > 0)
            {
                ISymbol method = waiting.Pop();
                if (visited.Add(method) && bodies.TryGetValue(method, out MethodBody? body))
                {
                    body.Findings.ReportTo(end.ReportDiagnostic);
                    body.Callees.ForEach(waiting.Push);
                }
            }
        });
    }
}
