namespace MOoFA;

/// <summary>Evaluates a batch of points somewhere other than the solver's own threads.</summary>
public interface IBatchEvaluator
{
    /// <summary>
    /// Calls <see cref="EvaluationBatch.Complete"/> or <see cref="EvaluationBatch.Fail"/> for every point, in any order
    /// and from any thread. If it throws, the run stops with a <see cref="SolverException"/> and keeps what was completed.
    /// Under <see cref="Scheduling.Continuous"/> each batch is one point, and several calls run at once.
    /// </summary>
    /// <param name="batch">The points to evaluate.</param>
    /// <param name="cancellationToken">
    /// Signalled when the run is cancelled, is out of time or is stopped by a failure, or when the call times out.
    /// </param>
    Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken);
}
