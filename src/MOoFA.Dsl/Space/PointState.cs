using MOoFA.State;

namespace MOoFA.Space;

/// <summary>Carries points to and from a checkpoint, and refuses one that the space does not hold.</summary>
internal static class PointState
{
    public static void Point(this StateChannel state, Span<double> variables, SearchSpace space)
    {
        state.Raw(variables);
        state.Expect(
            !state.IsReading
                || (space.FindDisallowed(variables) < 0 && space.Definition.FindGroupFault(variables) is null));
    }

    /// <summary>A point with its outputs.</summary>
    public static void Row(this StateChannel state, Span<double> row, SearchSpace space)
    {
        state.Point(row[..space.Definition.VariableCount], space);
        state.Finite(row[space.Definition.VariableCount..]);
    }

    /// <summary>A point with outputs that may be undefined.</summary>
    public static void InfeasibleRow(this StateChannel state, Span<double> row, SearchSpace space)
    {
        state.Point(row[..space.Definition.VariableCount], space);
        state.Raw(row[space.Definition.VariableCount..]);
    }
}
