namespace MOoFA;

/// <summary>
/// Searches a variable only while another has one of some values. Otherwise it is its lower bound or first value.
/// </summary>
/// <param name="variable">The name of a <see cref="bool"/>, enum, <see cref="int"/> or <c>[OneOf]</c> variable.</param>
/// <param name="values">Values of that variable. For a <see cref="bool"/>, none means true.</param>
[AttributeUsage(AttributeTargets.Parameter, Inherited = false)]
public sealed class ActiveWhenAttribute(string variable, params object[] values) : Attribute
{
    /// <summary>The name of the variable that decides.</summary>
    public string Variable { get; } = variable;

    /// <summary>The values for which the marked variable is searched.</summary>
    public IReadOnlyList<object> Values { get; } = values;
}
