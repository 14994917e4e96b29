namespace MOoFA.Evaluation;

/// <summary>Awaits an async problem at the one point of each batch that it is given.</summary>
internal sealed class AsyncProblemEvaluator : IBatchEvaluator
{
    public async Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
    {
        // A call that is given up on may go on writing, so each has buffers of its own.
        int objectives = batch.Definition.ObjectiveCount;
        double[] outputs = new double[objectives + batch.Definition.ConstraintCount];
        Array.Fill(outputs, double.NaN);
        try
        {
            await ((IAsyncProblem)batch.Problem).EvaluateAsync(
                batch.GetVariables(0), outputs.AsMemory(..objectives), outputs.AsMemory(objectives..),
                cancellationToken).ConfigureAwait(false);
        }
        catch (Exception exception)
        {
            batch.Fail(0, exception);
            return;
        }

        batch.Complete(0, outputs.AsSpan(..objectives), outputs.AsSpan(objectives..));
    }
}
