namespace MOoFA.Tests.Support;

internal static class Runs
{
    /// <summary>Far longer than anything takes. It only turns a hang into a failure.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static SolverOptions Options(Algorithm algorithm = Algorithm.Adaptive, long budget = 600) =>
        new Scenario(nameof(Valley), algorithm, budget).Options with { MaxFrontSize = null };

    public static void Answer(this Solver<IProblem, Design> solver, IProblem problem, Trial<Design> trial)
    {
        Span<double> objectives = stackalloc double[solver.Definition.Objectives.Count];
        Span<double> constraints = stackalloc double[solver.Definition.Constraints.Count];
        problem.Evaluate(trial.Variables, objectives, constraints);
        solver.Tell(trial, objectives, constraints);
    }

    /// <summary>Makes exactly that many evaluations, unless the run ends first.</summary>
    public static Solver<IProblem, Design> After(this Solver<IProblem, Design> solver, int evaluations)
    {
        for (int made = 0; made < evaluations && solver.Step(TimeSpan.Zero); made++)
        {
        }

        return solver;
    }

    public static byte[] ToBytes<TProblem, TSolution>(this Solver<TProblem, TSolution> solver)
        where TProblem : IProblem
        where TSolution : struct, ISolution<TSolution>
    {
        using var stream = new MemoryStream();
        solver.Save(stream);
        return stream.ToArray();
    }

    public static Solver<IProblem, Design> Loaded(this Solver<IProblem, Design> solver, byte[] checkpoint)
    {
        solver.Load(new MemoryStream(checkpoint));
        return solver;
    }

    public static long BytesAllocatedBy(Action action)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        action();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
