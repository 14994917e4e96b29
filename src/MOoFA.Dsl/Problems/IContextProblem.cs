namespace MOoFA;

/// <summary>A problem that carries the caller's data, and can be rebuilt from it in another process.</summary>
public interface IContextProblem : IProblem
{
    /// <summary>The declared type of <see cref="Context"/>.</summary>
    Type ContextType { get; }

    /// <summary>The caller's data.</summary>
    object? Context { get; }

    /// <summary>Returns the same problem over other data. It works on the struct's default value too.</summary>
    /// <param name="context">A value of <see cref="ContextType"/>.</param>
    IProblem WithContext(object? context);
}
