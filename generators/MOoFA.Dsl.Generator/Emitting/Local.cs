namespace MOoFA.Generator.Emitting;

/// <summary>A value in generated code.</summary>
/// <param name="IsMemory">Whether it is a vector held as memory.</param>
internal sealed record Local(string Code, bool IsMemory = false)
{
    /// <summary>The value for a reader that does not take memory.</summary>
    public string Span => IsMemory ? $"{Code}.Span" : Code;
}
