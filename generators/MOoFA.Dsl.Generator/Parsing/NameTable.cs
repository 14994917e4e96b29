using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Matches parameters by name: to the context, else to a method, else to the token or a variable.</summary>
internal sealed class NameTable
{
    private readonly Dictionary<string, MarkedMethod> _methods = [];

    public NameTable(ProblemScope scope)
    {
        List<IParameterSymbol> inputs = [.. scope.Methods.SelectMany(method => method.Inputs)];
        Contexts = [.. inputs.Where(parameter => parameter.Find(Attributes.Context) is not null)];
        foreach (MarkedMethod method in scope.Methods)
        {
            if (MethodNamed(method.Name) is { } first)
            {
                scope.Findings.Add(Rules.DuplicateName, method.Location, method.Name, $"method '{first.Name}'");
            }
            else
            {
                _methods.Add(Identifiers.Pascal(method.Name), method);
            }
        }

        Variables = [.. inputs.Where(input => SourceOf(input) == ArgumentSource.Variable).GroupBy(input => input.Name)];
    }

    /// <summary>The parameters that are marked as the context.</summary>
    public IReadOnlyList<IParameterSymbol> Contexts { get; }

    /// <summary>The uses of each variable, in order of first appearance.</summary>
    public IReadOnlyList<IGrouping<string, IParameterSymbol>> Variables { get; }

    public ITypeSymbol? ContextType => Contexts.Count > 0 ? Contexts[0].Type : null;

    /// <summary>What a parameter can receive, other than a variable.</summary>
    public IEnumerable<(string Name, ITypeSymbol Type)> ValuesAndContexts => _methods.Values
        .Select(method => (Identifiers.Camel(method.Name), method.ResultType ?? method.Symbol.ReturnType))
        .Concat(Contexts.Select(context => (context.Name, context.Type)));

    public ArgumentSource SourceOf(IParameterSymbol parameter) =>
        Contexts.Any(context => context.Name == parameter.Name) ? ArgumentSource.Context
        : MethodNamed(parameter.Name) is not null ? ArgumentSource.Method
        : parameter.Type.IsToken() ? ArgumentSource.Token
        : ArgumentSource.Variable;

    public MarkedMethod? MethodNamed(string name) =>
        _methods.TryGetValue(Identifiers.Pascal(name), out MarkedMethod? method) ? method : null;

    /// <summary>Returns the name, of something of the same type, that a parameter is probably a slip for.</summary>
    public string? NearName(IParameterSymbol parameter)
    {
        IEnumerable<(string Name, ITypeSymbol Type)> known =
        [
            .. Variables.Where(uses => uses.Any(IsBounded)).Select(uses => (uses.Key, uses.First().Type)),
            .. ValuesAndContexts,
        ];
        List<string> alike =
        [
            .. known
                .Where(other => other.Type.IsSameVariableAs(parameter.Type) && !Meets(parameter, other.Name))
                .Select(other => other.Name),
        ];
        return alike.Find(name => name == $"{parameter.Name}Async") ?? Spelling.Nearest(parameter.Name, alike);
    }

    /// <summary>Whether the parameter's method has this name or takes it too, so that the two are distinct.</summary>
    public static bool Meets(IParameterSymbol use, string name) =>
        Identifiers.Camel(use.ContainingSymbol.Name) == name
        || ((IMethodSymbol)use.ContainingSymbol).Parameters.Any(sibling => sibling.Name == name);

    public static bool IsBounded(IParameterSymbol use) =>
        StatedBounds.AllOn(use).Any() || use.ContainingSymbol.Find(Attributes.Bounds) is not null;
}
