using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class KindsOfRun
{
    private const int Budget = 25_000;
    private const int Rounds = 5;

    public static void Print()
    {
        MarkdownTable.Start(
            "Constraints, flags and orders, in nanoseconds per evaluation",
            "Problem", "Bare loop", "Ours", "Ours ÷ bare loop", "NSGA-II", "Allocated");
        Row("Welded beam", Benchmarks.Get("WeldedBeam"));
        Row("Knapsack, 100 items", Benchmarks.Knapsack(100), hasRival: true);
        Row("Knapsack, 1,000 items", Benchmarks.Knapsack(1000), hasRival: true);
        Row("Tour, 100 stops", Benchmarks.Tour(100));
        Row("Tour, 1,000 stops", Benchmarks.Tour(1000));
        MarkdownTable.End($"Medians of {Rounds} runs of {Budget:N0} evaluations, in turns, after warm-up.");
    }

    private static void Row(string label, Benchmark benchmark, bool hasRival = false)
    {
        var options = new SolverOptions { MaxEvaluations = Budget };
        var bare = new BareLoop<IProblem>(benchmark.Problem);
        Timing.Warm(() => bare.Run(1000));
        Timing.Warm(() => benchmark.Solve(options));
        (double Bare, double Ours)[] rounds =
        [
            .. Enumerable.Range(1, Rounds).Select(seed => (
                Timing.Once(() => bare.Run(Budget)),
                Timing.Once(() => benchmark.Solve(options with { Seed = seed }).Evaluations))),
        ];
        double limit = Summary.Of(rounds.Select(round => round.Bare)).Median;
        double ours = Summary.Of(rounds.Select(round => round.Ours)).Median;
        string rival = hasRival ? $"{PagmoDriver.Time(benchmark, Rival.Nsga2, Budget, runs: 1).Median:N0}" : "";

        // A solver that is never recycled leaves the pool empty for the next.
        Solver.Create(benchmark.Problem, options);
        long bytes = Timing.Allocated(() => Solver.Create(benchmark.Problem, options).Solve());
        MarkdownTable.Row(label, $"{limit:N0}", $"{ours:N0}", $"{ours / limit:F1}", rival, $"{bytes / 1e6:F1} MB");
    }
}
