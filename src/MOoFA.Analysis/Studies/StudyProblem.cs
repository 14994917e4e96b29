namespace MOoFA.Analysis;

/// <summary>A problem in a <see cref="Study"/>.</summary>
/// <param name="Name">Its label in the results.</param>
/// <param name="Solve">Makes one run, as a generated <c>Solve</c> does. Several threads call it at once.</param>
/// <param name="ReferenceFront">Its true front; by default, the non-dominated points of all its runs together.</param>
public sealed record StudyProblem(
    string Name, Func<SolverOptions, CancellationToken, SolverResult> Solve, PointSet? ReferenceFront = null);
