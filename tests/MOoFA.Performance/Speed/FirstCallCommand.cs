using System.CommandLine;
using System.Runtime;
using MOoFA.Analysis;

namespace MOoFA.Performance;

internal static class FirstCallCommand
{
    public static Command Create()
    {
        var command = new Command("first-call", "Times the first runs in this process against a warm one.");
        command.SetAction(_ =>
        {
            static double Time() =>
                Timing.Once(() => Math.Sign(DeclaredZdt1.Solve(new SolverOptions { Seed = 1 }).Evaluations)) / 1e6;
            TimeSpan before = JitInfo.GetCompilationTime(currentThread: true);
            double first = Time(),
                compiling = (JitInfo.GetCompilationTime(currentThread: true) - before).TotalMilliseconds;
            double second = Time();

            // Precompiled code goes through two more tiers, which takes longer than one warm-up.
            Timing.Warm(() => Time());
            Timing.Warm(() => Time());
            double warm = Summary.Of(Enumerable.Range(0, 21).Select(_ => Time())).Median;
            MarkdownTable.Start(
                "The default run of ZDT1 in a new process", "First", "Of that, compiling", "Second", "Warm",
                "First ÷ warm");
            MarkdownTable.Row(
                $"{first:F0} ms", $"{compiling:F0} ms", $"{second:F0} ms", $"{warm:F0} ms", $"{first / warm:F1}");
        });
        return command;
    }
}
