using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Silos;

internal sealed class RegisteredProblem(IProblem problem)
{
    public IProblem Problem { get; } = problem;

    public string TypeName { get; } = TypeNames.Of(problem.GetType());
}
