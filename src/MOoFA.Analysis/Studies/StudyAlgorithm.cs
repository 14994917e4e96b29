namespace MOoFA.Analysis;

/// <summary>One way of solving that a <see cref="Study"/> compares.</summary>
/// <param name="Name">Its label in the results.</param>
/// <param name="Options">The options of each run. The study sets the seed.</param>
public sealed record StudyAlgorithm(string Name, SolverOptions Options);
