namespace MOoFA.Orleans;

/// <summary>Stands in for an exception that a problem threw on a silo and that could not be rebuilt in the caller.</summary>
public sealed class RemoteEvaluationException : Exception
{
    internal RemoteEvaluationException(string typeName, string message, Exception? innerException)
        : base($"{typeName}: {message}", innerException) => TypeName = typeName;

    /// <summary>The full name of the original exception's type.</summary>
    public string TypeName { get; }
}
