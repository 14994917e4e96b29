using MOoFA.Kernels;

namespace MOoFA.Evidence;

/// <summary>Where a value lies among those that its variable can take.</summary>
internal static class VariablePlaces
{
    /// <summary>Whether the values have no order, and so no bound that could be wider.</summary>
    public static bool IsLabel(VariableInfo variable) =>
        variable.Kind is VariableKind.Choice or VariableKind.Flag || variable.Unordered;

    /// <summary>The number of values; infinite for a continuous variable.</summary>
    public static double LevelsOf(VariableInfo variable) =>
        variable.Kind == VariableKind.Choice ? variable.Choices.Count
        : variable.Values.Count > 0 ? variable.Values.Count
        : variable.Lower == variable.Upper ? 1
        : Math.Floor(((variable.Upper - variable.Lower) / variable.Spacing) + 1e-9) + 1;

    /// <summary>From 0 for the first value to 1 for the last. Listed values are evenly spaced.</summary>
    public static double PlaceOf(VariableInfo variable, double value)
    {
        double levels = LevelsOf(variable);
        double place =
            variable.Kind == VariableKind.Choice ? variable.IndexOfChoice(value) / (levels - 1)
            : variable.Values.Count > 0 ? CountBelow(variable.Values, value) / (levels - 1)
            : variable.Log && levels > 64
                ? (PortableMath.Log(value) - PortableMath.Log(variable.Lower))
                    / (PortableMath.Log(variable.Upper) - PortableMath.Log(variable.Lower))
            : double.IsFinite(levels) ? Math.Round((value - variable.Lower) / variable.Spacing) / (levels - 1)
            : ((value / 2) - (variable.Lower / 2)) / ((variable.Upper / 2) - (variable.Lower / 2));
        return place > 0 ? Math.Min(place, 1) : 0;
    }

    private static int CountBelow(IReadOnlyList<double> values, double value)
    {
        int below = 0;
        for (int i = 0; i < values.Count; i++)
        {
            below += values[i] < value ? 1 : 0;
        }

        return below;
    }
}
