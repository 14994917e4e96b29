namespace MOoFA.Tests.Support;

/// <summary>
/// A hand-written problem: a shape, and a function that gives its objectives followed by its constraints.
/// </summary>
internal sealed class Formula(ProblemBuilder shape, Func<double[], double[]> outputs) : IProblem
{
    public ProblemDefinition Describe() => shape.Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        ReadOnlySpan<double> values = outputs(variables.ToArray());
        values[..objectives.Length].CopyTo(objectives);
        values[objectives.Length..].CopyTo(constraints);
    }
}
