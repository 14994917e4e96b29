using static System.FormattableString;

namespace MOoFA;

public sealed partial class ProblemBuilder
{
    private readonly Dictionary<Declaration, (string Variable, double[] Values)> _activations = [];

    /// <summary>
    /// Searches a variable only while another is active and has one of some values. The other may be declared later,
    /// so it is <see cref="Build"/> that checks it.
    /// </summary>
    /// <param name="name">The name of a variable or a vector that is already declared.</param>
    /// <param name="variable">The name of a single flag, choice, whole number, or number with listed values.</param>
    /// <param name="values">Values of <paramref name="variable"/>. For a flag, none means true.</param>
    public ProblemBuilder ActiveWhen(string name, string variable, params ReadOnlySpan<double> values) =>
        _activations.TryAdd(Find(_declarations, name, "a variable"), (variable, values.ToArray()))
            ? this
            : throw Invalid(name, "is already active only when another variable has some value");

    private static bool CanBe(VariableInfo variable, double value) =>
        variable.Kind == VariableKind.Choice ? variable.IndexOfChoice(value) >= 0
        : variable.Values.Count > 0 ? variable.Values.Contains(value)
        : value >= variable.Lower && value <= variable.Upper && (value - variable.Lower) % variable.Spacing == 0;

    /// <summary>Returns the variables, each with the condition under which it is searched.</summary>
    private VariableInfo[] LinkActivations()
    {
        VariableInfo[] variables = [.. _variables];
        foreach ((Declaration dependant, (string name, double[] values)) in _activations)
        {
            VariableActivation activation = Resolve(dependant.Name, name, values);

            // The links so far have no cycle, so this walk ends.
            List<string> path = [dependant.Name];
            for (VariableActivation? link = activation; link is not null; link = variables[link.Variable].ActiveWhen)
            {
                path.Add(variables[link.Variable].Name);
                if (dependant.Length > 0 && link.Variable == dependant.Start)
                {
                    throw Invalid(dependant.Name, $"decides whether it is itself active: {string.Join(" -> ", path)}");
                }
            }

            VariableInfo[] elements = CopyElements(dependant);
            Array.ForEach(elements, element => element.ActiveWhen = activation);
            elements.CopyTo(variables, dependant.Start);
        }

        return variables;
    }

    private VariableActivation Resolve(string dependant, string name, double[] values)
    {
        Declaration? declaration = _declarations.FindLast(other => other.Name == name);
        VariableInfo? decider = declaration is { IsVector: false } ? _variables[declaration.Start] : null;
        values = values.Length == 0 && decider?.Kind == VariableKind.Flag ? [1] : values;
        string? fault =
            declaration is null ? "is not a variable"
            : decider is null ? "is a vector"
            : decider is { Kind: VariableKind.Real, Values.Count: 0 } ? "is a range of real numbers"
            : values.Length == 0 ? "is not a flag, so its values must be listed"
            : values.Distinct().Count() < values.Length ? "has a value listed more than once"
            : Array.FindIndex(values, value => !CanBe(decider, value)) is >= 0 and int never
                ? Invariant($"is never {values[never]}")
            : null;
        return fault is null
            ? new VariableActivation(declaration!.Start, Array.ConvertAll(values, value => value + 0.0))
            : throw Invalid(dependant, $"depends on '{name}', which {fault}");
    }
}
