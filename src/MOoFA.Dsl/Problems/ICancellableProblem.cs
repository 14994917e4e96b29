namespace MOoFA;

/// <summary>A synchronous problem that can give up an evaluation.</summary>
public interface ICancellableProblem : IProblem
{
    /// <summary>Evaluates one point. The solver calls this in place of <see cref="IProblem.Evaluate"/>.</summary>
    /// <param name="variables">The point, as <see cref="IProblem.Evaluate"/> takes it.</param>
    /// <param name="objectives">Receives every objective, in its own sign.</param>
    /// <param name="constraints">Receives every constrained value; 1 for true and 0 for false.</param>
    /// <param name="token">Cancelled when the run stops or the evaluation times out.</param>
    void Evaluate(
        ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints, CancellationToken token);
}
