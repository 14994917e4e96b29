using static System.FormattableString;

namespace MOoFA;

public sealed partial class ProblemBuilder
{
    /// <summary>Adds a variable that takes one of several values with no order.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="choices">Each choice's name, and the distinct number by which the problem knows it.</param>
    public ProblemBuilder Choice(string name, params (string Name, double Value)[] choices) =>
        AddChoices(name, null, choices);

    /// <summary>Adds a vector whose elements each take one of several values with no order.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="choices">Each choice's name, and the distinct number by which the problem knows it.</param>
    public ProblemBuilder Choices(string name, int length, params (string Name, double Value)[] choices) =>
        AddChoices(name, length, choices);

    /// <summary>Adds a real variable that takes one of some numbers, which are ordered by size.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="values">The numbers, each once.</param>
    public ProblemBuilder RealOf(string name, params ReadOnlySpan<double> values) =>
        AddListed(name, null, VariableKind.Real, values);

    /// <summary>Adds a vector of real variables that each take one of some numbers.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="values">The numbers, each once.</param>
    public ProblemBuilder RealsOf(string name, int length, ReadOnlySpan<double> values) =>
        AddListed(name, length, VariableKind.Real, values);

    /// <summary>Adds a variable that takes one of some whole numbers, which are ordered by size.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="values">The numbers, each once. They must fit an <see cref="int"/>.</param>
    public ProblemBuilder WholeOf(string name, params ReadOnlySpan<double> values) =>
        AddListed(name, null, VariableKind.Whole, values);

    /// <summary>Adds a vector of variables that each take one of some whole numbers.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="values">The numbers, each once. They must fit an <see cref="int"/>.</param>
    public ProblemBuilder WholesOf(string name, int length, ReadOnlySpan<double> values) =>
        AddListed(name, length, VariableKind.Whole, values);

    private ProblemBuilder AddChoices(string name, int? length, (string Name, double Value)[] choices)
    {
        ArgumentNullException.ThrowIfNull(choices);
        if (choices.Length == 0
            || choices.Any(choice => !double.IsFinite(choice.Value) || string.IsNullOrEmpty(choice.Name))
            || choices.DistinctBy(choice => choice.Value).Count() != choices.Length
            || choices.DistinctBy(choice => choice.Name).Count() != choices.Length)
        {
            throw Invalid(name, "needs at least one choice, each with a name and a finite value of its own");
        }

        double lower = choices.Min(choice => choice.Value);
        double upper = choices.Max(choice => choice.Value);
        IReadOnlyList<(string Name, double Value)> kept = [.. choices];
        return AddAlike(name, length, element =>
            new(element, VariableKind.Choice, lower, upper) { Choices = kept, InactiveValue = kept[0].Value });
    }

    private ProblemBuilder AddListed(string name, int? length, VariableKind kind, ReadOnlySpan<double> values)
    {
        // Adding 0 turns -0 into 0.
        IReadOnlyList<double> kept = [.. values.ToArray().Select(value => value + 0.0)];
        string? fault =
            kept.Count == 0 ? "lists no values, but needs at least one"
            : !kept.All(double.IsFinite) ? "lists a value that is not finite"
            : kind == VariableKind.Whole && kept.Any(value => value != (int)value) ? "lists a value that is not an int"
            : kept.CountBy(value => value).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } repeated
                ? Invariant($"lists {repeated.Key} more than once")
            : null;
        if (fault is not null)
        {
            throw Invalid(name, fault);
        }

        (double lower, double upper) = (kept.Min(), kept.Max());
        return AddAlike(
            name, length, element => new(element, kind, lower, upper) { Values = kept, InactiveValue = kept[0] });
    }

    private ProblemBuilder AddAlike(string name, int? length, Converter<string, VariableInfo> create) =>
        AddVariables(name, length, Array.ConvertAll(DeclareVariables(name, length), create));
}
