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
            var reached = methods.ToDictionary(method => method, method => Reach(method.Symbol, bodies));
            var excuses = new Excuses(methods, method => reached[method].Any(body => body.Waits));
            IEnumerable<Diagnostic> findings = methods.SelectMany(method => reached[method]
                .SelectMany(body => body.Findings.All)
                .Where(finding => !excuses.Cover(method, finding)));
            foreach (Diagnostic finding in findings.Distinct())
            {
                end.ReportDiagnostic(finding);
            }
        });
    }

    /// <summary>Returns the bodies of a method and of the helpers that it calls, directly or not.</summary>
    private static HashSet<MethodBody> Reach(ISymbol method, ConcurrentDictionary<ISymbol, MethodBody> bodies)
    {
        HashSet<MethodBody> reached = [];
        var waiting = new Stack<ISymbol>([method]);
        while (waiting.Count > 0)
        {
            if (bodies.TryGetValue(waiting.Pop(), out MethodBody? body) && reached.Add(body))
            {
                body.Callees.ForEach(waiting.Push);
            }
        }

        return reached;
    }
}
