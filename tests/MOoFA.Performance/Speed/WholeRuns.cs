using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class WholeRuns
{
    private const int Budget = 100_000;
    private const int Rounds = 3;
    private const int OurRuns = 9;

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
            $"Medians of {Rounds} rounds, each of {OurRuns} runs of ours and one of each rival, after warm-up.");
    }

    private static void Row(string label, Benchmark benchmark, SolverOptions options)
    {
        var bare = new BareLoop<IProblem>(benchmark.Problem);
        Timing.Warm(() => bare.Run(1000));
        Timing.Warm(() => benchmark.Solve(options));

        // The sides take turns, so that a slow spell of the machine does not fall on one of them alone.
        double[][] rounds =
        [
            .. Enumerable.Range(0, Rounds).Select(double[] (round) =>
            [
                Timing.Median(OurRuns, _ => bare.Run(Budget)),
                Timing.Median(
                    OurRuns, run => benchmark.Solve(options with { Seed = (round * OurRuns) + run }).Evaluations),
                .. Enum.GetValues<Rival>().Select(rival => PagmoDriver.Time(benchmark, rival, Budget, runs: 1).Median),
            ]),
        ];
        double[] medians = [.. rounds[0].Select((_, side) => Summary.Of(rounds.Select(times => times[side])).Median)];
        (double limit, double ours, double[] rivals) = (medians[0], medians[1], medians[2..]);
        MarkdownTable.Row(
        [
            label, $"{limit:N0}", $"{ours:N0}", .. rivals.Select(time => $"{time:N0}"),
            $"{rivals.Min() / ours:F1}×", $"{rivals[(int)Rival.Nsga2] / ours:F1}×",
        ]);
    }
}
