using static System.FormattableString;

namespace MOoFA;

/// <summary>The checked, immutable shape of a problem. <see cref="ProblemBuilder"/> makes one.</summary>
public sealed class ProblemDefinition
{
    private readonly Range[] _declarations;

    internal ProblemDefinition(
        string name, VariableInfo[] variables, Range[] declarations, ObjectiveInfo[] objectives,
        ConstraintInfo[] constraints)
    {
        Name = name;
        Variables = variables.AsReadOnly();
        Objectives = objectives.AsReadOnly();
        Constraints = constraints.AsReadOnly();
        _declarations = declarations;
        VariableCount = variables.Length;
        ObjectiveCount = objectives.Length;
        ConstraintCount = constraints.Length;
        HasWholeNumbers = variables.Any(variable => variable.Kind == VariableKind.Whole);
        HasFlags = variables.Any(variable => variable.Kind == VariableKind.Flag);
        Signs = [.. objectives.Select(objective => objective.Maximize ? -1.0 : 1.0)];
    }

    /// <summary>The problem's name.</summary>
    public string Name { get; }

    /// <summary>One entry for each number of a point, with vectors written out element by element.</summary>
    public IReadOnlyList<VariableInfo> Variables { get; }

    /// <summary>The objectives, in the order in which <see cref="IProblem.Evaluate"/> writes them.</summary>
    public IReadOnlyList<ObjectiveInfo> Objectives { get; }

    /// <summary>The constraints, in the order in which <see cref="IProblem.Evaluate"/> writes them.</summary>
    public IReadOnlyList<ConstraintInfo> Constraints { get; }

    internal int VariableCount { get; }

    internal int ObjectiveCount { get; }

    internal int ConstraintCount { get; }

    /// <summary>The length of a stored row: variables, then objectives, then constraints.</summary>
    internal int RowWidth => VariableCount + ObjectiveCount + ConstraintCount;

    internal bool HasWholeNumbers { get; }

    internal bool HasFlags { get; }

    /// <summary>The factors that turn each objective into one to minimise.</summary>
    internal double[] Signs { get; }

    /// <summary>Returns the same declarations under another name, for exports, checkpoints and metrics.</summary>
    /// <param name="name">The new name.</param>
    public ProblemDefinition WithName(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return new ProblemDefinition(name, [.. Variables], _declarations, [.. Objectives], [.. Constraints]);
    }

    internal Range RangeOf(int declaration) => _declarations[declaration];

    /// <summary>Turns a row's objectives into ones to minimise.</summary>
    internal void KeyOf(ReadOnlySpan<double> row, Span<double> key)
    {
        double[] signs = Signs;
        ReadOnlySpan<double> objectives = row.Slice(VariableCount, signs.Length);
        for (int k = 0; k < signs.Length; k++)
        {
            // Adding zero turns -0 into 0, so that equal keys have equal bits.
            key[k] = (objectives[k] * signs[k]) + 0.0;
        }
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
}
