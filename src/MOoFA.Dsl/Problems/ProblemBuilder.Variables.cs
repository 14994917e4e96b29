using static System.FormattableString;

namespace MOoFA;

public sealed partial class ProblemBuilder
{
    private const double MaxGridSteps = 1e15;

    private readonly List<VariableInfo> _variables = [];
    private readonly List<Declaration> _declarations = [];

    /// <summary>Adds a real variable.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="lower">Its smallest value.</param>
    /// <param name="upper">Its largest value.</param>
    /// <param name="log">Whether the search treats each decade alike.</param>
    /// <param name="step">The spacing of a grid that starts at <paramref name="lower"/>, or 0 for none.</param>
    public ProblemBuilder Real(string name, double lower, double upper, bool log = false, double step = 0) =>
        AddNumbers(name, null, VariableKind.Real, [lower], [upper], log, step);

    /// <summary>Adds a vector of real variables.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="lower">One lower bound for all elements, or one for each.</param>
    /// <param name="upper">One upper bound for all elements, or one for each.</param>
    /// <param name="log">Whether the search treats each decade alike.</param>
    /// <param name="step">The spacing of a grid that starts at the lower bound, or 0 for none.</param>
    public ProblemBuilder Reals(
        string name, int length, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, bool log = false,
        double step = 0) =>
        AddNumbers(name, length, VariableKind.Real, lower, upper, log, step);

    /// <summary>
    /// Adds a variable that takes the whole numbers within its bounds, which must fit an <see cref="int"/>.
    /// </summary>
    /// <param name="name">Its name.</param>
    /// <param name="lower">Its smallest value.</param>
    /// <param name="upper">Its largest value.</param>
    /// <param name="log">Whether the search treats each decade alike.</param>
    /// <param name="step">The whole spacing of a grid that starts at the smallest value, or 0 for every number.</param>
    public ProblemBuilder Whole(string name, double lower, double upper, bool log = false, double step = 0) =>
        AddNumbers(name, null, VariableKind.Whole, [lower], [upper], log, step);

    /// <summary>Adds a vector of whole-number variables.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    /// <param name="lower">One lower bound for all elements, or one for each.</param>
    /// <param name="upper">One upper bound for all elements, or one for each.</param>
    /// <param name="log">Whether the search treats each decade alike.</param>
    /// <param name="step">The whole spacing of a grid that starts at the smallest value, or 0 for every number.</param>
    public ProblemBuilder Wholes(
        string name, int length, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, bool log = false,
        double step = 0) =>
        AddNumbers(name, length, VariableKind.Whole, lower, upper, log, step);

    /// <summary>Adds a variable that is false or true, written 0 or 1.</summary>
    /// <param name="name">Its name.</param>
    public ProblemBuilder Flag(string name) => AddNumbers(name, null, VariableKind.Flag, [0], [1], false, 0);

    /// <summary>Adds a vector of variables that are false or true, written 0 or 1.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="length">The number of elements.</param>
    public ProblemBuilder Flags(string name, int length) => AddNumbers(name, length, VariableKind.Flag, [0], [1], false, 0);

    private string[] DeclareVariables(string name, int? length) =>
        Declare(name, length, 0, SolverLimits.MaxVariables, _variables.Count, "variables");

    private ProblemBuilder AddNumbers(
        string name, int? length, VariableKind kind, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper, bool log,
        double step)
    {
        string[] names = DeclareVariables(name, length);
        if ((lower.Length != 1 && lower.Length != names.Length) || (upper.Length != 1 && upper.Length != names.Length))
        {
            string given = Invariant($"{lower.Length} lower and {upper.Length} upper bounds");
            throw Invalid(name, Invariant($"has {names.Length} elements, but {given}; give one, or one per element"));
        }

        var elements = new VariableInfo[names.Length];
        for (int i = 0; i < elements.Length; i++)
        {
            elements[i] = CreateNumber(
                names[i], kind, lower[lower.Length == 1 ? 0 : i], upper[upper.Length == 1 ? 0 : i], log, step);
        }

        return AddVariables(name, length, elements);
    }

    private ProblemBuilder AddVariables(string name, int? length, VariableInfo[] elements)
    {
        _declarations.Add(new Declaration(name, _variables.Count, elements.Length, IsVector: length is not null));
        _variables.AddRange(elements);
        return this;
    }

    private VariableInfo CreateNumber(string name, VariableKind kind, double lower, double upper, bool log, double step)
    {
        bool whole = kind == VariableKind.Whole;
        string? fault =
            !double.IsFinite(lower) || !double.IsFinite(upper) ? "both must be finite"
            : lower > upper ? "the lower must not exceed the upper"
            : log && lower <= 0 ? "Log needs a lower bound above 0"
            : !double.IsFinite(step) || step < 0 ? "Step must be finite and positive"
            : log && step > 0 ? "Log and Step cannot be combined"
            : step > 0 && !((upper - lower) / step <= MaxGridSteps) ? "Step gives more than 10^15 grid points"
            : whole && Math.Ceiling(lower) > Math.Floor(upper) ? "no integer lies between them"
            : whole && (lower < int.MinValue || upper > int.MaxValue) ? "both must fit an int"
            : whole && !double.IsInteger(step) ? "an integer's Step must be whole"
            : null;
        if (fault is not null)
        {
            throw Invalid(name, Invariant($"has bounds [{lower}, {upper}]: {fault}"));
        }

        // Adding 0 turns the -0 that Ceiling(-0.5) gives into 0.
        return new VariableInfo(name, kind, whole ? Math.Ceiling(lower) + 0.0 : lower, whole ? Math.Floor(upper) : upper)
        {
            Log = log,
            Step = step,
        };
    }
}
