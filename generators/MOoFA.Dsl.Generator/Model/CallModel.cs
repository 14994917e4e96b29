namespace MOoFA.Generator.Model;

/// <summary>One call to a user's method during an evaluation.</summary>
/// <param name="Arguments">Its arguments, without the span that receives several outputs.</param>
internal sealed record CallModel(string Method, EquatableArray<Argument> Arguments);

internal enum ArgumentSource
{
    Context,
    Method,
    Variable,
}

/// <param name="Name">The name of the variable or the method that supplies it.</param>
/// <param name="ByReference">Whether the parameter is <c>in</c> or <c>ref readonly</c>.</param>
/// <param name="Cast">The parameter's type, where the call needs it to pick the right overload.</param>
internal sealed record Argument(ArgumentSource Source, string Name, bool ByReference, string? Cast);
