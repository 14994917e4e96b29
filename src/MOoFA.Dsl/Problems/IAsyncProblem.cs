namespace MOoFA;

/// <summary>A problem whose evaluation is awaited, so that it holds no thread while it waits.</summary>
public interface IAsyncProblem : IProblem
{
    /// <summary>Evaluates one point. Up to <see cref="SolverOptions.Parallelism"/> calls are in flight.</summary>
    /// <param name="variables">The point, as <see cref="IProblem.Evaluate"/> takes it.</param>
    /// <param name="objectives">Receives every objective, in its own sign.</param>
    /// <param name="constraints">Receives every constrained value; 1 for true and 0 for false.</param>
    /// <param name="token">Cancelled when the run stops or the evaluation times out.</param>
    ValueTask EvaluateAsync(
        ReadOnlyMemory<double> variables, Memory<double> objectives, Memory<double> constraints,
        CancellationToken token);

    /// <summary>Runs <see cref="EvaluateAsync"/> on the thread pool, and blocks until it ends.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="variables">The point.</param>
    /// <param name="objectives">Receives every objective.</param>
    /// <param name="constraints">Receives every constrained value.</param>
    static void EvaluateAndWait(
        IAsyncProblem problem, ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        ArgumentNullException.ThrowIfNull(problem);
        double[] point = [.. variables], objectiveCopy = [.. objectives], constraintCopy = [.. constraints];

        // On the caller's thread, an await would try to resume in the very context that is blocked here.
        Task.Run(() => problem.EvaluateAsync(point, objectiveCopy, constraintCopy, CancellationToken.None).AsTask())
            .GetAwaiter().GetResult();
        objectiveCopy.CopyTo(objectives);
        constraintCopy.CopyTo(constraints);
    }

    void IProblem.Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        EvaluateAndWait(this, variables, objectives, constraints);
}
