namespace MOoFA.Tests.Slow;

/// <summary>Five numbers, and a front of height 1 on which the last four are 0.3.</summary>
internal static class Slope
{
    public static Formula Plain => new(Shape(), Outputs);

    public static ProblemBuilder Shape() =>
        new ProblemBuilder(nameof(Slope)).Reals("x", 5, [0], [1]).Minimize("A").Minimize("B");

    public static double[] Outputs(double[] x) => [x[0], 1 - x[0] + Distance(x)];

    public static double Distance(ReadOnlySpan<double> x) => x[1..].ToArray().Sum(value => Math.Abs(value - 0.3));

    public static void Tell(this Solver<IProblem, Design> solver, Trial<Design> trial) =>
        solver.Tell(trial.Id, Outputs(trial.Variables.ToArray()));

    public static string Points(this SolverResult result) =>
        Digest.Of([.. result.Log.Select(entry => entry.Solution)]);
}

/// <summary><see cref="Slope"/>, after a wait that is given the call's number, from 1.</summary>
internal sealed class AwaitedSlope(Func<int, CancellationToken, Task> wait) : IAsyncProblem
{
    private int _calls;

    public ProblemDefinition Describe() => Slope.Shape().Build();

    public async ValueTask EvaluateAsync(
        ReadOnlyMemory<double> variables, Memory<double> objectives, Memory<double> constraints,
        CancellationToken token)
    {
        await wait(Interlocked.Increment(ref _calls), token);
        Slope.Outputs(variables.ToArray()).CopyTo(objectives);
    }
}

/// <summary><see cref="Slope"/>, after blocking on something that is given the call's number, from 1.</summary>
internal sealed class BlockingSlope(Action<int, CancellationToken> block) : ICancellableProblem
{
    private int _calls;

    public ProblemDefinition Describe() => Slope.Shape().Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        throw new NotSupportedException("The solver must pass a token.");

    public void Evaluate(
        ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints, CancellationToken token)
    {
        block(Interlocked.Increment(ref _calls), token);
        Slope.Outputs(variables.ToArray()).CopyTo(objectives);
    }
}

/// <summary>Two objectives behind one guard, which must be at most 0. Evaluating a refused point throws.</summary>
internal sealed class Fenced(ProblemBuilder variables, Func<double[], double> guard) : IGuardedProblem
{
    private readonly ProblemDefinition _definition =
        variables.Minimize("A").Minimize("B").Constraint("Fence", atMost: 0).Guard("Fence").Build();

    public static Fenced OnReals(Func<double[], double> guard) =>
        new(new ProblemBuilder(nameof(Fenced)).Reals("x", 6, [0], [1]), guard);

    public ProblemDefinition Describe() => _definition;

    public void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints) =>
        constraints[0] = guard(variables.ToArray());

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        EvaluateGuards(variables, constraints);
        Assert.True(constraints[0] <= 0);
        (objectives[0], objectives[1]) = (variables[0], variables[1] - variables[0]);
    }
}
