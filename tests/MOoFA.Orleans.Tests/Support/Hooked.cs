namespace MOoFA.Orleans.Tests.Support;

/// <summary>A hand-written problem. A silo's instance runs a test's code at the start of each evaluation.</summary>
internal sealed class Hooked(Action<double>? onEvaluate = null, double upper = 1, string name = "hooked") : IProblem
{
    private int _calls;

    public int Calls => Volatile.Read(ref _calls);

    public ProblemDefinition Describe() =>
        new ProblemBuilder(name).Real("x", 0, upper).Real("y", 0, 1).Minimize("near").Maximize("far").Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        Interlocked.Increment(ref _calls);
        onEvaluate?.Invoke(variables[0]);
        objectives[0] = variables[0] + variables[1];
        objectives[1] = Math.Sqrt(variables[0]) - variables[1];
    }

    /// <summary>An instance whose every evaluation lasts until it is cancelled.</summary>
    public static Hooked Stuck(Action? onCancelled = null) => new(_ =>
    {
        if (SiloEvaluation.CancellationToken.WaitHandle.WaitOne(Patience))
        {
            onCancelled?.Invoke();
        }

        throw new OperationCanceledException();
    });
}
