namespace MOoFA.Tests.Solving;

public class StopRuleTests
{
    [Theory, EveryAlgorithm]
    public void The_first_budget_to_run_out_stops_the_run(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 100_000) with { MaxIterations = 2, TimeLimit = Runs.Patience };
        SolverResult byIterations = Valley.Solve(options);
        Assert.Equal((2, StopReason.MaxIterations), (byIterations.Iterations, byIterations.StopReason));
        SolverResult byEvaluations = Valley.Solve(options with { MaxEvaluations = 30, MaxIterations = 1000 });
        Assert.Equal((30, StopReason.MaxEvaluations), (byEvaluations.Evaluations, byEvaluations.StopReason));
    }

    [Theory]
    [InlineData(Algorithm.Paper)]
    [InlineData(Algorithm.PaperRank)]
    public void With_no_budget_a_paper_variant_makes_its_published_iterations(Algorithm algorithm)
    {
        SolverResult result = Valley.Solve(new() { Algorithm = algorithm, Seed = 1, PopulationSize = 5 });
        Assert.Equal(
            (100, 5 + (100 * 10), StopReason.MaxIterations), (result.Iterations, result.Evaluations, result.StopReason));
    }

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    [InlineData(Algorithm.PaperRank)]
    public void A_gap_tolerance_stops_the_run_once_no_gap_is_that_wide(Algorithm algorithm)
    {
        SolverResult<Fenced.Solution> result = Fenced.Solve(Runs.Options(algorithm, 50_000) with
        {
            GapTolerance = 0.08,
            StartingPoints = [[0, 1], [1, 0]],
        });
        Assert.Equal(StopReason.GapTolerance, result.StopReason);
        Assert.All(result.Front.Zip(result.Front.Skip(1)), pair =>
            Assert.InRange(Math.Max(pair.Second.A - pair.First.A, pair.First.B - pair.Second.B), 0, 0.08));
    }

    [Fact]
    public void A_front_of_one_point_has_no_gap_to_stop_on() =>
        Assert.Equal(StopReason.MaxEvaluations, Level.Solve(Runs.Options() with { GapTolerance = 1 }).StopReason);

    [Fact]
    public void The_stall_rule_waits_until_the_front_is_good()
    {
        SolverResult result =
            Valley.Solve(Runs.Options(budget: 200_000) with { StallEvaluations = 1000, MaxFrontSize = 500 });
        Assert.Equal(StopReason.Stalled, result.StopReason);
        Assert.InRange(result.ValleyScore(), 0.99, 1);
    }

    [Theory, EveryAlgorithm]
    public void The_stall_rule_ends_a_run_that_cannot_improve_or_cannot_become_feasible(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 100_000) with { StallEvaluations = 400 };
        var steps = new Formula(
            new ProblemBuilder("Steps").Real("x", 0, 1).Minimize("F", 2), x => [Math.Round(x[0]), Math.Round(x[0])]);
        foreach (IProblem problem in new IProblem[] { steps, default(Impossible.Problem) })
        {
            SolverResult result = Solver.Solve(problem, options);
            Assert.Equal(StopReason.Stalled, result.StopReason);
            Assert.InRange(result.Evaluations, algorithm == Algorithm.PaperDominated ? 1 : 400, 5000);
        }
    }

    [Theory, EveryAlgorithm]
    public void The_time_limit_takes_effect_between_evaluations(Algorithm algorithm)
    {
        // The first call alone outlasts the limit.
        var spy = Spy.OnValley((_, _) => Thread.Sleep(30));
        SolverResult result = Solver.Solve(spy, Runs.Options(algorithm) with { TimeLimit = TimeSpan.FromMilliseconds(10) });
        Assert.Equal((1, 1, StopReason.TimeLimit), (spy.Calls, result.Evaluations, result.StopReason));
        Assert.Single(result.Designs);
        Assert.True(result.Elapsed >= TimeSpan.FromMilliseconds(10));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void The_shortest_time_limit_still_gives_a_solution(int threads)
    {
        SolverResult result =
            Valley.Solve(Runs.Options() with { TimeLimit = TimeSpan.FromTicks(1), Parallelism = threads });
        Assert.InRange(result.Evaluations, 1, threads);
        Assert.NotEmpty(result.Designs);
    }

    [Fact]
    public void With_only_time_for_a_budget_the_front_is_good_early_and_the_run_has_no_cap()
    {
        Valley.Problem.Solver solver =
            Valley.CreateSolver(new() { Seed = 1, TimeLimit = TimeSpan.FromDays(1), MaxFrontSize = 500 });
        foreach ((int evaluations, double score) in new[] { (1000, 0.95), (26_000, 0.995) })
        {
            while (solver.Progress.Evaluations < evaluations)
            {
                Assert.True(solver.Step());
            }

            Assert.InRange(solver.GetResult().ValleyScore(), score, 1);
        }
    }

    [Theory, EveryAlgorithm]
    public void Cancelling_takes_effect_between_evaluations_and_the_run_can_go_on(Algorithm algorithm)
    {
        foreach (int call in new[] { 3, 41 })
        {
            using var source = new CancellationTokenSource();
            var spy = Spy.Cancelling(source, call);
            Solver<Spy, Design> solver = Solver.Create(spy, Runs.Options(algorithm));
            SolverResult cancelled = solver.Solve(source.Token);
            Assert.Equal((call, call, StopReason.Cancelled), (spy.Calls, cancelled.Evaluations, cancelled.StopReason));
            cancelled.AssertSound(default(Valley.Problem));
            Assert.False(solver.IsFinished);
            Assert.Equal(Digest.Of(Valley.Solve(Runs.Options(algorithm))), Digest.Of(solver.Solve()));
        }
    }

    [Fact]
    public void The_front_after_cancelling_holds_the_unfinished_batch_too()
    {
        using var source = new CancellationTokenSource();
        var spy = Spy.Cancelling(source, 157);
        Solver.Solve(spy, Runs.Options() with { PopulationSize = 40 }, source.Token).AssertIsBestOf(
            default(Valley.Problem), spy.Points);
    }

    [Fact]
    public void A_run_cancelled_beforehand_has_an_empty_front_that_says_so()
    {
        SolverResult<Valley.Solution> result = Valley.Solve(Runs.Options(), new CancellationToken(canceled: true));
        Assert.Equal((0, StopReason.Cancelled, false), (result.Evaluations, result.StopReason, result.IsFeasible));
        Assert.Empty(result.Front);
        Assert.Empty(result.Thin(3));
        Assert.Contains("empty", Assert.Throws<InvalidOperationException>(() => result.Knee()).Message);
    }
}
