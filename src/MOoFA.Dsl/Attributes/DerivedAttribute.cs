namespace MOoFA;

/// <summary>Marks a static method that runs once per evaluation. Parameters of the same name receive its value.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class DerivedAttribute : Attribute;
