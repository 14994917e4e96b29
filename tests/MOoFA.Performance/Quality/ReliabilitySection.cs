using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>How many runs of each side lose most of the front, or end on a local one.</summary>
internal static class ReliabilitySection
{
    // One end of ZDT2's front, or one edge of DTLZ4's, has an IGD above 0.5. ZDT4's nearest local front has about 0.12.
    private const double CollapsedIgd = 0.1;
    private const double StuckIgd = 0.05;

    public static void Print(Contest contest)
    {
        MarkdownTable.Start(
            $"Runs that fail: {contest.Describe()}", ["Problem", "Failure", .. contest.Sides, "Our worst IGD"]);
        Print(contest, "collapsed", CollapsedIgd, "ZDT2", "DTLZ4");
        Print(contest, "short of the true front", StuckIgd, "ZDT4", "ZDT4-shifted");
        MarkdownTable.End($"Collapsed means IGD above {CollapsedIgd}, and short of the true front above {StuckIgd}.");
    }

    private static void Print(Contest contest, string failure, double limit, params string[] problems)
    {
        foreach (Benchmark benchmark in contest.Chosen(problems.Select(name => Benchmarks.Get(name))))
        {
            Score[][] sides = contest.AllSides(benchmark);
            MarkdownTable.Row(
            [
                benchmark.Name,
                failure,
                .. sides.Select(side => $"{side.Count(score => score.Igd > limit)}"),
                $"{sides[0].Max(score => score.Igd):0.0e+0}",
            ]);
        }
    }
}
