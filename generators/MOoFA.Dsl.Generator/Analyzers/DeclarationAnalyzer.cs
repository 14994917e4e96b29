using System.Collections.Immutable;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Parsing;

namespace MOoFA.Generator.Analyzers;

/// <summary>Reports mistakes in how a problem is declared.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class DeclarationAnalyzer : DiagnosticAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Rules.NotPartial, Rules.UnsupportedType, Rules.NotStatic, Rules.UnsupportedMethod, Rules.UnsupportedParameter,
        Rules.UnsupportedResult, Rules.MissingBounds, Rules.ConflictingBounds, Rules.ConflictingTypes,
        Rules.ReversedBounds, Rules.InvalidBounds, Rules.InvalidLength, Rules.Cycle, Rules.GeneratedName,
        Rules.DuplicateName, Rules.InvalidConstraint, Rules.InvalidContext, Rules.InvalidContextMember,
        Rules.IncompleteProblem, Rules.TooLarge, Rules.HiddenType, Rules.MisplacedAttribute, Rules.OldLanguage,
        Rules.NoEffect, Rules.UnusedDerived, Rules.InvalidPermutation, Rules.InvalidSum, Rules.InvalidOneOf,
        Rules.InvalidUnordered, Rules.InvalidActivation, Rules.ListedBounds, Rules.NearMiss, Rules.AwaitedGuard,
        Rules.StackOnlyValue);

    /// <inheritdoc/>
    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSymbolAction(CheckType, SymbolKind.NamedType);
        context.RegisterSymbolAction(
            symbol => CheckMethod((IMethodSymbol)symbol.Symbol, symbol.ReportDiagnostic), SymbolKind.Method);
        context.RegisterOperationAction(
            local => CheckMethod(((ILocalFunctionOperation)local.Operation).Symbol, local.ReportDiagnostic),
            OperationKind.LocalFunction);
        context.RegisterOperationAction(
            lambda => CheckMethod(((IAnonymousFunctionOperation)lambda.Operation).Symbol, lambda.ReportDiagnostic),
            OperationKind.AnonymousFunction);
    }

    private static void CheckType(SymbolAnalysisContext context)
    {
        var type = (INamedTypeSymbol)context.Symbol;
        var findings = new Findings();
        if (HoldsProblem(type))
        {
            TypeReader.CheckExtensible(type, findings);
        }

        if (MarkedMethod.In(type) is [_, ..] methods)
        {
            ProblemParser.Parse(new ProblemScope(context.Compilation, type, methods, findings));
        }

        findings.ReportTo(context.ReportDiagnostic);
    }

    private static bool HoldsProblem(INamedTypeSymbol type) =>
        MarkedMethod.In(type).Count > 0 || type.GetTypeMembers().Any(HoldsProblem);

    private static void CheckMethod(IMethodSymbol method, Action<Diagnostic> report)
    {
        // The two parts of a partial method share their attributes.
        if (method.PartialDefinitionPart is null)
        {
            var findings = new Findings();
            StrayAttributes.Check(method, findings);
            findings.ReportTo(report);
        }
    }
}
