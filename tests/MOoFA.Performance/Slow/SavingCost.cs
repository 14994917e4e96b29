using System.Diagnostics;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>What saving after every evaluation costs, by the length of the log.</summary>
internal static class SavingCost
{
    private const int Saves = 500;

    public static void Print()
    {
        MarkdownTable.Start(
            "A save after every evaluation", "Log's length", "Whole file, kB", "Written per save, kB", "ms per save");
        DirectoryInfo folder = Directory.CreateTempSubdirectory("moofa-");
        foreach (int length in new[] { 500, 5000, 50_000 })
        {
            string path = Path.Combine(folder.FullName, $"{length}");
            IProblem problem = Benchmarks.Get("ZDT1").Problem;
            var options = new SolverOptions
            {
                Seed = 1,
                MaxEvaluations = length,
                PopulationSize = 16,
                MaxFrontSize = 20,
                KeepLog = true,
                CheckpointPath = path,
            };
            Solver.Solve(problem, options);
            Solver<IProblem, Design> solver =
                Solver.Create(
                    problem, options with { MaxEvaluations = length + Saves + 3, CheckpointInterval = TimeSpan.Zero });
            solver.Step(TimeSpan.Zero);
            long whole = new FileInfo(path).Length, size = whole, written = 0, start = Stopwatch.GetTimestamp();
            for (int save = 0; save < Saves; save++)
            {
                solver.Step(TimeSpan.Zero);
                long grown = new FileInfo(path).Length;
                (written, size) = (written + (grown > size ? grown - size : grown), grown);
            }

            MarkdownTable.Row(
                $"{length:N0}", $"{whole / 1e3:N0}", $"{written / 1e3 / Saves:F0}",
                $"{Stopwatch.GetElapsedTime(start).TotalMilliseconds / Saves:F1}");
            solver.Solve();
        }

        folder.Delete(recursive: true);
        MarkdownTable.End(
            $"ZDT1 with 16 fireflies and a front of 20; means of {Saves} saves, whole rewrites included.");
    }
}
