namespace MOoFA.Generator.Model;

/// <summary>The caller's data.</summary>
/// <param name="Type">The type as C#, with its nullable annotations.</param>
/// <param name="RuntimeType">The type as <c>typeof</c> takes it.</param>
/// <param name="IsInternal">Whether the type is internal while the problem is public.</param>
internal sealed record ContextModel(string Type, string RuntimeType, bool IsInternal, bool RejectsNull);

/// <summary>A length or a bound that is read from the context.</summary>
/// <param name="Expression">C# that reads it from a local named <c>context</c>.</param>
/// <param name="NumberType">The C# keyword for the number, or for each number of a sequence.</param>
/// <param name="References">The parts of the expression that could be null, outermost first.</param>
internal sealed record ContextMember(
    string Expression, string NumberType, bool IsSequence, EquatableArray<string> References);
