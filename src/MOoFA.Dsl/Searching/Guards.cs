using MOoFA.Space;

namespace MOoFA.Searching;

/// <summary>The problem's cheap checks, which cost no evaluation.</summary>
internal sealed class Guards(SearchSpace space)
{
    private readonly double[] _written = new double[space.Definition.ConstraintCount];

    /// <summary>Null if there are no guards.</summary>
    public IGuardedProblem? Problem { get; set; }

    /// <summary>Whether a point would be evaluated. If a guard throws, the run reports that for the point.</summary>
    public bool Allow(ReadOnlySpan<double> variables) =>
        Problem is null || Compute(variables, _written) is not null || Excess(_written) == 0;

    /// <summary>
    /// Writes the guards' entries of the constraints, and returns what the problem threw, if anything.
    /// </summary>
    public Exception? Compute(ReadOnlySpan<double> variables, Span<double> constraints)
    {
        Array.Fill(_written, double.NaN);
        try
        {
            Problem!.EvaluateGuards(variables[..space.Definition.VariableCount], _written);
        }
        catch (Exception exception)
        {
            return exception;
        }

        for (int c = 0; c < _written.Length; c++)
        {
            constraints[c] = space.Definition.Constraints[c].IsGuard ? _written[c] : constraints[c];
        }

        return null;
    }

    /// <summary>By how much the guards are missed in all; infinite if one is undefined.</summary>
    public double Excess(ReadOnlySpan<double> constraints)
    {
        double sum = 0;
        for (int c = 0; c < constraints.Length; c++)
        {
            if (space.Definition.Constraints[c] is { IsGuard: true } guard)
            {
                sum += double.IsFinite(constraints[c])
                    ? Math.Max(0, Math.Max(guard.AtLeast - constraints[c], constraints[c] - guard.AtMost))
                    : double.PositiveInfinity;
            }
        }

        return sum;
    }
}
