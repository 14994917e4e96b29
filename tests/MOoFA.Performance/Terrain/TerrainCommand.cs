using System.CommandLine;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Problems whose optima are known: loose bounds, narrow valleys, local optima.</summary>
internal static class TerrainCommand
{
    private const int LongBudget = 200_000;
    private const int LongestBudget = 1_000_000;

    private static readonly OrderedDictionary<string, Action<int[]>> Sections = new()
    {
        ["loose"] = seeds => PrintShares("Loose bounds", Terrains.Loose, Contest.UsualBudget, seeds),
        ["single"] = PrintSingle,
        ["long"] = seeds => PrintShares("A long budget", Terrains.Rugged, LongBudget, seeds),
        ["longest"] = PrintLongest,
    };

    public static Command Create()
    {
        var sections = new Argument<string[]>("sections") { Description = "The tables to print; all by default." };
        sections.AcceptOnlyFromAmong([.. Sections.Keys]);
        var command = new Command("terrain", "Prints Markdown tables on loose bounds and long budgets.") { sections };
        command.SetAction(given =>
        {
            string[] chosen = given.GetValue(sections) ?? [];
            foreach (string section in chosen.Length > 0 ? chosen : [.. Sections.Keys])
            {
                Sections[section]([.. Enumerable.Range(1, Contest.UsualSeeds)]);
            }
        });
        return command;
    }

    private static void PrintShares(string title, Terrain[] terrains, int budget, int[] seeds)
    {
        Start(title, budget, seeds, "Runs at 0.99");
        foreach (Terrain terrain in terrains)
        {
            double[] shares = Array.ConvertAll(seeds, seed => terrain.Score(seed, budget));
            Row(terrain.Name, terrain.Variables, shares, shares.Min(), "F4", shares.Count(share => share >= 0.99));
        }

        MarkdownTable.End("The share of the best front's hypervolume. Each seed has its own optimum and rotation.");
    }

    private static void PrintSingle(int[] seeds)
    {
        Start("One objective", Contest.UsualBudget, seeds, "Runs below 1e-6");
        foreach (Terrain terrain in Terrains.Rugged.Select(terrain => terrain with { Objectives = 1 }))
        {
            double[] values = Array.ConvertAll(seeds, seed => terrain.Score(seed, Contest.UsualBudget));
            Row(terrain.Name, terrain.Variables, values, values.Max(), "0.0e+0", values.Count(value => value < 1e-6));
        }

        MarkdownTable.End("The least value found. The optimum is 0.");
    }

    private static void PrintLongest(int[] seeds)
    {
        Start("Local fronts in rotated coordinates", LongestBudget, seeds, "Runs above 0");
        Benchmark benchmark = Benchmarks.Get("ZDT4-rotated");
        var scorer = new Scorer(benchmark);
        double[] volumes = Array.ConvertAll(
            seeds,
            seed => scorer.Of(benchmark.Solve(new() { Seed = seed, MaxEvaluations = LongestBudget })).Hypervolume);
        int scoring = volumes.Count(volume => volume > 0);
        Row(benchmark.Name, benchmark.Definition.Variables.Count, volumes, volumes.Min(), "F4", scoring);
        MarkdownTable.End($"Hypervolume. The true front has {scorer.Of(benchmark.ReferenceFront()).Hypervolume:F3}.");
    }

    private static void Start(string title, int budget, int[] seeds, string counted) => MarkdownTable.Start(
        $"{title}: {budget:N0} evaluations, seeds 1 to {seeds.Length}",
        "Problem", "Variables", "Median", "Worst", counted);

    private static void Row(string name, int variables, double[] scores, double worst, string format, int counted) =>
        MarkdownTable.Row(
            name,
            $"{variables}",
            Summary.Of(scores).Median.ToString(format, null),
            worst.ToString(format, null),
            $"{counted} of {scores.Length}");
}
