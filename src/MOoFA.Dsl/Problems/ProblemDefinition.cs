using static System.FormattableString;

namespace MOoFA;

/// <summary>The checked, immutable shape of a problem. <see cref="ProblemBuilder"/> makes one.</summary>
public sealed class ProblemDefinition
{
    /// <summary>Stands for an objective that an infeasible point lacks. It is bad, and safe to square.</summary>
    internal const double UndefinedKey = 1e100;

    private readonly Range[] _declarations;
    private readonly VariableInfo[] _variables;
    private readonly Range[] _conditional;
    private readonly VariableGroup[] _groups;

    internal ProblemDefinition(
        string name, VariableInfo[] variables, Range[] declarations, ObjectiveInfo[] objectives,
        ConstraintInfo[] constraints)
    {
        Name = name;
        Variables = variables.AsReadOnly();
        Objectives = objectives.AsReadOnly();
        Constraints = constraints.AsReadOnly();
        _declarations = declarations;
        _variables = variables;
        _conditional = Array.FindAll(
            declarations, range => variables.AsSpan(range) is [{ ActiveWhen: not null }, ..]);
        _groups = [.. variables.Select(variable => variable.Group).OfType<VariableGroup>().Distinct()];
        VariableCount = variables.Length;
        ObjectiveCount = objectives.Length;
        ConstraintCount = constraints.Length;
        HasWholeNumbers = variables.Any(variable => variable.Kind == VariableKind.Whole);
        HasFlags = variables.Any(variable => variable.Kind == VariableKind.Flag);
        HasChoices = variables.Any(variable => variable.Kind == VariableKind.Choice);
        HasGuards = constraints.Any(constraint => constraint.IsGuard);
        HasNoise = objectives.Any(objective => objective.IsNoisy);
        Signs = Array.ConvertAll(objectives, objective => objective.Maximize ? -1.0 : 1.0);
    }

    /// <summary>The problem's name.</summary>
    public string Name { get; }

    /// <summary>One entry for each number of a point, with vectors written out element by element.</summary>
    public IReadOnlyList<VariableInfo> Variables { get; }

    /// <summary>The objectives, in the order in which <see cref="IProblem.Evaluate"/> writes them.</summary>
    public IReadOnlyList<ObjectiveInfo> Objectives { get; }

    /// <summary>The constraints, in the order in which <see cref="IProblem.Evaluate"/> writes them.</summary>
    public IReadOnlyList<ConstraintInfo> Constraints { get; }

    /// <summary>Whether its evaluation is awaited, through <see cref="IAsyncProblem"/>.</summary>
    public bool IsAsync { get; internal init; }

    internal int VariableCount { get; }

    internal int ObjectiveCount { get; }

    internal int ConstraintCount { get; }

    /// <summary>The length of a stored row: variables, then objectives, then constraints.</summary>
    internal int RowWidth => VariableCount + ObjectiveCount + ConstraintCount;

    internal bool HasWholeNumbers { get; }

    internal bool HasFlags { get; }

    internal bool HasChoices { get; }

    internal bool HasGuards { get; }

    internal bool HasNoise { get; }

    /// <summary>Where each declared variable lies in a point. A vector counts once, and may be empty.</summary>
    internal ReadOnlySpan<Range> Declarations => _declarations;

    /// <summary>The factors that turn each objective into one to minimise.</summary>
    internal double[] Signs { get; }

    /// <summary>Returns the same declarations under another name, for exports, checkpoints and metrics.</summary>
    /// <param name="name">The new name.</param>
    public ProblemDefinition WithName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return Copy(name, IsAsync);
    }

    /// <summary>Returns the definition with <see cref="IsAsync"/> set, for a problem that did not state it.</summary>
    internal ProblemDefinition AsAsync() => IsAsync ? this : Copy(Name, isAsync: true);

    internal Range RangeOf(int declaration) => _declarations[declaration];

    /// <summary>Turns a row's objectives into finite ones to minimise.</summary>
    internal void KeyOf(ReadOnlySpan<double> row, Span<double> key)
    {
        double[] signs = Signs;
        ReadOnlySpan<double> objectives = row.Slice(VariableCount, signs.Length);
        for (int k = 0; k < signs.Length; k++)
        {
            // Adding zero turns -0 into 0, so that equal keys have equal bits.
            key[k] = double.IsFinite(objectives[k]) ? (objectives[k] * signs[k]) + 0.0 : UndefinedKey;
        }
    }

    internal bool IsActive(ReadOnlySpan<double> point, int variable)
    {
        for (VariableActivation? link = _variables[variable].ActiveWhen; link is not null;)
        {
            if (!link.Holds(point))
            {
                return false;
            }

            link = _variables[link.Variable].ActiveWhen;
        }

        return true;
    }

    /// <summary>Gives each inactive variable its <see cref="VariableInfo.InactiveValue"/>.</summary>
    internal void RestInactive(Span<double> point)
    {
        // Any order will do: the topmost condition that fails reads an active variable, which stays as it is.
        foreach (Range range in _conditional)
        {
            if (!IsActive(point, range.Start.Value))
            {
                for (int i = range.Start.Value; i < range.End.Value; i++)
                {
                    point[i] = _variables[i].InactiveValue;
                }
            }
        }
    }

    /// <summary>Says which permutation or sum a point breaks, as in "'share' must sum to 1, but sums to 2".</summary>
    internal string? FindGroupFault(ReadOnlySpan<double> point)
    {
        foreach (VariableGroup group in _groups)
        {
            if (group.FindFault(point) is string fault)
            {
                return fault;
            }
        }

        return null;
    }

    internal void CheckOutputLengths(ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints)
    {
        if (objectives.Length != ObjectiveCount || constraints.Length != ConstraintCount)
        {
            throw new ArgumentException(
                Invariant($"Problem '{Name}' has {ObjectiveCount} objectives and {ConstraintCount} constraints, ")
                    + Invariant($"but {objectives.Length} and {constraints.Length} were given."),
                objectives.Length != ObjectiveCount ? nameof(objectives) : nameof(constraints));
        }
    }

    private ProblemDefinition Copy(string name, bool isAsync) =>
        new(name, _variables, _declarations, [.. Objectives], [.. Constraints]) { IsAsync = isAsync };
}
