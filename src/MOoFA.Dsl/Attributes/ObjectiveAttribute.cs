namespace MOoFA;

/// <summary>Marks a static method whose value is minimised, or maximised with <see cref="Maximize"/>.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class ObjectiveAttribute : Attribute
{
    /// <summary>Whether larger values are better.</summary>
    public bool Maximize { get; set; }

    /// <summary>The number of objectives that a <c>void</c> method writes to its last parameter, a span.</summary>
    public int Count { get; set; }

    /// <summary>Whether two calls may differ. Promising points are repeated, and the front reports means.</summary>
    public bool Noisy { get; set; }
}
