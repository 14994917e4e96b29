using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Median hypervolumes of all sides, and how often ours is at least the best of the rivals'.</summary>
internal static class HypervolumeSection
{
    public static void Print(Contest contest, IEnumerable<Benchmark> benchmarks, string title)
    {
        MarkdownTable.Start($"{title}: {contest.Describe()}", ["Problem", .. contest.Sides, "Lead", "p", "Our worst"]);
        var medians = new List<(string Problem, double[] Sides)>();
        bool sampled = false;
        foreach (Benchmark benchmark in contest.Chosen(benchmarks))
        {
            double[][] volumes =
                [.. contest.AllSides(benchmark).Select(side => side.Select(score => score.Hypervolume).ToArray())];
            double[] sides = [.. volumes.Select(side => Summary.Of(side).Median)];
            medians.Add((Suite.Label(benchmark), sides));
            sampled |= Scorer.IsSampled(benchmark.Definition.Objectives.Count);
            if (sides.Max() > 0)
            {
                int best = Array.IndexOf(sides, sides[1..].Max(), 1);
                MarkdownTable.Row(
                [
                    medians[^1].Problem,
                    .. sides.Select(median => median == sides.Max() ? $"**{median:F5}**" : $"{median:F5}"),
                    $"{sides[0] - sides[best]:+0.0e+0;-0.0e+0;0}",
                    $"{Statistics.RankSum(volumes[0], volumes[best]).PValue:F3}",
                    $"{volumes[0].Min():F5}",
                ]);
            }
        }

        MarkdownTable.End(
            "Median hypervolume. Lead is ours less the best rival's, and p is their uncorrected rank-sum test."
            + (sampled ? $"\nBeyond four objectives it is estimated from {Scorer.Samples:N0} shared samples." : "")
            + $"\n{Tally(medians)}");
    }

    private static string Tally(List<(string Problem, double[] Sides)> medians)
    {
        var scored = medians.Where(row => row.Sides.Max() > 0).ToList();
        var losses = scored.Where(row => row.Sides[0] < row.Sides.Max()).ToList();
        int wins = scored.Count - losses.Count;
        IEnumerable<string> records = Contest.Rivals.Select((rival, i) =>
            $"{rival.Label()} {scored.Count(row => row.Sides[0] > row.Sides[i + 1])}"
            + $"–{scored.Count(row => row.Sides[0] < row.Sides[i + 1])}");
        double percent = 100.0 * wins / Math.Max(1, scored.Count);
        return $"At least the best of the three on {wins} of {scored.Count} ({percent:F0}%). "
            + $"Behind on: {Names(losses)}.\nWins and losses: {string.Join(", ", records)}.\n"
            + $"Left out because every side's median is 0: {Names(medians.Except(scored))}.";

        static string Names(IEnumerable<(string Problem, double[] Sides)> rows) =>
            string.Join(", ", rows.Select(row => row.Problem).DefaultIfEmpty("none"));
    }
}
