namespace MOoFA.Tests.Adaptive;

internal static class Resumption
{
    /// <summary>Moves a run to a new solver again and again, and compares it with one that was never stopped.</summary>
    public static void AssertExact(IProblem problem, int budget, int every)
    {
        var options = new SolverOptions { Seed = 1, MaxEvaluations = budget, MaxFrontSize = 50 };
        Solver<IProblem, Design> solver = Solver.Create(problem, options);
        while (!solver.After(every).IsFinished)
        {
            solver = Solver.Create(problem, options).Loaded(solver.ToBytes());
        }

        Assert.Equal(Digest.Of(Solver.Solve(problem, options)), Digest.Of(solver.GetResult()));
    }
}
