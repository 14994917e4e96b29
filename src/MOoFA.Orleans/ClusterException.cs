namespace MOoFA.Orleans;

/// <summary>
/// The cluster could not evaluate a batch. A solver reports it as the inner exception of a
/// <see cref="SolverException"/>, which carries the result so far.
/// </summary>
public sealed class ClusterException : Exception
{
    internal ClusterException(ClusterFault fault, string message, Exception? innerException = null)
        : base(message, innerException) => Fault = fault;

    /// <summary>What went wrong.</summary>
    public ClusterFault Fault { get; }
}
