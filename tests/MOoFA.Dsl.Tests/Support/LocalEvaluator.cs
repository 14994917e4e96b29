namespace MOoFA.Tests.Support;

/// <summary>A batch evaluator that calls the problem's own code.</summary>
internal sealed class LocalEvaluator : IBatchEvaluator
{
    public Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
    {
        Assert.NotEqual(0, batch.Count);
        double[] objectives = new double[batch.Definition.Objectives.Count];
        double[] constraints = new double[batch.Definition.Constraints.Count];
        for (int index = 0; index < batch.Count; index++)
        {
            batch.Problem.Evaluate(batch.GetVariables(index).Span, objectives, constraints);
            batch.Complete(index, objectives, constraints);
        }

        return Task.CompletedTask;
    }
}
