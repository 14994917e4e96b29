namespace MOoFA;

/// <summary>A run could not go on. It carries what had been found.</summary>
public class SolverException : Exception
{
    internal SolverException(string message, SolverResult result, Exception? innerException)
        : base(message, innerException) => Result = result;

    /// <summary>The result so far.</summary>
    public SolverResult Result { get; }

    /// <summary>Returns the result so far, in the problem's own types.</summary>
    /// <typeparam name="TSolution">The problem's solution type.</typeparam>
    public SolverResult<TSolution> GetResult<TSolution>()
        where TSolution : struct, ISolution<TSolution> => (SolverResult<TSolution>)Result;
}
