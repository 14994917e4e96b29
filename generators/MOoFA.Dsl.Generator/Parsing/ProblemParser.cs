using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Turns a type into a model and a list of its mistakes. The generator and the analyzer share it.</summary>
internal static class ProblemParser
{
    /// <summary>Is called for every marked method, and reads the type when that method is its first.</summary>
    public static ParseResult? ParseOnce(GeneratorAttributeSyntaxContext target, CancellationToken cancellationToken)
    {
        if (target.TargetSymbol is not IMethodSymbol method)
        {
            return null;
        }

        var findings = new Findings();
        ProblemModel? problem = null;
        if (!MarkedMethod.CanBeMarked(method))
        {
            StrayAttributes.Check(method, findings);
        }
        else if (MarkedMethod.In(method.ContainingType) is [var first, ..] methods && IsFirstRoleOf(first, target))
        {
            cancellationToken.ThrowIfCancellationRequested();
            problem = Parse(new ProblemScope(target.SemanticModel.Compilation, method.ContainingType, methods, findings));
            foreach (INamedTypeSymbol type in method.ContainingType.AndContainers())
            {
                problem = TypeReader.CheckExtensible(type, findings) ? problem : null;
            }
        }
        else
        {
            return null;
        }

        return new ParseResult(problem, new(findings.All.Where(found => found.Severity == DiagnosticSeverity.Error)));
    }

    /// <summary>Returns the model: only an outline if there are errors, or null if even that is unsafe.</summary>
    public static ProblemModel? Parse(ProblemScope scope)
    {
        bool isHalfTyped = scope.Methods.Any(method => method.IsHalfTyped);
        if (isHalfTyped)
        {
            foreach (MarkedMethod method in scope.Methods)
            {
                ListReader.ReportListedBounds(method, scope.Findings);
            }

            scope = scope with { Findings = new Findings() };
        }

        foreach (MarkedMethod method in scope.Methods)
        {
            MethodRules.Check(method, scope.Findings);
        }

        var names = new NameTable(scope);
        ContextModel? context = ContextReader.Read(scope, names);
        List<VariableModel> variables = new VariableReader(scope, names).Read();
        List<OutputModel> outputs = OutputReader.Read(scope, names);
        List<CallModel> calls = new CallPlanner(scope, names).Plan();
        AwaitRules.Check(scope, calls);
        SizeRules.Check(scope, names, variables, outputs);

        TypeModel? type = TypeReader.Read(scope);
        if (!GeneratedNames.CheckFree(scope) || type is null)
        {
            return null;
        }

        bool hasErrors = isHalfTyped || scope.Findings.HasErrors;
        return new ProblemModel(
            type, context, new(variables), new(outputs), new(calls), GeneratedNames.HasOwnSolveAsync(scope), hasErrors);
    }

    private static bool IsFirstRoleOf(MarkedMethod method, GeneratorAttributeSyntaxContext target) =>
        method.Symbol.FirstRole()?.Syntax() is { } role
        && role.Parent?.Parent == target.TargetNode
        && target.Attributes.Any(attribute => attribute.Syntax() == role);
}
