namespace MOoFA.Generator.Model;

/// <summary>A method that is an objective, a constraint, or both.</summary>
/// <param name="ElementType">The C# keyword for the value, or for each of several.</param>
/// <param name="Count">The number of values that it writes to a span, or null if it returns one.</param>
internal sealed record OutputModel(
    string Name, string ElementType, int? Count, ObjectiveModel? Objective, ConstraintModel? Constraint)
{
    public int Width => Count ?? 1;

    public string Type => Count is null ? ElementType : $"global::System.ReadOnlySpan<{ElementType}>";
}

/// <param name="Index">Where its values start among the objectives.</param>
internal sealed record ObjectiveModel(int Index, bool Maximize, bool IsNoisy);

/// <summary>A constraint's limits as the user stated them. A condition has none.</summary>
/// <param name="Index">Where its values start among the constraints.</param>
internal sealed record ConstraintModel(int Index, double? AtLeast, double? AtMost, double? EqualTo, double? Tolerance)
{
    public bool IsGuard { get; init; }
}
