using System.Diagnostics;
using MOoFA.Problems;

namespace MOoFA.Performance;

internal static class Embedding
{
    public static void Print()
    {
        MarkdownTable.Start("Embedding", "Measure", "Result");
        Reuse("ZDT1 with 4 variables", new Zdt1.Problem(new Size(4)));
        Reuse("the welded beam", default(WeldedBeam.Problem));
        SteadyState();
        Threads();
        MarkdownTable.End("A reused solver is reset, run and read, 1,001 times; the median is given.");
    }

    private static void Reuse<TProblem>(string label, TProblem problem)
        where TProblem : struct, IProblem
    {
        var solver = Solver.Create(problem, new SolverOptions { MaxEvaluations = 1000 });
        long Again(int seed)
        {
            solver.Reset(seed);
            solver.Run();
            return Math.Sign(solver.Front.Count);
        }

        Timing.Warm(() => Again(0));
        double time = Timing.Median(1001, Again);
        long bytes = Timing.Allocated(() => Again(2000));
        MarkdownTable.Row($"A reused solver, 1,000 evaluations of {label}", $"{time / 1e6:F2} ms, {bytes} bytes");
    }

    private static void SteadyState()
    {
        var solver =
            Solver.Create(default(DeclaredZdt1.Problem), new SolverOptions { MaxEvaluations = 1_000_000, Seed = 1 });
        solver.Step();
        MarkdownTable.Row("A million evaluations of ZDT1, after the first iteration",
            $"{Timing.Allocated(() => solver.Run())} bytes");
    }

    private static void Threads()
    {
        double Time(int threads) => Timing.Median(3, seed =>
            Solver.Solve(default(Busy), new SolverOptions { MaxEvaluations = 1000, Seed = seed, Parallelism = threads })
                .Evaluations);
        MarkdownTable.Row(
            "Two threads against one, on an objective that computes for 1 ms", $"{Time(1) / Time(2):F2}×");
    }

    private readonly struct Busy : IProblem
    {
        public ProblemDefinition Describe() => default(HandZdt1).Describe();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalMilliseconds < 1;)
            {
                default(HandZdt1).Evaluate(variables, objectives, constraints);
            }

            default(HandZdt1).Evaluate(variables, objectives, constraints);
        }
    }
}
