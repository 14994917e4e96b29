namespace MOoFA.Problems.Tests;

/// <summary>A run that is handed from solver to solver through checkpoints.</summary>
internal static class Relay
{
    /// <summary>Returns the solver that finished it.</summary>
    public static Solver<IProblem, Design> Run(IProblem problem, SolverOptions options, int stepsEach)
    {
        Solver<IProblem, Design> solver = Solver.Create(problem, options);
        for (int made = 1; solver.Step(TimeSpan.Zero); made++)
        {
            if (made % stepsEach == 0)
            {
                using var checkpoint = new MemoryStream();
                solver.Save(checkpoint);
                solver = Solver.Create(problem, options);
                solver.Load(new MemoryStream(checkpoint.ToArray()));
            }
        }

        return solver;
    }
}
