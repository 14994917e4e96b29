namespace MOoFA.Analysis.Tests;

public class StudyTests
{
    private static readonly double[][] TrueFront =
        [.. Enumerable.Range(0, 201).Select(i => new[] { i / 200.0, i / 200.0 })];

    private static readonly Study Budgets = new()
    {
        Problems = [Problem("known", default, TrueFront), Problem("pooled", default)],
        Algorithms = [Budget("middling", 100), Budget("long", 3_000), Budget("short", 4), Budget("same", 100)],
        Seeds = 8,
    };

    [Theory]
    [InlineData(Indicator.Hypervolume)]
    [InlineData(Indicator.Igd)]
    [InlineData(Indicator.IgdPlus)]
    [InlineData(Indicator.Epsilon)]
    public void Verdicts_follow_the_indicators_direction(Indicator indicator)
    {
        StudyResult result = (Budgets with { Indicator = indicator }).Run();

        Verdict[] each = [Verdict.None, Verdict.Better, Verdict.Worse, Verdict.Inconclusive];
        Assert.True(result.IsComplete);
        Assert.Equal([.. each, .. each], result.Rows.Select(row => row.Verdict));
        Assert.Equal(
            Statistics.Holm(result.Rows.Select(row => row.PValue).OfType<double>()),
            result.Rows.Select(row => row.AdjustedPValue).OfType<double>());
    }

    [Fact]
    public void A_score_is_the_indicator_of_that_seeds_normalised_front_on_any_number_of_threads()
    {
        Study study = Budgets with { FirstSeed = 40, Seeds = 3 };
        PointSet front = Solver.Solve(default(Diagonal), new SolverOptions { Seed = 42, MaxEvaluations = 100 });

        StudyRun[] serial = [.. (study with { Parallelism = 1 }).Run().Rows.SelectMany(row => row.Runs)];
        StudyRun[] parallel = [.. (study with { Parallelism = 4 }).Run().Rows.SelectMany(row => row.Runs)];

        Assert.Equal((42, 100, front.Count), (serial[2].Seed, serial[2].Evaluations, serial[2].FrontSize));
        Assert.Equal(Indicators.Hypervolume(front, -0.1, 1.1), serial[2].Score, 12);
        Assert.Equal(serial.Select(run => run.Score), parallel.Select(run => run.Score));
    }

    [Fact]
    public void Infeasible_and_broken_runs_score_the_worst_and_the_rest_are_kept()
    {
        IReadOnlyList<StudyRow> rows = new Study
        {
            Problems =
            [
                Problem("infeasible", new() { Infeasible = true }),
                Problem("broken", new() { Throws = true }),
                Problem("sound", default),
            ],
            Algorithms = [Budget("only", 100)],
            Indicator = Indicator.Igd,
        }.Run().Rows;

        Assert.Equal([false, false, true], rows.Select(row => double.IsFinite(row.Scores.Median)));
        Assert.All(rows[1].Runs, run => Assert.Equal("Broken.", run.Error?.InnerException?.Message));
    }

    [Fact]
    public void Cancellation_keeps_the_finished_runs()
    {
        using var source = new CancellationTokenSource();
        var problem = new StudyProblem("stopped", (options, token) =>
        {
            if (options.Seed == 4)
            {
                source.Cancel();
            }

            return Solver.Solve(default(Diagonal), options, token);
        });

        StudyResult result = (Budgets with { Problems = [problem], Parallelism = 1 }).Run(source.Token);

        Assert.False(result.IsComplete);
        Assert.Equal([1, 2, 3], Assert.Single(result.Rows).Runs.Select(run => run.Seed));
    }

    [Fact]
    public void Mistakes_are_named()
    {
        static string Fault(Study study) => Assert.ThrowsAny<ArgumentException>(() => study.Run()).Message;

        Assert.Contains("'a' twice", Fault(Budgets with { Algorithms = [Budget("a", 10), Budget("a", 20)] }));
        Assert.Contains("Problems needs at least one", Fault(Budgets with { Problems = [] }));
        Assert.Contains("limit", Fault(Budgets with { Seeds = int.MaxValue }));
        Assert.Contains("Seeds", Fault(Budgets with { Seeds = 0 }));
        Assert.Contains("MaxEvaluations", Fault(Budgets with { Algorithms = [Budget("a", -1)] }));
        Assert.Contains(
            "CheckpointPath", Fault(Budgets with { Algorithms = [new("a", new() { CheckpointPath = "run" })] }));
    }

    private static StudyProblem Problem(string name, Diagonal problem, PointSet? front = null) =>
        new(name, (options, token) => Solver.Solve(problem, options, token), front);

    private static StudyAlgorithm Budget(string name, int evaluations) =>
        new(name, new() { MaxEvaluations = evaluations });
}
