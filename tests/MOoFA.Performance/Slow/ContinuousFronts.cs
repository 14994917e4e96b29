using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Compares the fronts of the two ways of scheduling. Time is simulated, so the figures repeat.</summary>
internal static class ContinuousFronts
{
    private const int Seeds = 11;

    private static readonly string[] Names =
        ["ZDT1", "ZDT3", "ZDT2-shifted", "ZDT1-rotated", "DTLZ2", "DTLZ7", "TNK", "OSY", "WeldedBeam", "Hyperboloid"];

    private static readonly SolverOptions[] Ways =
        [new(), new() { PopulationSize = BusyWorkers.Workers }, new() { Scheduling = Scheduling.Continuous }];

    public static void Print()
    {
        MarkdownTable.Start(
            "Hypervolume", "Problem", "1,000: batches", "Batches of 16", "Continuous",
            "5,000: batches", "Batches of 16", "Continuous");
        foreach (Benchmark benchmark in Names.Select(name => Benchmarks.Get(name)))
        {
            var scorer = new Scorer(benchmark);
            MarkdownTable.Row([benchmark.Name, .. Cells(1000), .. Cells(5000)]);

            IEnumerable<string> Cells(int budget) => Ways.Select(way =>
            {
                double mean = Enumerable.Range(1, Seeds)
                    .Select(seed => Solve(benchmark.Problem, way with { Seed = seed, MaxEvaluations = budget }))
                    .Average(result => result.IsFeasible ? scorer.Of(result!).Hypervolume : 0);
                return $"{mean:F3}";
            });
        }

        MarkdownTable.End(
            $"Means of {Seeds} seeds, with {BusyWorkers.Workers} workers on times that vary twenty-fold.");
    }

    private static SolverResult<Design> Solve(IProblem problem, SolverOptions options)
    {
        Solver<IProblem, Design> solver = Solver.Create(problem, options);
        if (options.Scheduling == Scheduling.Batches)
        {
            return solver.Solve();
        }

        var random = new Random((int)options.Seed!);
        var running = new PriorityQueue<Trial<Design>, long>();
        double[] objectives = new double[solver.Definition.Objectives.Count];
        double[] constraints = new double[solver.Definition.Constraints.Count];
        for (long now = 0; !solver.IsFinished;)
        {
            while (running.Count < BusyWorkers.Workers && solver.Ask() is [Trial<Design> next])
            {
                running.Enqueue(next, now + BusyWorkers.DrawMilliseconds(random));
            }

            if (running.TryDequeue(out Trial<Design> done, out now))
            {
                problem.Evaluate(done.Variables, objectives, constraints);
                solver.Tell(done, objectives, constraints);
            }
        }

        return solver.GetResult();
    }
}
