namespace MOoFA.Problems;

/// <summary>A DTLZ problem with other than three objectives, because a declared <c>Count</c> is a constant.</summary>
internal readonly struct ScaledDtlz(int number, int variableCount, int objectiveCount) : IProblem
{
    public ProblemDefinition Describe() => new ProblemBuilder(FormattableString.Invariant($"Dtlz{number}"))
        .Reals("x", variableCount, [0], [1])
        .Minimize("F", objectiveCount)
        .Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        DtlzTerms.Evaluate(number, variables[..variableCount], objectives[..objectiveCount]);
}
