namespace MOoFA;

/// <summary>Marks the parameter that receives the caller's data, which <c>Solve</c> takes as its first argument.</summary>
[AttributeUsage(AttributeTargets.Parameter)]
public sealed class ContextAttribute : Attribute;
