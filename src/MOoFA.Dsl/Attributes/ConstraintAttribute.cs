namespace MOoFA;

/// <summary>Marks a static method whose value must stay within limits, or must be true.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ConstraintAttribute : Attribute
{
    /// <summary>The largest allowed value.</summary>
    public double AtMost { get; set; } = double.PositiveInfinity;

    /// <summary>The smallest allowed value.</summary>
    public double AtLeast { get; set; } = double.NegativeInfinity;

    /// <summary>The required value, to within <see cref="Tolerance"/>.</summary>
    public double EqualTo { get; set; } = double.NaN;

    /// <summary>How far the value may lie from <see cref="EqualTo"/>.</summary>
    public double Tolerance { get; set; } = ProblemBuilder.DefaultTolerance;

    /// <summary>The number of values that a <c>void</c> method writes to its last parameter, a span.</summary>
    public int Count { get; set; }

    /// <summary>Whether this is a cheap check that runs first. A point that breaks it is not evaluated.</summary>
    public bool Guard { get; set; }
}
