namespace MOoFA;

/// <summary>Lists the numbers that a variable, or each element of a span, can take. They are ordered by size.</summary>
/// <param name="values">The numbers, each once.</param>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class OneOfAttribute(params double[] values) : Attribute
{
    /// <summary>The numbers, as declared.</summary>
    public IReadOnlyList<double> Values { get; } = values;

    /// <summary>The number of elements of a span.</summary>
    public int Length { get; set; }

    /// <summary>The member of the context that gives the number of elements.</summary>
    public string? LengthFrom { get; set; }
}
