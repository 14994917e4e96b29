using MOoFA.Analysis;

namespace MOoFA.Problems.Tests;

public class PaperTablesTests
{
    [Theory]
    [InlineData("ZDT1", Algorithm.Paper, 50, 100, null)]
    [InlineData("zdt4", Algorithm.PaperRank, 100, 500, null)]
    [InlineData("SCH", Algorithm.PaperDominated, 100, 500, null)]
    [InlineData("ZDT1", Algorithm.Adaptive, null, null, 122_550)]
    [InlineData("ZDT4", Algorithm.Adaptive, null, null, 2_475_100)]
    public void Settings_are_the_papers(
        string problem, Algorithm algorithm, int? size, int? iterations, int? evaluations)
    {
        SolverOptions options = PaperTables.OptionsFor(problem, algorithm);
        Assert.Equal(
            (algorithm, size, iterations, evaluations),
            (options.Algorithm, options.PopulationSize, options.MaxIterations, (int?)options.MaxEvaluations));
    }

    [Fact]
    public void Rows_hold_equal_budgets_the_best_run_and_the_published_figures()
    {
        var tables =
            new PaperTables { Problems = ["sch"], Algorithms = [Algorithm.Paper, Algorithm.Adaptive], Seeds = 3 };
        PointSet reference = Benchmarks.Get("SCH").ReferenceFront(500);

        IReadOnlyList<PaperRow> rows = tables.Run();

        Assert.Equal([("MOoFA", 5.40e-3), ("Adaptive", null)], rows.Select(row => (row.Label, row.Published?.Gd1)));
        Assert.All(rows, row =>
        {
            Assert.Equal((3, 0, 122_550.0), (row.Runs, row.FailedRuns, row.Evaluations.Mean));
            Assert.Equal(row.Gd2.Minimum, Indicators.Gd(row.Best, reference, p: 2));

            // Points on the front lie a quarter of the spacing from the nearest sample: 6.49 / 499 / 4.
            Assert.Equal(3.25e-3, row.Gd1.Median, 2e-4);
            Assert.InRange(row.DenseGd1.Median, 0, 1e-4);
        });
    }

    [Fact]
    public void Runs_that_miss_the_front_are_counted_as_failed()
    {
        var tables = new PaperTables { Problems = ["ZDT6-rotated"], Algorithms = [Algorithm.Paper], Seeds = 2 };
        Assert.Equal(2, Assert.Single(tables.Run()).FailedRuns);
    }

    [Fact]
    public void Cancellation_keeps_the_finished_runs()
    {
        using var source = new CancellationTokenSource();
        var tables = new PaperTables { Parallelism = 1, Progress = new Canceller(source) };

        PaperRow row = Assert.Single(tables.Run(source.Token));

        Assert.Equal(("SCH", "MOoFA-rank", 1), (row.Problem, row.Label, row.Runs));
    }

    [Fact]
    public void Quoted_figures_belong_to_their_problems()
    {
        Assert.Contains(new PublishedFigures("ZDT3", "NSGA-II", 1.14e-1, null, 1.15e-1, null), PublishedFigures.All);
        Assert.Contains(new PublishedFigures("POL", "PAES", null, null, 3.09e-2, null), PublishedFigures.All);
        Assert.DoesNotContain(PublishedFigures.All, figures => figures is { Algorithm: "DEMO", Problem: "ZDT4" });
    }

    private sealed class Canceller(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value) => source.Cancel();
    }
}
