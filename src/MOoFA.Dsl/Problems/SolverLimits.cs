namespace MOoFA;

/// <summary>The largest sizes that the solver accepts. Anything larger is refused before memory is taken.</summary>
public static class SolverLimits
{
    /// <summary>The most variables, counting each element of a vector.</summary>
    public const int MaxVariables = 100_000;

    /// <summary>The most elements of one permutation.</summary>
    public const int MaxPermutationLength = 10_000;

    /// <summary>The most objectives.</summary>
    public const int MaxObjectives = 256;

    /// <summary>The most constraints.</summary>
    public const int MaxConstraints = 10_000;

    /// <summary>The largest <see cref="SolverOptions.PopulationSize"/>.</summary>
    public const int MaxPopulationSize = 10_000;

    /// <summary>The largest <see cref="SolverOptions.MaxFrontSize"/>.</summary>
    public const int MaxFrontSize = 10_000_000;

    /// <summary>The largest <see cref="SolverOptions.Parallelism"/>.</summary>
    public const int MaxParallelism = 1_024;

    /// <summary>The most numbers in a swarm or a front: its size times the variables, objectives and constraints.</summary>
    public const int MaxStoredValues = 250_000_000;
}
