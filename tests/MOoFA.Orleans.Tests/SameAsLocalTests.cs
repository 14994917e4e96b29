namespace MOoFA.Orleans.Tests;

public sealed class SameAsLocalTests(SharedCluster shared) : IClassFixture<SharedCluster>
{
    private readonly ClusterEvaluator _cluster = new(shared.Client);

    private SolverOptions Remote => Small with { Evaluator = _cluster };

    [Theory]
    [InlineData(Algorithm.Adaptive)]
    [InlineData(Algorithm.Paper)]
    public async Task A_declared_problem_gives_the_local_front(Algorithm algorithm)
    {
        SolverOptions options = Small with { Algorithm = algorithm, MaxEvaluations = 205 };

        var remote = await Gear.SolveAsync(options with { Evaluator = _cluster });

        AssertSameRun(Gear.Solve(options), remote);
        Assert.Equal(remote.Evaluations, _cluster.Silos.Sum(silo => silo.Evaluations));
    }

    [Fact]
    public async Task Orders_sums_conditions_and_guards_give_the_local_front()
    {
        double[][] points =
        [
            Rota.Problem.Point([0, 2, 1], [Alloy.Brass, Alloy.Steel], [0.5, 0.5], rush: true, vans: 5),
            Rota.Problem.Point([2, 1, 0], [Alloy.Steel, Alloy.Brass], [0.25, 0.75], rush: false, vans: 2),
        ];
        SolverOptions options = Small with { StartingPoints = points, MaxEvaluations = points.Length };

        var remote = await Rota.SolveAsync(3, options with { Evaluator = _cluster });

        AssertSameRun(Rota.Solve(3, options), remote);
        Assert.Equal(2, _cluster.Silos.Sum(silo => silo.Evaluations));
    }

    [Fact]
    public void The_blocking_Solve_works_too() => AssertSameRun(Gear.Solve(Small), Gear.Solve(Remote));

    [Theory]
    [InlineData("hooked", 1)]
    [InlineData("wide", 4)]
    public async Task Hand_written_problems_of_one_type_are_told_apart_by_name(string name, double upper)
    {
        var problem = new Hooked(upper: upper, name: name);

        var remote = await Solver.SolveAsync(problem, Remote);

        Assert.InRange(problem.Calls, 0, 16);
        AssertSameRun(Solver.Solve(problem, Small), remote);
    }

    [Fact]
    public async Task A_context_travels_once_to_each_silo_however_many_batches_and_runs_use_it()
    {
        var targets = new Targets([1, -2, 3]);
        SolverResult local = Fit.Solve(targets, Small);

        // A silo that is slow to answer can miss a whole run.
        do
        {
            AssertSameRun(local, await Fit.SolveAsync(targets, Remote));
            AssertSameRun(local, await Fit.SolveAsync(new Targets([1, -2, 3]), Remote));
        }
        while (_cluster.Silos.Count(silo => silo.Evaluations > 0) < 2);

        Assert.Equal([1, 1], _cluster.Silos.Select(silo => silo.ProblemsSent));
    }

    [Fact]
    public async Task A_context_just_under_the_limit_travels()
    {
        var targets = new Targets([1, 2]) { Ballast = new byte[63 << 20] };

        var remote = await Fit.SolveAsync(targets, Remote with { MaxEvaluations = 16 });

        AssertSameRun(Fit.Solve(targets, Small with { MaxEvaluations = 16 }), remote);
    }

    [Fact]
    public async Task Runs_with_different_contexts_share_an_evaluator_at_once()
    {
        Targets[] all = [new([1, 2]), new([3, 4]), new([0, 1, 2, 3])];

        var results = await Task.WhenAll(all.Select(targets => Fit.SolveAsync(targets, Remote)));

        Assert.All(all.Zip(results), pair => AssertSameRun(Fit.Solve(pair.First, Small), pair.Second));
    }

    [Fact]
    public async Task A_context_changed_in_place_between_steps_reaches_the_silos()
    {
        static SolverResult Run(SolverOptions options)
        {
            double[] values = [1, 2];
            var solver = Fit.CreateSolver(new Targets(values), options);
            solver.Step();
            values[1] = -4;
            return solver.Solve();
        }

        AssertSameRun(Run(Small), await Task.Run(() => Run(Remote)));
    }

    [Fact]
    public async Task A_context_that_cannot_travel_stops_the_run_before_any_evaluation()
    {
        var error =
            await AssertStops(ClusterFault.ContextCannotTravel, Fit.SolveAsync(new Targets([1], Math.Sqrt), Remote));

        Assert.Contains("context.adjust is a System.Func", error.Message);
        Assert.Equal(0, error.Result.Evaluations);
    }

    [Fact]
    public async Task NaN_and_infinity_are_failed_evaluations()
    {
        var remote = await Patchy.SolveAsync(Remote);

        Assert.True(remote.FailedEvaluations > 0);
        AssertSameRun(Patchy.Solve(Small), remote);
    }

    [Fact]
    public async Task An_unwritten_output_is_a_failed_evaluation()
    {
        var remote = await Solver.SolveAsync(default(Forgetful), Remote);

        Assert.True(remote.FailedEvaluations > 0);
        AssertSameRun(Solver.Solve(default(Forgetful), Small), remote);
    }

    [Fact]
    public async Task An_exception_stops_the_run_with_the_variables_and_the_original_exception()
    {
        var error = await Assert.ThrowsAsync<EvaluationException>(() => Brittle.SolveAsync(Remote));

        Assert.True(error.Variables[0] > 0.6);
        MeshException original = Assert.IsType<MeshException>(error.InnerException);
        Assert.Equal((12, "Cell 12 is inverted."), (original.Cell, original.Message));
        Assert.Equal("slow", Assert.IsType<TimeoutException>(original.InnerException).Message);
        Assert.Contains("Brittle.Left", original.StackTrace);
        Assert.All(_cluster.Silos, silo => Assert.Equal(0, silo.LostPoints));
    }

    [Fact]
    public async Task An_exception_can_count_as_a_failure()
    {
        var remote = await Brittle.SolveAsync(Remote with { OnException = ExceptionPolicy.CountAsFailure });

        Assert.True(remote.FailedEvaluations > 0);
        AssertSameRun(Brittle.Solve(Small with { OnException = ExceptionPolicy.CountAsFailure }), remote);
    }

    [Fact]
    public async Task Slots_are_counted_only_where_the_problem_is_registered()
    {
        Assert.Equal(5, await _cluster.CountSlotsAsync<Gear.Problem>());
        Assert.Equal(0, await _cluster.CountSlotsAsync<Versioned.Problem>());
    }
}
