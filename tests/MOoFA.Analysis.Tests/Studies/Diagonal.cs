namespace MOoFA.Analysis.Tests;

/// <summary>A maximised gain against a cost that equals it when nothing is wasted.</summary>
internal readonly struct Diagonal : IProblem
{
    public bool Infeasible { get; init; }

    public bool Throws { get; init; }

    public ProblemDefinition Describe() => new ProblemBuilder("Diagonal")
        .Real("effort", 0, 1).Real("waste", 0, 1)
        .Maximize("Gain").Minimize("Cost").Constraint("Excess", atMost: 0).Build();

    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
    {
        objectives[0] = Throws ? throw new InvalidOperationException("Broken.") : variables[0];
        objectives[1] = variables[0] + variables[1];
        constraints[0] = Infeasible ? 1 : 0;
    }
}
