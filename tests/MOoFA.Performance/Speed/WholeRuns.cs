using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class WholeRuns
{
    private const int Budget = 100_000;
    private const int OurRuns = 21;
    private const int RivalRuns = 3;

    public static void Print()
    {
        MarkdownTable.Start(
            "Whole runs, in nanoseconds per evaluation",
            "Run", "Bare loop", "Ours", "NSGA-II", "MOEA/D", "NSPSO", "Against the fastest", "Against NSGA-II");
        var adaptive = new SolverOptions { MaxEvaluations = Budget };
        Row("`Adaptive`, ZDT1", Benchmarks.Get("ZDT1"), adaptive);
        Row("`Paper`, ZDT1", Benchmarks.Get("ZDT1"), new SolverOptions { Algorithm = Algorithm.Paper });
        foreach (int objectives in (int[])[3, 5, 10])
        {
            Row($"`Adaptive`, DTLZ2, {objectives} objectives", Benchmarks.Get("DTLZ2", objectives: objectives),
                adaptive);
        }

        MarkdownTable.End(
            $"Medians of {OurRuns} runs of ours and {RivalRuns} of each rival, on one thread, after warm-up.");
    }

    private static void Row(string label, Benchmark benchmark, SolverOptions options)
    {
        var bare = new BareLoop<IProblem>(benchmark.Problem);
        Timing.Warm(() => bare.Run(1000));
        double limit = Timing.Median(OurRuns, _ => bare.Run(Budget));
        Timing.Warm(() => benchmark.Solve(options));
        double ours = Timing.Median(OurRuns, seed => benchmark.Solve(options with { Seed = seed }).Evaluations);
        double[] rivals =
            [.. Enum.GetValues<Rival>().Select(rival => PagmoDriver.Time(benchmark, rival, Budget, RivalRuns).Median)];
        MarkdownTable.Row(
        [
            label, $"{limit:N0}", $"{ours:N0}", .. rivals.Select(time => $"{time:N0}"),
            $"{rivals.Min() / ours:F1}×", $"{rivals[(int)Rival.Nsga2] / ours:F1}×",
        ]);
    }
}
