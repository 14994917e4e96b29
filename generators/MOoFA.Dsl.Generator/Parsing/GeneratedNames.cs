using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Finds the user's members that stand in the way of generated ones.</summary>
internal static class GeneratedNames
{
    private const string SolveAsync = "SolveAsync";

    private static readonly string[] Required = ["Solve", "CreateSolver", "Evaluate", "Solution", "Problem"];

    public static bool CheckFree(ProblemScope scope)
    {
        List<ISymbol> rivals = [.. Required.SelectMany(name => Rivals(scope.Type, name))];
        foreach (ISymbol rival in rivals)
        {
            scope.Findings.Add(Rules.GeneratedName, rival.Locations[0], rival.Name);
        }

        return rivals.Count == 0;
    }

    public static bool HasOwnSolveAsync(ProblemScope scope) => Rivals(scope.Type, SolveAsync).Any();

    private static IEnumerable<ISymbol> Rivals(INamedTypeSymbol type, string name) =>
        type.GetMembers(name)
            .Where(member => !IsGenerated(member) && !(member is IMethodSymbol method && IsDistinctOverload(method)))
            .Concat(type.Name == name ? [type] : []);

    // The analyzer sees the type after generation.
    private static bool IsGenerated(ISymbol member) => member.Locations.Any(location =>
        location.SourceTree?.FilePath.EndsWith(TypeModel.FileSuffix, StringComparison.Ordinal) == true);

    /// <summary>Whether no call meant for the generated method could reach this one, such as Solve(a, b).</summary>
    private static bool IsDistinctOverload(IMethodSymbol method)
    {
        if (method.Name is "Solution" or "Problem" || method.FirstRole() is not null)
        {
            return false;
        }

        int foreign = method.Parameters.Count(parameter => !parameter.IsOptional && !IsAlsoGenerated(parameter.Type));
        return foreign > 1 || (foreign == 1 && !CouldBeContext(method.Parameters[0], method.ContainingType));

        bool IsAlsoGenerated(ITypeSymbol type) => method.Name == "Evaluate"
            ? (type.ElementOf("ReadOnlySpan") ?? type.ElementOf("Span")) is not null
            : type.Is("MOoFA", "SolverOptions") || type.IsToken();
    }

    private static bool CouldBeContext(IParameterSymbol parameter, INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>()
            .SelectMany(method => method.Parameters)
            .Any(other => other.Find(Attributes.Context) is not null && other.Type.IsSameAs(parameter.Type));
}
