using MOoFA.Orleans.Contexts;
using MOoFA.Orleans.Grains;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans.Silos;

/// <summary>Finds a caller's problem among those registered on a silo, or says why it is not there.</summary>
internal sealed class ProblemLoader(IEnumerable<RegisteredProblem> registered)
{
    /// <summary>Returns why a type of problem is refused, or null if it is registered.</summary>
    public string? CheckRegistered(string typeName)
    {
        if (registered.Any(problem => problem.TypeName == typeName))
        {
            return null;
        }

        string names = string.Join(", ", registered.Select(problem => problem.TypeName).Distinct());
        return $"{typeName} is not registered there with AddProblem; it has {(names.Length > 0 ? names : "no problems")}";
    }

    public (LoadedProblem? Problem, string? Refusal) Load(ProblemParcel parcel, byte[]? context)
    {
        string? refusal = CheckRegistered(parcel.TypeName);
        foreach (RegisteredProblem candidate in registered.Where(problem => problem.TypeName == parcel.TypeName))
        {
            try
            {
                IProblem problem = WithContext(candidate.Problem, context);
                ProblemDefinition definition = problem.Describe();
                string? difference = ProblemShape.Difference(parcel.Shape, ProblemShape.Of(definition))
                    ?? Builds.Difference(parcel.Builds, problem.GetType().Assembly);
                if (difference is null)
                {
                    return (new LoadedProblem(problem, definition), null);
                }

                // Of several instances of one type, the one with the caller's name is the one worth describing.
                refusal = refusal is null || definition.Name == parcel.Name ? difference : refusal;
            }
            catch (Exception exception)
            {
                refusal ??= $"it could not set the problem up: {exception.GetBaseException().Message.TrimEnd('.')}";
            }
        }

        return (null, refusal);
    }

    private static IProblem WithContext(IProblem problem, byte[]? context) => (problem, context) switch
    {
        (IContextProblem taker, not null) =>
            taker.WithContext(GraphReader.Read(context, taker.ContextType, problem.GetType().Assembly)),
        (not IContextProblem, null) => problem,
        (_, null) => throw new InvalidDataException("The problem takes a context on the silo but none in the caller."),
        _ => throw new InvalidDataException("The problem takes a context in the caller but none on the silo."),
    };
}
