namespace MOoFA;

/// <summary>States a variable's range. On a method, it covers each variable there that has no bounds of its own.</summary>
[AttributeUsage(AttributeTargets.Parameter | AttributeTargets.Method, Inherited = false)]
public sealed class BoundsAttribute : Attribute
{
    /// <summary>States only a length, or bounds that come from the context.</summary>
    public BoundsAttribute()
        : this(double.NaN, double.NaN)
    {
    }

    /// <summary>States a range that includes both ends.</summary>
    /// <param name="lower">The smallest value.</param>
    /// <param name="upper">The largest value.</param>
    public BoundsAttribute(double lower, double upper)
    {
        Lower = lower;
        Upper = upper;
    }

    /// <summary>The smallest value.</summary>
    public double Lower { get; }

    /// <summary>The largest value.</summary>
    public double Upper { get; }

    /// <summary>Whether the search treats each decade of a positive range alike.</summary>
    public bool Log { get; set; }

    /// <summary>The spacing of a grid that starts at the lower bound.</summary>
    public double Step { get; set; }

    /// <summary>The number of elements of a span.</summary>
    public int Length { get; set; }

    /// <summary>The member of the context that gives the number of elements.</summary>
    public string? LengthFrom { get; set; }

    /// <summary>The member of the context that gives the lower bound: one number, or one per element.</summary>
    public string? LowerFrom { get; set; }

    /// <summary>The member of the context that gives the upper bound: one number, or one per element.</summary>
    public string? UpperFrom { get; set; }

    /// <summary>What the elements of a span add up to. For flags, how many are true.</summary>
    public double Sum { get; set; } = double.NaN;

    /// <summary>The member of the context that gives the <see cref="Sum"/>.</summary>
    public string? SumFrom { get; set; }

    /// <summary>Whether whole numbers are labels, so that 2 is no nearer to 3 than to 5.</summary>
    public bool Unordered { get; set; }
}
