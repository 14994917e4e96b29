using static System.FormattableString;

namespace MOoFA;

/// <summary>
/// Describes a problem, one declaration at a time. Each method throws an <see cref="ArgumentException"/> that names
/// the declaration if it is invalid.
/// </summary>
/// <param name="name">The problem's name.</param>
public sealed partial class ProblemBuilder(string name)
{
    /// <summary>The tolerance of an equality constraint that states none.</summary>
    public const double DefaultTolerance = 1e-4;

    private readonly string _name = name ?? throw new ArgumentNullException(nameof(name));
    private readonly List<ObjectiveInfo> _objectives = [];
    private readonly List<ConstraintInfo> _constraints = [];
    private readonly List<Declaration> _objectiveDeclarations = [];
    private readonly List<Declaration> _constraintDeclarations = [];
    private readonly HashSet<string> _names = new(StringComparer.Ordinal);
    private bool _isAsync;

    /// <summary>Adds an objective for which smaller is better.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="count">The number of outputs, if it has several.</param>
    public ProblemBuilder Minimize(string name, int? count = null) => AddObjectives(name, count, maximize: false);

    /// <summary>Adds an objective for which larger is better.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="count">The number of outputs, if it has several.</param>
    public ProblemBuilder Maximize(string name, int? count = null) => AddObjectives(name, count, maximize: true);

    /// <summary>Adds a value that must stay within one or two limits.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="atLeast">The smallest allowed value.</param>
    /// <param name="atMost">The largest allowed value.</param>
    /// <param name="count">The number of outputs, if it has several.</param>
    public ProblemBuilder Constraint(
        string name, double atLeast = double.NegativeInfinity, double atMost = double.PositiveInfinity, int? count =
            null)
    {
        if (!(atLeast <= atMost) || !(double.IsFinite(atLeast) || double.IsFinite(atMost)))
        {
            throw Invalid(
                name, Invariant($"needs a finite limit and atLeast <= atMost, but has {atLeast} and {atMost}"));
        }

        return AddConstraints(name, count, element => new ConstraintInfo(element, atLeast, atMost));
    }

    /// <summary>Adds a value that must equal another.</summary>
    /// <param name="name">Its name.</param>
    /// <param name="equalTo">The required value.</param>
    /// <param name="tolerance">How far from it the value may lie.</param>
    /// <param name="count">The number of outputs, if it has several.</param>
    public ProblemBuilder Equality(string name, double equalTo, double tolerance = DefaultTolerance, int? count = null)
    {
        if (!double.IsFinite(equalTo) || !double.IsFinite(tolerance) || tolerance < 0)
        {
            throw Invalid(
                name, Invariant($"needs a finite value and a tolerance >= 0, but has {equalTo} and {tolerance}"));
        }

        return AddConstraints(
            name, count,
            element => new ConstraintInfo(element, equalTo - tolerance, equalTo + tolerance) { IsEquality = true });
    }

    /// <summary>Adds a condition that must be true, which the problem writes as 1, and false as 0.</summary>
    /// <param name="name">Its name.</param>
    public ProblemBuilder Condition(string name) =>
        AddConstraints(
            name, null, element => new ConstraintInfo(element, 1, double.PositiveInfinity) { IsCondition = true });

    /// <summary>
    /// Makes a constraint a guard: a cheap check that runs first, through <see cref="IGuardedProblem"/>.
    /// </summary>
    /// <param name="name">The name of a constraint, equality or condition that is already declared.</param>
    public ProblemBuilder Guard(string name)
    {
        Declaration guard = Find(_constraintDeclarations, name, "a constraint");
        for (int i = guard.Start; i < guard.Start + guard.Length; i++)
        {
            _constraints[i] = _constraints[i].AsGuard();
        }

        return this;
    }

    /// <summary>States that two evaluations of one point may give an objective different values.</summary>
    /// <param name="name">The name of an objective that is already declared.</param>
    public ProblemBuilder Noisy(string name)
    {
        Declaration noisy = Find(_objectiveDeclarations, name, "an objective");
        for (int k = noisy.Start; k < noisy.Start + noisy.Length; k++)
        {
            _objectives[k] = _objectives[k].AsNoisy();
        }

        return this;
    }

    /// <summary>States that the problem is an <see cref="IAsyncProblem"/>. A solver sees that by itself.</summary>
    public ProblemBuilder Async()
    {
        _isAsync = true;
        return this;
    }

    /// <summary>Returns the definition, which needs at least one variable and one objective.</summary>
    public ProblemDefinition Build()
    {
        if (_variables.Count == 0 && _declarations.Count > 0)
        {
            throw Invalid(_declarations[0].Name, "has a length of 0, which leaves no variable to search");
        }

        if (_variables.Count == 0 || _objectives.Count == 0)
        {
            throw new ArgumentException($"Problem '{_name}' needs at least one variable and one objective.");
        }

        Range[] ranges = Array.ConvertAll([.. _declarations], declaration => declaration.Range);
        IReadOnlyList<Range>[] reads = ResolveReads();
        ObjectiveInfo[] objectives = [.. _objectives.Select((objective, k) => objective.Reading(reads[k]))];
        ConstraintInfo[] constraints =
            [.. _constraints.Select((limit, i) => limit.Reading(reads[objectives.Length + i]))];
        return new ProblemDefinition(_name, LinkActivations(), ranges, objectives, constraints) { IsAsync = _isAsync };
    }

    private ProblemBuilder AddObjectives(string name, int? count, bool maximize)
    {
        string[] names = Declare(name, count, 1, SolverLimits.MaxObjectives, _objectives.Count, "objectives");
        _objectiveDeclarations.Add(new Declaration(name, _objectives.Count, names.Length, count is not null));
        _objectives.AddRange(names.Select(element => new ObjectiveInfo(element, maximize)));
        return this;
    }

    private ProblemBuilder AddConstraints(string name, int? count, Func<string, ConstraintInfo> create)
    {
        string[] names = Declare(name, count, 1, SolverLimits.MaxConstraints, _constraints.Count, "constraints");
        _constraintDeclarations.Add(new Declaration(name, _constraints.Count, names.Length, count is not null));
        _constraints.AddRange(names.Select(create));
        return this;
    }

    /// <summary>Checks a declaration's name and size, and returns the names of its elements.</summary>
    private string[] Declare(string name, int? count, int fewest, int limit, int declared, string what)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (count < fewest)
        {
            throw Invalid(name, Invariant($"has {count} elements, but needs at least {fewest}"));
        }

        if ((count ?? 1) > limit - declared)
        {
            throw Invalid(name, Invariant($"takes the problem past the limit of {limit:N0} {what}"));
        }

        string[] names = new string[count ?? 1];
        for (int i = 0; i < names.Length; i++)
        {
            // No culture changes these digits, and asking for one would load ICU.
            names[i] = count is null ? name : $"{name}[{i}]";
        }

        if (names.FirstOrDefault(_names.Contains) is string taken)
        {
            throw Invalid(taken, "is declared twice");
        }

        _names.UnionWith(names);
        return names;
    }

    private Declaration Find(List<Declaration> declarations, string name, string what) =>
        declarations.FindLast(declaration => declaration.Name == name)
            ?? throw Invalid(name, $"is not {what} that has been declared");

    private ArgumentException Invalid(string name, string fault) => new($"In problem '{_name}', '{name}' {fault}.");

    private sealed record Declaration(string Name, int Start, int Length, bool IsVector)
    {
        public Range Range => Start..(Start + Length);
    }
}
