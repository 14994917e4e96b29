using System.CommandLine;
using System.Runtime;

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
            Timing.Warm(() => Time());
            MarkdownTable.Start(
                "The default run of ZDT1 in a new process", "First", "Of that, compiling", "Second", "Warm");
            MarkdownTable.Row($"{first:F0} ms", $"{compiling:F0} ms", $"{second:F0} ms", $"{Time():F0} ms");
        });
        return command;
    }
}
