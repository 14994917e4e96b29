using System.Globalization;
using Microsoft.CodeAnalysis.CSharp;
using MOoFA.Generator.Diagnostics;
using MOoFA.Generator.Model;

namespace MOoFA.Generator.Parsing;

/// <summary>Reads <c>[ActiveWhen]</c>, once every variable is known.</summary>
internal sealed class ActivationReader(ProblemScope scope, NameTable names, List<VariableModel> variables)
{
    private readonly Dictionary<string, ActivationModel> _links = [];
    private readonly bool _areRangesSound = !scope.Findings.HasErrors;

    public List<VariableModel> Read() =>
        [.. variables.Select(variable => variable with { ActiveWhen = Read(variable) })];

    private static double ToDouble(TypedConstant value) =>
        Convert.ToDouble(value.Value, CultureInfo.InvariantCulture) + 0.0;

    private static bool Fits(TypedConstant value, VariableModel decider) =>
        value is { Kind: not TypedConstantKind.Array, IsNull: false, Type: { } type } && decider.Kind switch
        {
            VariableKind.Real => type.IsNumber(),
            VariableKind.Whole => type.IsInteger(),
            _ => type.ToCode() == decider.ElementType,
        };

    private static bool CouldBe(VariableModel decider, double value)
    {
        if (!decider.IsRange)
        {
            return decider.Kind == VariableKind.Flag
                || decider.Values.Concat(decider.Choices.Select(choice => choice.Value)).Contains(value);
        }

        // An end that comes from the context is checked at run time.
        double lower = Math.Ceiling(decider.Lower.Constant);
        bool isOnGrid = value >= lower && (value - lower) % Math.Max(1, decider.Step) == 0;
        return (decider.Lower.Member is not null || isOnGrid)
            && (decider.Upper.Member is not null || value <= decider.Upper.Constant);
    }

    private ActivationModel? Read(VariableModel variable)
    {
        ActivationModel? first = null;
        foreach (IParameterSymbol use in UsesOf(variable.Name))
        {
            if (use.Find(Attributes.ActiveWhen) is not { ConstructorArguments: [var named, _] } attribute)
            {
                continue;
            }

            string name = named.Value as string ?? "";
            VariableModel? decider = variables.Find(other => other.Name == name);
            if (decider is null && UsesOf(name).Any())
            {
                continue; // What is wrong with that variable has been reported.
            }

            string? fault = decider is null ? NameFault(name) : ValuesFault(decider, attribute.Listed());
            if (fault is null)
            {
                double[] values = attribute.Listed().Count == 0 ? [1] : [.. attribute.Listed().Select(ToDouble)];
                first ??= new ActivationModel(name, new(values));
                fault = first.Variable == name && new HashSet<double>(values).SetEquals(first.Values)
                    ? CycleFault(variable.Name, name)
                    : "another use of it states another condition, so state it once";
            }

            if (fault is not null)
            {
                scope.Findings.Add(Rules.InvalidActivation, attribute.Locate(), variable.Name, fault);
                return null;
            }
        }

        return first is null ? null : _links[variable.Name] = first;
    }

    private IEnumerable<IParameterSymbol> UsesOf(string name) =>
        names.Variables.Where(uses => uses.Key == name).SelectMany(uses => uses);

    private string NameFault(string name) => $"'{name}' is not a variable" + (
        names.MethodNamed(name) is not null ? " but a method's value, which is known only after the search has chosen"
        : names.Contexts.Any(context => context.Name == name) ? " but the context"
        : Spelling.Nearest(name, variables.Select(variable => variable.Name)) is { } near ? $"; did you mean '{near}'?"
        : " of this problem");

    private string? ValuesFault(VariableModel decider, IReadOnlyList<TypedConstant> values)
    {
        string name = $"'{decider.Name}'";
        string type = UsesOf(decider.Name).First().Type.ToText();
        return decider.Length is not null ? $"{name} is a span, so name a single variable"
            : _areRangesSound && decider is { Kind: VariableKind.Real, IsRange: true }
                ? $"{name} is a range of real numbers, so name a bool, an enum, an int or a [OneOf]"
            : values.Count == 0 && decider.Kind != VariableKind.Flag ? $"list the values of {name} that it needs"
            : FirstOf(value => !Fits(value, decider)) is { } alien ? $"{name} is '{type}', but {alien} is not"
            : FirstOf(value => _areRangesSound && !CouldBe(decider, ToDouble(value))) is { } never
                ? $"{name} is never {never}"
            : FirstOf(value => values.Count(other => ToDouble(other) == ToDouble(value)) > 1) is { } repeated
                ? $"{repeated} is listed more than once"
            : null;

        string? FirstOf(Func<TypedConstant, bool> test) =>
            values.Where(test).Select(value => value.ToCSharpString()).FirstOrDefault();
    }

    private string? CycleFault(string dependant, string decider)
    {
        // The links so far have no cycle, so this walk ends.
        List<string> path = [dependant, decider];
        while (path.Last() != dependant && _links.TryGetValue(path.Last(), out ActivationModel? link))
        {
            path.Add(link.Variable);
        }

        return path.Last() == dependant
            ? $"it decides whether it is itself active ({string.Join(" -> ", path)})"
            : null;
    }
}
