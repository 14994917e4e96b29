namespace MOoFA.Generator.Model;

internal enum VariableKind
{
    Real,
    Whole,
    Flag,
    Choice,
}

/// <summary>A decision variable: a scalar, or a vector if it has a <see cref="Length"/>.</summary>
/// <param name="ElementType">The C# type of the scalar, or of each element.</param>
internal sealed record VariableModel(string Name, VariableKind Kind, string ElementType)
{
    public Quantity? Length { get; init; }

    public Quantity Lower { get; init; } = new(0);

    public Quantity Upper { get; init; } = new(0);

    public bool Log { get; init; }

    public double Step { get; init; }

    public EquatableArray<Choice> Choices { get; init; }

    /// <summary>The C# keyword for the integers behind an enum.</summary>
    public string? UnderlyingType { get; init; }

    /// <summary>The numbers of a <c>[OneOf]</c>.</summary>
    public EquatableArray<double> Values { get; init; }

    public bool IsPermutation { get; init; }

    public bool Unordered { get; init; }

    public Quantity? Sum { get; init; }

    public ActivationModel? ActiveWhen { get; init; }

    /// <summary>Whether it takes its values from <see cref="Lower"/> to <see cref="Upper"/>.</summary>
    public bool IsRange => Kind is VariableKind.Real or VariableKind.Whole && !IsPermutation && Values.Count == 0;

    /// <summary>Whether the enum is internal while the problem is public.</summary>
    public bool IsInternal { get; init; }

    public string Type => Length is null ? ElementType : $"global::System.ReadOnlySpan<{ElementType}>";
}

/// <summary>A constant, unless it comes from a member of the context.</summary>
internal sealed record Quantity(double Constant, ContextMember? Member = null);

internal sealed record ActivationModel(string Variable, EquatableArray<double> Values);

internal sealed record Choice(string Name, double Value);
