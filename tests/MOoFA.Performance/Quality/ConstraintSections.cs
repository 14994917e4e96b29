using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Performance;

/// <summary>Our fronts beside the true ones, because pagmo's three algorithms take no constraints.</summary>
internal static class ConstraintSections
{
    private const int DenseSize = 100_000;

    public static void PrintInequalities(Contest contest)
    {
        MarkdownTable.Start(
            $"Constrained problems: {contest.Describe()}",
            "Problem", "True front", "Median", "Median shortfall", "Worst shortfall", "Runs within 0.5%");
        bool isFiltered = contest.Filter.ToString().Length > 0;
        foreach (Benchmark benchmark in isFiltered ? contest.Chosen(Suite.Inequality) : Suite.UsualInequality)
        {
            var scorer = new Scorer(benchmark);
            double ideal = scorer.Of(benchmark.ReferenceFront(DenseSize)).Hypervolume;
            double[] volumes = contest.Ours(benchmark, result => scorer.Of(result).Hypervolume);
            var summary = Summary.Of(volumes);
            MarkdownTable.Row(
                benchmark.Name,
                $"{ideal:F5}",
                $"{summary.Median:F5}",
                Shortfall(summary.Median, ideal),
                Shortfall(summary.Minimum, ideal),
                $"{volumes.Count(volume => volume >= 0.995 * ideal)} of {volumes.Length}");
        }

        MarkdownTable.End($"Hypervolume, beside that of {DenseSize:N0} points of the true front.");
    }

    public static void PrintEqualities(Contest contest)
    {
        MarkdownTable.Start(
            $"An equality constraint: {contest.Describe()}",
            "Problem",
            "Feasible runs",
            "Largest residual",
            "Median points",
            "Median IGD",
            "Worst IGD",
            "Median shortfall",
            "Worst shortfall");
        foreach (Benchmark benchmark in contest.Chosen(Suite.Equality))
        {
            var scorer = new Scorer(benchmark);
            double ideal = scorer.Of(benchmark.ReferenceFront(DenseSize)).Hypervolume;
            var runs = contest.Ours(benchmark, result => (
                result.IsFeasible,
                Residual: result.Designs.Max(design => Residual(benchmark, design)),
                PointSet.From(result).Count,
                Score: scorer.Of(result)));
            var igd = Summary.Of(runs.Select(run => run.Score.Igd));
            var volume = Summary.Of(runs.Select(run => run.Score.Hypervolume));
            MarkdownTable.Row(
                benchmark.Name,
                $"{runs.Count(run => run.IsFeasible)} of {runs.Length}",
                $"{runs.Max(run => run.Residual):0.00e+0}",
                $"{Summary.Of(runs.Select(run => (double)run.Count)).Median:F0}",
                $"{igd.Median:0.0e+0}",
                $"{igd.Maximum:0.0e+0}",
                Shortfall(volume.Median, ideal),
                Shortfall(volume.Minimum, ideal));
        }

        MarkdownTable.End(
            "The residual is a returned point's distance from the required value. Shortfall is in hypervolume.");
    }

    private static string Shortfall(double volume, double ideal) => $"{100 * (1 - (volume / ideal)):F3}%";

    /// <summary>Evaluates the design afresh, so that the solver's own record is not what is trusted.</summary>
    private static double Residual(Benchmark benchmark, Design design)
    {
        double[] values = new double[design.Constraints.Length];
        benchmark.Problem.Evaluate(design.Variables, new double[design.Objectives.Length], values);
        return benchmark.Definition.Constraints
            .Zip(
                values,
                (limits, value) => limits.IsEquality ? Math.Abs(value - ((limits.AtLeast + limits.AtMost) / 2)) : 0)
            .Max();
    }
}
