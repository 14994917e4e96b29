using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>The surrogate beside <see cref="Algorithm.Adaptive"/> on equal budgets.</summary>
internal static class AgainstAdaptive
{
    // Hypervolume is 0 for both on most of these budgets, so fronts are judged by their distance from the true one.
    private const double Infeasible = 1e9;

    public static void Print(Benchmark[] problems, int[] budgets, int[] seeds)
    {
        MarkdownTable.Start(
            "Beside `Adaptive`", ["Problem", .. budgets.Select(budget => $"{budget}"), "`Adaptive` needs"]);
        int[] ahead = new int[budgets.Length];
        foreach (Benchmark benchmark in problems)
        {
            PointSet truth = benchmark.ReferenceFront(500), scaled = truth.Normalize(truth);
            double Distance(int budget, Algorithm algorithm) => Summary.Of(seeds
                .Select(seed => benchmark.Solve(SurrogateCommand.Options(seed, budget, algorithm)))
                .Select(result => result.IsFeasible
                    ? Indicators.IgdPlus(PointSet.From(result).Normalize(truth), scaled)
                    : Infeasible + Violation(result))).Median;

            List<string> cells = [benchmark.Name];
            double ours = 0;
            for (int b = 0; b < budgets.Length; b++)
            {
                ours = Distance(budgets[b], Algorithm.Surrogate);
                double theirs = Distance(budgets[b], Algorithm.Adaptive);
                ahead[b] += ours < theirs ? 1 : 0;
                cells.Add($"{Show(ours)} {(ours < theirs ? '<' : '≥')} {Show(theirs)}");
            }

            int needed = budgets[^1];
            while (needed < Contest.UsualBudget && Distance(needed, Algorithm.Adaptive) > ours)
            {
                needed += needed / 2;
            }

            MarkdownTable.Row([.. cells, needed < Contest.UsualBudget ? $"{needed:N0}" : "more"]);
        }

        MarkdownTable.Row(["Ahead on", .. ahead.Select(count => $"{count} of {problems.Length}"), ""]);
        MarkdownTable.End(
            $"Median IGD+ of {seeds.Length} seeds, `Surrogate` on the left; in brackets, the violation where no point "
            + $"is feasible. The last column is the budget, up to {Contest.UsualBudget:N0}, at which `Adaptive` "
            + $"matches `Surrogate`'s {budgets[^1]}.");
    }

    private static double Violation(SolverResult result) => result.Definition.Constraints
        .Zip(result.Designs[0].Constraints.ToArray())
        .Sum(pair => Math.Max(0, Math.Max(pair.First.AtLeast - pair.Second, pair.Second - pair.First.AtMost)));

    private static string Show(double distance) =>
        distance < Infeasible / 4 ? $"{distance:G3}" : $"({Math.Max(0, distance - Infeasible):G3})";
}
