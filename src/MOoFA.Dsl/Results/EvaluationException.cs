namespace MOoFA;

/// <summary>The problem's own code threw. <see cref="Exception.InnerException"/> is what it threw.</summary>
public sealed class EvaluationException : SolverException
{
    internal EvaluationException(double[] variables, SolverResult result, Exception innerException)
        : base(
            $"Evaluating '{result.Definition.Name}' at {Design.DescribeVariables(result.Definition, variables)} threw "
                + $"{innerException.GetType().Name}: {innerException.Message}",
            result,
            innerException) => Variables = variables;

    /// <summary>The point that was being evaluated, as <see cref="IProblem.Evaluate"/> takes it.</summary>
    public IReadOnlyList<double> Variables { get; }
}
