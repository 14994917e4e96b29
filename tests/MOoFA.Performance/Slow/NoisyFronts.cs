using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>How much a front flatters the truth under noise, and how good its designs really are.</summary>
internal static class NoisyFronts
{
    private const int Seeds = 11;
    private const double Deviation = 0.1;
    private const double Target = 0.03;

    public static bool Print()
    {
        MarkdownTable.Start(
            "Noise", "Problem", "Noisy objectives", "Evaluations", "Flattery, undeclared", "Flattery", "Worst seed",
            "Fewest points", "Measurements", "True hypervolume, undeclared", "True hypervolume");
        Benchmark zdt1 = Benchmarks.Get("ZDT1", variables: 10);
        bool isMet = Row(zdt1, 1, 10_000) & Row(zdt1, 2, 10_000) & Row(Benchmarks.Get("ZDT2", variables: 10), 1, 10_000)
            & Row(Benchmarks.Get("DTLZ2"), 3, 10_000);
        Row(zdt1, 1, 1000);
        MarkdownTable.End(
            $"Normal noise of deviation {Deviation}; means of {Seeds} seeds. The target at 10,000 evaluations, "
                + $"flattery below {Target} on at least ten points, is {(isMet ? "met" : "MISSED")}.");
        return isMet;
    }

    private static bool Row(Benchmark benchmark, int noisy, int budget)
    {
        var scorer = new Scorer(benchmark);
        Outcome[] plain = Runs(declared: false), runs = Runs(declared: true);
        (double flattery, int fewest) = (runs.Average(run => run.Flattery), runs.Min(run => run.Points));
        MarkdownTable.Row(
            benchmark.Name, $"{noisy}", $"{budget:N0}", $"{plain.Average(run => run.Flattery):F3}", $"{flattery:F3}",
            $"{runs.Max(run => run.Flattery):F3}", $"{fewest}", $"{runs.Average(run => run.Measurements):F0}",
            $"{plain.Average(run => run.Hypervolume):F3}", $"{runs.Average(run => run.Hypervolume):F3}");
        return flattery < Target && fewest >= 10;

        Outcome[] Runs(bool declared) =>
        [
            .. Enumerable.Range(1, Seeds).Select(seed =>
            {
                var problem = new Shaken(benchmark, noisy, declared, new Random(seed));
                IReadOnlyList<Design> front =
                    Solver.Solve(problem, new() { Seed = seed, MaxEvaluations = budget }).Designs;
                double[][] truth = [.. front.Select(problem.Truth)];
                return new Outcome(
                    front.Select((design, i) => truth[i][^noisy..].Zip(design.Objectives[^noisy..].ToArray())
                        .Average(pair => pair.First - pair.Second)).Average(),
                    front.Count,
                    front.Average(design => design.Measurements),
                    scorer.Of(new PointSet(truth)).Hypervolume);
            }),
        ];
    }

    private sealed record Outcome(double Flattery, int Points, double Measurements, double Hypervolume);

    /// <summary>A benchmark in the unit cube, with noise on its last objectives.</summary>
    private sealed class Shaken(Benchmark benchmark, int noisy, bool declared, Random random) : IProblem
    {
        private readonly int _objectives = benchmark.Definition.Objectives.Count;

        public ProblemDefinition Describe()
        {
            ProblemBuilder builder =
                new ProblemBuilder(benchmark.Name).Reals("x", benchmark.Definition.Variables.Count, [0], [1]);
            for (int k = 0; k < _objectives; k++)
            {
                builder.Minimize($"F{k}");
                builder = declared && k >= _objectives - noisy ? builder.Noisy($"F{k}") : builder;
            }

            return builder.Build();
        }

        public double[] Truth(Design design)
        {
            double[] objectives = new double[_objectives];
            benchmark.Problem.Evaluate(design.Variables, objectives, []);
            return objectives;
        }

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            benchmark.Problem.Evaluate(variables, objectives, constraints);
            foreach (ref double objective in objectives[^noisy..])
            {
                objective += Deviation * Math.Sqrt(-2 * Math.Log(1 - random.NextDouble()))
                    * Math.Cos(2 * Math.PI * random.NextDouble());
            }
        }
    }
}
