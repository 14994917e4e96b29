namespace MOoFA.Tests.Solving;

public class EdgeCaseTests
{
    [Theory, EveryScenario]
    public void A_front_is_sorted_distinct_non_dominated_and_true_to_the_problem(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm);
        SolverResult result = scenario.CreateSolver().Solve();
        result.AssertSound(scenario.Problem);
        Assert.True(result.IsFeasible);
        Assert.InRange(result.Designs.Count, 2, 20);
    }

    [Theory]
    [InlineData(nameof(Valley))]
    [InlineData(nameof(Hyperdome))]
    [InlineData(nameof(Tank))]
    public void Below_its_cap_the_default_front_is_the_best_of_all_that_was_evaluated(string name)
    {
        IProblem problem = new Scenario(name, Algorithm.Adaptive).Problem;
        var spy = new Spy(problem);
        Solver.Solve(spy, Runs.Options()).AssertIsBestOf(problem, spy.Points);
    }

    [Theory, EveryAlgorithm]
    public void A_variable_with_equal_bounds_stays_there(Algorithm algorithm)
    {
        var spy = new Spy(default(Pinned.Problem));
        SolverResult result = Solver.Solve(spy, Runs.Options(algorithm));
        Assert.All(spy.Points, point => Assert.Equal([2.5, 3, 0.1], point[1..4]));
        Assert.Equal(0, result.FailedEvaluations);
        result.AssertSound(spy);
    }

    [Theory, EveryAlgorithm]
    public void A_problem_whose_variables_are_all_fixed_takes_one_evaluation(Algorithm algorithm)
    {
        var problem = new Formula(new ProblemBuilder("Fixed").Real("x", 2, 2).Whole("n", 5, 5).Minimize("F", 2), x => x);
        SolverResult result = Solver.Solve(problem, Runs.Options(algorithm));
        Assert.Equal((1, StopReason.Exhausted), (result.Evaluations, result.StopReason));
        Assert.Equal([2, 5, 2, 5], Digest.Row(Assert.Single(result.Designs)));
    }

    [Theory, EveryAlgorithm]
    public void No_value_leaves_a_log_range_or_the_widest_bounds(Algorithm algorithm)
    {
        foreach (IProblem problem in new IProblem[] { default(Extreme.Problem), default(Vast.Problem) })
        {
            var spy = new Spy(problem);
            SolverResult result = Solver.Solve(spy, Runs.Options(algorithm));
            Assert.All(spy.Points.SelectMany(point => point.Zip(result.Definition.Variables)), pair =>
                Assert.InRange(pair.First, pair.Second.Lower, pair.Second.Upper));
            Assert.Equal(0, result.FailedEvaluations);
            Assert.True(result.Designs.Count > 2);
            result.AssertSound(problem);
        }
    }

    [Theory, EveryAlgorithm]
    public void A_constant_objective_leaves_the_best_point_of_the_other(Algorithm algorithm)
    {
        SolverResult<Level.Solution> result = Level.Solve(Runs.Options(algorithm));
        Assert.InRange(Assert.Single(result.Front).Bowl, 0, 1e-4);
        Assert.Equal(result.Front[0], result.Knee());
    }

    [Theory, EveryAlgorithm]
    public void Neither_a_factor_of_a_trillion_nor_a_direction_changes_how_good_the_front_is(Algorithm algorithm)
    {
        double plain = MedianOverSeeds(options => Valley.Solve(options).ValleyScore());
        double lopsided = MedianOverSeeds(options =>
            FrontChecks.ValleyScore(Lopsided.Solve(options).Front.Select(point => (point.Width / 1e12, -point.Depth))));
        Assert.InRange(plain, 0.5, 1);
        Assert.InRange(lopsided, plain - (algorithm == Algorithm.Adaptive ? 0.01 : 0.1), 1);

        double MedianOverSeeds(Func<SolverOptions, double> score) =>
            Enumerable.Range(1, 5).Select(seed => score(Runs.Options(algorithm, 1000) with { Seed = seed })).Order()
                .ElementAt(2);
    }

    [Theory, EveryAlgorithm]
    public void One_objective_gives_a_front_of_one_point(Algorithm algorithm)
    {
        var problem = new Formula(new ProblemBuilder("Hill").Real("x", -5, 5).Maximize("F"), x => [-Math.Abs(x[0] - 2)]);
        Assert.Equal(2, Assert.Single(Solver.Solve(problem, Runs.Options(algorithm)).Front).Variables[0], 0.05);
    }

    [Theory, EveryAlgorithm]
    public void With_no_feasible_point_the_least_violating_one_is_returned(Algorithm algorithm)
    {
        var spy = new Spy(default(Impossible.Problem));
        SolverResult result = Solver.Solve(spy, Runs.Options(algorithm));
        Assert.False(result.IsFeasible);
        double least = spy.Points.Min(point => 1 + Math.Abs(point[0] - 0.4));
        Assert.Equal(least, Assert.Single(result.Designs).Constraints[0], 1e-15);
        Assert.InRange(least, 1, 1.01);
    }

    [Theory, EveryAlgorithm]
    public void An_infeasible_point_that_dominates_the_feasible_ones_is_never_on_the_front(Algorithm algorithm)
    {
        SolverResult<Fenced.Solution> result = Fenced.Solve(Runs.Options(algorithm) with { StartingPoints = [[0, 0]] });
        Assert.True(result.IsFeasible);
        Assert.All(result.Front, point => Assert.True(point.X + point.Y >= 1));
    }

    [Theory, EveryAlgorithm]
    public void The_same_objectives_found_a_thousand_times_are_one_member(Algorithm algorithm)
    {
        foreach (int objectives in new[] { 2, 3 })
        {
            var problem = new Formula(
                new ProblemBuilder("Flat").Real("x", 0, 1).Minimize("F", objectives),
                x => [.. Enumerable.Repeat(x[0] < 0.5 ? 0.0 : -0.0, objectives)]);
            double[][] starts = [.. Enumerable.Range(0, 1000).Select(i => new[] { i / 1000.0 })];
            SolverResult result = Solver.Solve(problem, Runs.Options(algorithm, 1200) with { StartingPoints = starts });
            Assert.InRange(result.Evaluations, 1000, 1200);
            Assert.Single(result.Designs);
        }
    }

    [Theory, EveryAlgorithm]
    public void A_front_thinned_to_two_points_keeps_both_extremes(Algorithm algorithm)
    {
        double[][] ends = [[0, 0.3, 0.3, 0.3], [1, 0.3, 0.3, 0.3]];
        SolverOptions options = Runs.Options(algorithm) with { StartingPoints = ends };
        Assert.Equal([0, 1], Valley.Solve(options).Thin(2).Select(point => point.Width));
        Assert.Equal([0, 1], Valley.Solve(options with { MaxFrontSize = 2 }).Front.Select(point => point.Width));
    }

    [Theory, EveryAlgorithm]
    public void A_budget_is_never_exceeded(Algorithm algorithm)
    {
        var cases =
            from budget in new[] { 1, 7, 105 }
            from starts in new[] { 0, 3, 200 }
            from threads in new[] { 1, 3 }
            select (budget, starts, threads);
        foreach ((int budget, int starts, int threads) in cases)
        {
            var spy = Spy.OnValley();
            SolverResult result = Solver.Solve(spy, new SolverOptions
            {
                Algorithm = algorithm,
                Seed = 1,
                MaxEvaluations = budget,
                Parallelism = threads,
                StartingPoints = [.. Enumerable.Range(0, starts).Select(i => new[] { 0.5, 0.5, 0.5, i / 200.0 })],
            });
            Assert.Equal((budget, budget, StopReason.MaxEvaluations), (spy.Calls, result.Evaluations, result.StopReason));
            result.AssertSound(spy);
        }
    }

    [Theory, EveryAlgorithm]
    public void A_space_of_eight_points_ends_after_eight_evaluations_with_the_exact_front(Algorithm algorithm)
    {
        SolverResult<EightPoints.Solution> result =
            EightPoints.Solve(new() { Algorithm = algorithm, Seed = 1, MaxEvaluations = 25_000 });
        Assert.Equal((8, StopReason.Exhausted), (result.Evaluations, result.StopReason));
        Assert.Equal([(0, 0), (1, 5), (3, 6), (5, 8), (7, 9)], result.Front.Select(point => (point.Weight, point.Worth)));
    }

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    [InlineData(Algorithm.PaperRank)]
    public void A_long_run_takes_no_more_memory_than_its_front(Algorithm algorithm)
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(Runs.Options(algorithm, 30_000) with { MaxFrontSize = 20 });
        solver.Step(30);
        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Run()));
        Assert.Equal(30_000, solver.Progress.Evaluations);
        Assert.InRange(solver.GetResult().History.Count, 10, 48);
    }
}
