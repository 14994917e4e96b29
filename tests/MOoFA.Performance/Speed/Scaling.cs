using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class Scaling
{
    public static void Print()
    {
        Table("evaluations", [10_000, 100_000, 1_000_000, 10_000_000], budget => (30, budget));
        Table("variables", [30, 300, 3_000], variables => (variables, 100_000));
    }

    private static void Table(string what, int[] sizes, Func<int, (int Variables, int Budget)> setUp)
    {
        MarkdownTable.Start(
            $"Ten times the {what}, on ZDT1", $"Number of {what}", "Time against the row above", "Allocated");
        double? previous = null;
        foreach (int size in sizes)
        {
            (int variables, int budget) = setUp(size);
            Benchmark benchmark = Benchmarks.Get("ZDT1", variables);
            var options = new SolverOptions { MaxEvaluations = budget, Seed = 0 };
            Timing.Warm(() => benchmark.Solve(options with { MaxEvaluations = 10_000 }));

            // Solvers of our own give nothing back, so a few empty the buffer pool and the next is counted in full.
            _ = Enumerable.Range(0, 4).Select(_ => Solver.Create(benchmark.Problem, options)).ToArray();
            long bytes = Timing.Allocated(() => Solver.Create(benchmark.Problem, options).Solve());
            int repeats = (long)budget * variables > 100_000_000 ? 3 : 15;
            double time =
                budget * Timing.Median(repeats, seed => benchmark.Solve(options with { Seed = seed }).Evaluations);
            MarkdownTable.Row($"{size:N0}", previous is null ? "" : $"{time / previous:F1}×", $"{bytes / 1e6:F1} MB");
            previous = time;
        }

        MarkdownTable.End("Allocated is all that a new solver and its result take, with the buffer pool empty.");
    }
}
