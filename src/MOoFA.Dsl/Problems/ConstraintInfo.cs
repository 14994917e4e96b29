namespace MOoFA;

/// <summary>
/// One constraint of a problem: a value that must lie from <see cref="AtLeast"/> to <see cref="AtMost"/>.
/// </summary>
public sealed class ConstraintInfo
{
    internal ConstraintInfo(string name, double atLeast, double atMost)
    {
        Name = name;
        AtLeast = atLeast;
        AtMost = atMost;
    }

    /// <summary>The declared name, with the index for one of several outputs: <c>G[2]</c>.</summary>
    public string Name { get; }

    /// <summary>The smallest allowed value, or negative infinity.</summary>
    public double AtLeast { get; }

    /// <summary>The largest allowed value, or positive infinity.</summary>
    public double AtMost { get; }

    /// <summary>Whether the limits are a required value and its tolerance.</summary>
    public bool IsEquality { get; internal init; }

    /// <summary>Whether the value is a condition that must be true, written 1, and not false, written 0.</summary>
    public bool IsCondition { get; internal init; }

    /// <summary>Whether it is checked first, so that a point that breaks it is not evaluated.</summary>
    public bool IsGuard { get; private init; }

    /// <summary>The parts of a point that it may depend on, ascending and apart. Unstated, the whole point.</summary>
    public IReadOnlyList<Range> Reads { get; private init; } = [];

    internal bool Allows(double value) => value >= AtLeast && value <= AtMost;

    internal ConstraintInfo AsGuard() => Copy(isGuard: true, Reads);

    internal ConstraintInfo Reading(IReadOnlyList<Range> reads) => Copy(IsGuard, reads);

    private ConstraintInfo Copy(bool isGuard, IReadOnlyList<Range> reads) =>
        new(Name, AtLeast, AtMost)
        {
            IsEquality = IsEquality,
            IsCondition = IsCondition,
            IsGuard = isGuard,
            Reads = reads,
        };
}
