using System.Runtime.CompilerServices;

namespace MOoFA.Problems;

/// <summary>A problem under its name in the catalog, which a type's name cannot always spell.</summary>
internal struct Named<TProblem>(string name, TProblem problem) : IProblem
    where TProblem : struct, IProblem
{
    // Not readonly, or each call would first copy the problem.
    public ProblemDefinition Describe() => problem.Describe().WithName(name);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints) =>
        problem.Evaluate(variables, objectives, constraints);
}
