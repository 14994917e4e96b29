using System.Text.RegularExpressions;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Constraints that stand between the search and the front, or along which the front lies.</summary>
internal static class WallSections
{
    private const int ReferenceSize = 10_000;

    public static void PrintSuite(Contest contest, string family, string pattern)
    {
        MarkdownTable.Start($"{family}: {contest.Describe()}", "Problem", "Median", "Worst", "Runs below 0.5");
        foreach (Benchmark benchmark in contest.Chosen(Suite.Inequality.Where(b => Regex.IsMatch(b.Name, pattern))))
        {
            PointSet best = benchmark.ReferenceFront(ReferenceSize);
            double[] corner = [.. Enumerable.Repeat(1.1, best.ObjectiveCount)];
            double ideal = Indicators.Hypervolume(best.Normalize(best), corner);
            PrintShares(benchmark.Name, contest.Ours(benchmark, result =>
                result.IsFeasible ? Indicators.Hypervolume(PointSet.From(result).Normalize(best), corner) / ideal : 0));
        }

        MarkdownTable.End($"Hypervolume, as a share of that of {ReferenceSize:N0} points of the true front.");
    }

    public static void PrintFenced(Contest contest)
    {
        MarkdownTable.Start(
            $"Fronts along many constraints: {contest.Describe()}", "Problem", "Median", "Worst", "Runs below 0.5");
        foreach ((string name, var draw) in FencedProblems.All)
        {
            PrintShares(name, contest.EachSeed(seed =>
            {
                FencedProblem problem = draw(new Random(seed));
                return problem.ShareOf(Solver.Solve<IProblem>(problem, contest.OptionsFor(seed)));
            }));
        }

        MarkdownTable.End("Hypervolume, as a share of the best front's. Each seed draws another instance.");
    }

    public static void PrintUnsloped(Contest contest)
    {
        MarkdownTable.Start(
            $"Limits without slopes: {contest.Describe()}", "Problem",
            "`bool`", "Excess cut off at 0", "NaN", "Fixed penalty", "Added penalty");
        foreach ((string name, var draw) in UnslopedProblems.All)
        {
            IEnumerable<string> medians = Enum.GetValues<Refusal>().Select(refusal => contest.EachSeed(seed =>
            {
                FencedProblem problem = draw(new Random(seed), refusal);
                return problem.ShareOf(Solver.Solve<IProblem>(problem, contest.OptionsFor(seed)));
            })).Select(shares => $"{Summary.Of(shares).Median:F3}");
            MarkdownTable.Row([name, .. medians]);
        }

        MarkdownTable.End("Median hypervolume, as a share of the best front's. Each seed draws another instance.");
    }

    public static void PrintEnds(Contest contest)
    {
        MarkdownTable.Start(
            $"The welded beam's cheap end: {contest.Describe()}", "Constraints", "Runs over 1% short", "Worst");
        foreach ((string name, IProblem problem) in BeamForms.All)
        {
            double[] shortfalls =
                contest.EachSeed(seed => BeamForms.Shortfall(Solver.Solve(problem, contest.OptionsFor(seed))));
            double worst = 100 * Math.Max(0, shortfalls.Max());
            MarkdownTable.Row(name, $"{shortfalls.Count(share => share > 0.01)}", $"{worst:F2}%");
        }

        MarkdownTable.End($"The cost of the cheapest beam found, over the least possible, {BeamForms.LeastCost}.");
    }

    private static void PrintShares(string name, double[] shares) => MarkdownTable.Row(
        name, $"{Summary.Of(shares).Median:F3}", $"{shares.Min():F3}", $"{shares.Count(share => share < 0.5)}");
}
