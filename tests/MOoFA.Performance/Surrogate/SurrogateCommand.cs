using System.CommandLine;
using System.Diagnostics;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>The figures of docs/surrogate.md.</summary>
internal static class SurrogateCommand
{
    private const int FewEvaluations = 40;

    private static readonly OrderedDictionary<string, Action<Plan>> Sections = new()
    {
        ["few"] = PrintFew,
        ["catalog"] = plan => AgainstAdaptive.Print(plan.Problems, plan.Budgets, plan.Seeds),
        ["speed"] = _ => PrintSpeed(),
    };

    public static Command Create()
    {
        var sections = new Argument<string[]>("sections") { Description = "The tables to print; all by default." };
        sections.AcceptOnlyFromAmong([.. Sections.Keys]);
        var seeds = new Option<int>("--seeds") { DefaultValueFactory = _ => Contest.UsualSeeds };
        var problems = new Option<string[]>("--problems") { AllowMultipleArgumentsPerToken = true };
        var budgets = new Option<int[]>("--budgets")
        {
            AllowMultipleArgumentsPerToken = true,
            DefaultValueFactory = _ => [FewEvaluations, 100, 300],
        };
        var command = new Command("surrogate", "Prints Markdown tables on Algorithm.Surrogate.")
        {
            sections, seeds, problems, budgets,
        };
        command.SetAction(given =>
        {
            var plan = new Plan(
                given.GetValue(problems) is { Length: > 0 } names
                    ? [.. names.Select(name => Benchmarks.Get(name))]
                    : [.. Benchmarks.All.Where(benchmark => benchmark.Definition.Variables.Count <= 30)],
                given.GetValue(budgets)!,
                [.. Enumerable.Range(1, Math.Max(1, given.GetValue(seeds)))]);
            foreach (string section in given.GetValue(sections) is { Length: > 0 } chosen ? chosen : [.. Sections.Keys])
            {
                Sections[section](plan);
            }
        });
        return command;
    }

    public static SolverOptions Options(int seed, int budget, Algorithm algorithm = Algorithm.Surrogate) =>
        new() { Algorithm = algorithm, Seed = seed, MaxEvaluations = budget };

    private static void PrintFew(Plan plan)
    {
        MarkdownTable.Start(
            $"{FewEvaluations} evaluations", "Problem", "`Adaptive`", "`Surrogate`", "Worst", "In batches of 8");
        Row(Benchmarks.Get("BraninCurrin"), [18, 6], 59.360);
        Row(Benchmarks.Get("DTLZ2", 6, 2), [1.1, 1.1], 0.4246);
        Row(Benchmarks.Get("VehicleSafety"), [1864.72022, 11.81993945, 0.2903999384], 246.816);
        MarkdownTable.End($"Shares of the best hypervolume: medians of {plan.Seeds.Length} seeds, and the worst seed.");

        void Row(Benchmark benchmark, double[] reference, double best)
        {
            double[] Shares(Func<int, SolverOptions> options) => Array.ConvertAll(
                plan.Seeds,
                seed => Indicators.Hypervolume(PointSet.From(benchmark.Solve(options(seed))), reference) / best);

            double[] shares = Shares(seed => Options(seed, FewEvaluations));
            MarkdownTable.Row(
                Suite.Label(benchmark),
                $"{Summary.Of(Shares(seed => Options(seed, FewEvaluations, Algorithm.Adaptive))).Median:F3}",
                $"{Summary.Of(shares).Median:F3}",
                $"{shares.Min():F3}",
                $"{Summary.Of(Shares(seed => Options(seed, FewEvaluations) with { PopulationSize = 8 })).Median:F3}");
        }
    }

    private static void PrintSpeed()
    {
        MarkdownTable.Start(
            "Choosing a point", "Problem", "Variables", "Outputs", "Evaluations", "Mean, ms", "Longest, ms");
        Benchmarks.Get("OSY").Solve(Options(1, 100));
        foreach ((string name, int? variables, int budget) in new (string, int?, int)[]
        {
            ("BraninCurrin", null, 40), ("VehicleSafety", null, 40), ("OSY", null, 40), ("ZDT1-rotated", 30, 40),
            ("ZDT1-rotated", 30, 500), ("DTLZ2", 30, 500),
        })
        {
            Benchmark benchmark = Benchmarks.Get(name, variables);
            Solver<IProblem, Design> solver = Solver.Create(benchmark.Problem, Options(1, budget));
            List<double> times = [];
            while (!solver.IsFinished)
            {
                TimeSpan before = Environment.CpuUsage.TotalTime;
                solver.Step(TimeSpan.Zero);
                times.Add((Environment.CpuUsage.TotalTime - before).TotalMilliseconds);
            }

            ProblemDefinition definition = benchmark.Definition;
            MarkdownTable.Row(
                name, $"{definition.Variables.Count}", $"{definition.Objectives.Count + definition.Constraints.Count}",
                $"{budget}", $"{times.TakeLast(budget / 4).Average():F1}", $"{times.Max():F0}");
        }

        using var process = Process.GetCurrentProcess();
        MarkdownTable.End(
            "Processor time: the mean over a run's last quarter, and the longest in all of it. "
            + $"The process's memory peaked at {process.PeakWorkingSet64 / 1e6:F0} MB.");
    }

    private sealed record Plan(Benchmark[] Problems, int[] Budgets, int[] Seeds);
}
