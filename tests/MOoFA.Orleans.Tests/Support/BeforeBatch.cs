namespace MOoFA.Orleans.Tests.Support;

/// <summary>Runs a test's step before each batch, numbered from 0, so that a fault falls at a known place in a run.</summary>
internal sealed class BeforeBatch(IBatchEvaluator inner, Func<int, Task> step) : IBatchEvaluator
{
    private int _batches;

    public async Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
    {
        await step(_batches++);
        await inner.EvaluateAsync(batch, cancellationToken);
    }
}
