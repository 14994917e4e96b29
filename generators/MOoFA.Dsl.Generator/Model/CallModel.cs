namespace MOoFA.Generator.Model;

/// <summary>One call to a user's method during an evaluation.</summary>
/// <param name="ValueType">The C# type of a local that holds its value, once awaited.</param>
internal sealed record CallModel(string Method, EquatableArray<Argument> Arguments, string ValueType, bool IsAwaited)
{
    public bool TakesToken => Arguments.Any(argument => argument.Source == ArgumentSource.Token);

    public bool Takes(ArgumentSource source, string name) =>
        Arguments.Any(argument => argument.Source == source && argument.Name == name);
}

internal enum ArgumentSource
{
    Context,
    Method,
    Variable,
    Token,

    /// <summary>The span or memory that receives several outputs.</summary>
    Destination,
}

/// <param name="Name">The name of the variable or the method that supplies it.</param>
/// <param name="ByReference">Whether the parameter is <c>in</c> or <c>ref readonly</c>.</param>
/// <param name="Cast">The parameter's type, where the call needs it to pick the right overload.</param>
internal sealed record Argument(ArgumentSource Source, string Name, bool ByReference, string? Cast)
{
    /// <summary>Whether a vector, or a method's several outputs, is taken as memory and not as a span.</summary>
    public bool IsMemory { get; init; }
}
