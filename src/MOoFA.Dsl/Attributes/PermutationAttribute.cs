namespace MOoFA;

/// <summary>Makes a span of <see cref="int"/> an order: each number from 0 to its length less one, once.</summary>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class PermutationAttribute : Attribute
{
    /// <summary>The number of elements.</summary>
    public int Length { get; set; }

    /// <summary>The member of the context that gives the number of elements.</summary>
    public string? LengthFrom { get; set; }
}
