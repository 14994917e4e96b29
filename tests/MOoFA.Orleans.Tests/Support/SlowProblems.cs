namespace MOoFA.Orleans.Tests.Support;

internal static partial class Kiln
{
    [Derived]
    private static async Task<double> Firing(
        [Context] double load, [Bounds(0, 1, Length = 2)] ReadOnlyMemory<double> ramp)
    {
        await Task.Yield();
        return load * (ramp.Span[0] + ramp.Span[1]);
    }

    [Objective]
    private static double Fuel(double firing) => firing;

    [Objective]
    private static double Hours(ReadOnlySpan<double> ramp) => 1 - ramp[1];

    [Constraint(Guard = true)]
    private static bool Rises(ReadOnlySpan<double> ramp) => ramp[0] <= ramp[1];
}

internal static partial class Watchful
{
    public const double Endless = 0.123;

    [Objective]
    private static double Cost([Bounds(0, 1)] double x, CancellationToken token) =>
        x == Endless && token.WaitHandle.WaitOne(Patience) ? throw new OperationCanceledException(token) : 1 - x;

    [Objective]
    private static double Size(double x) => x;
}

/// <summary>Awaits a test's code in each evaluation.</summary>
internal sealed class Awaiting(Func<CancellationToken, Task> step) : IAsyncProblem
{
    public ProblemDefinition Describe() => new Hooked().Describe();

    public async ValueTask EvaluateAsync(
        ReadOnlyMemory<double> variables, Memory<double> objectives, Memory<double> constraints,
        CancellationToken token)
    {
        await step(token);
        new Hooked().Evaluate(variables.Span, objectives.Span, constraints.Span);
    }
}

/// <summary>Counts how often its context is asked for.</summary>
internal sealed class Counting : IContextProblem
{
    public int Reads { get; private set; }

    public Type ContextType => typeof(int);

    public object? Context => Math.Min(++Reads, 1);

    public IProblem WithContext(object? context) => this;

    public ProblemDefinition Describe() => new Hooked().Describe();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        new Hooked().Evaluate(variables, objectives, constraints);
}
