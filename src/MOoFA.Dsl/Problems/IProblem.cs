namespace MOoFA;

/// <summary>A problem to solve. Implement it as a struct, so that the solver can inline <see cref="Evaluate"/>.</summary>
public interface IProblem
{
    /// <summary>Returns the variables, objectives and constraints. Called when a solver is created or reset.</summary>
    ProblemDefinition Describe();

    /// <summary>
    /// Evaluates one point. With <see cref="SolverOptions.Parallelism"/>, several threads call it at once.
    /// </summary>
    /// <param name="variables">One number per variable: 0 or 1 for a bool, the numeric value for an enum.</param>
    /// <param name="objectives">Receives every objective, in its own sign.</param>
    /// <param name="constraints">Receives every constrained value; 1 for true and 0 for false.</param>
    void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints);
}
