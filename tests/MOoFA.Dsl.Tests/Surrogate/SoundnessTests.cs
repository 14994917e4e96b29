using MOoFA.Kernels;
using MOoFA.Surrogate;
using static MOoFA.Tests.Surrogate.Bowls;

namespace MOoFA.Tests.Surrogate;

public class SoundnessTests
{
    private static readonly Dictionary<string, Func<double[], double[]>> Awkward = new()
    {
        ["flat"] = _ => [1, 1, 0],
        ["one flat"] = x => [0, Of(x)[0], 0],
        ["steps"] = x => [Math.Round(x[0] * 2), Math.Round(2 - x[0] - x[1]), Math.Round(x[2])],
        ["huge"] = x => [double.MaxValue * ((2 * x[0]) - 1), double.MinValue * x[0] * x[1], 1e308 * (x[2] - 0.5)],
        ["tiny"] = x => [.. Of(x).Select(f => f * 1e-310), 1e-320 * x[0]],
        ["hundreds of decades"] = x => [Math.Pow(10, 600 * (x[0] - 0.5)), Math.Pow(10, -300 * x[0] * x[1]), 0],
        ["last digits"] = x => [.. Of(x).Select(f => 1e15 + f), 0],
        ["white noise"] = x => [Math.Sin(1e9 * x[0]), Math.Sin(1e9 * x[1]), Math.Sin(1e9 * x[2])],
        ["undefined where infeasible"] =
            x => x[0] > 0.3 ? [double.NaN, double.PositiveInfinity, 1 + x[0]] : [.. Of(x), 0],
        ["never feasible"] = x => [.. Of(x), 7],
    };

    public static TheoryData<string> AwkwardNames { get; } = [.. Awkward.Keys];

    [Theory, MemberData(nameof(AwkwardNames))]
    public void Awkward_outputs_give_new_finite_points_and_resume_exactly(string name)
    {
        var spy = new Spy(new Formula(Shape().Constraint("g", atMost: 0.5), Awkward[name]));
        var solver = Solver.Create<IProblem>(spy, Options(36) with { PopulationSize = 3 });
        byte[] saved = solver.After(25).ToBytes();
        SolverResult result = solver.Solve();

        Assert.Equal(36, spy.Points.Select(FrontChecks.Text).Distinct().Count());
        Assert.All(spy.Points.SelectMany(point => point), value => Assert.InRange(value, 0, 1));
        Assert.Equal(name != "never feasible", result.IsFeasible);
        Assert.Equal(Digest.Of(result), Digest.Of(solver.Loaded(saved).Solve()));
    }

    [Theory]
    [InlineData("decades")]
    [InlineData("penalty")]
    public void Ten_decades_or_a_penalty_do_not_hide_the_best_point(string kind)
    {
        double Loss(double[] x) => kind == "decades" ? Math.Pow(10, 7 * Of(x)[0]) : x[1] > 0.6 ? 1e30 : Of(x)[0];
        var problem = new Formula(new ProblemBuilder("Loss").Reals("x", 3, [0], [1]).Minimize("f"), x => [Loss(x)]);
        Assert.InRange(Of(Solver.Solve(problem, Options()).Designs[0].Variables.ToArray())[0], 0, 2e-3);
    }

    [Fact]
    public void Points_that_all_but_coincide_do_no_harm()
    {
        double[][] starts =
            [.. Enumerable.Range(0, 20).Select(i => new[] { 0.9 + (i * 1e-15), 0.1, 0.1 + (i * 1e-9) })];
        Assert.InRange(Share(Solver.Solve(Problem(), Options(70) with { StartingPoints = starts })), 0.9, 1);
    }

    [Fact]
    public void A_small_space_is_used_up()
    {
        var problem = new Formula(new ProblemBuilder("Flags").Flags("x", 5).Minimize("f", 2), Of);
        var result = Solver.Solve(problem, Options(100));
        Assert.Equal((StopReason.Exhausted, 32), (result.StopReason, result.Evaluations));
    }

    [Theory]
    [InlineData(nameof(Tank), 30, 1)]
    [InlineData(nameof(Hyperdome), 24, 4)]
    public void A_run_is_the_same_when_it_is_saved_and_loaded_after_each_answer(string name, int budget, int workers)
    {
        IProblem problem = new Scenario(name, Algorithm.Surrogate).Problem;
        SolverOptions options = Options(budget) with { Parallelism = workers };
        Solver<IProblem, Design> solver = Solver.Create(problem, options);
        while (!solver.IsFinished)
        {
            solver.Answer(problem, solver.Ask()[^1]);
            solver = Solver.Create(problem, options).Loaded(solver.ToBytes());
        }

        Assert.Equal(Digest.Of(Solver.Solve(problem, options)), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public async Task A_batch_evaluator_gives_the_same_run()
    {
        SolverOptions options = Options(24) with { PopulationSize = 4 };
        SolverResult result = await Solver.SolveAsync(Problem(), options with { Evaluator = new LocalEvaluator() });
        Assert.Equal(Digest.Of(Solver.Solve(Problem(), options)), Digest.Of(result));
    }

    [Fact]
    public void A_run_with_more_points_than_a_model_holds_resumes_exactly()
    {
        var random = new Random(1);
        double[][] starts = [.. Enumerable.Range(0, 2 * 254).Select(_ => random.NextDouble()).Chunk(2)];
        var solver = Solver.Create<IProblem>(Problem(2), Options(262) with { StartingPoints = starts });
        byte[] saved = solver.After(259).ToBytes();
        Assert.Equal(Digest.Of(solver.Solve()), Digest.Of(solver.Loaded(saved).Solve()));
    }

    [Fact]
    public void A_reset_repeats_the_run_and_without_a_log_no_point_allocates()
    {
        var solver = Solver.Create<IProblem>(default(Tank.Problem), Options(30) with { KeepLog = false });
        string first = Digest.Of(solver.Solve());
        solver.Reset(1);

        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Step(20)));
        Assert.Equal(first, Digest.Of(solver.Solve()));
    }

    [Theory]
    [InlineData(101, 2, 1, 40, "at most 100 variables, not 101")]
    [InlineData(3, 13, 1, 40, "at most 12 objectives, not 13")]
    [InlineData(3, 2, 101, 40, "at most 100 constraints, not 101")]
    [InlineData(3, 2, 1, 2001, "at most 2,000 evaluations, not 2,001")]
    [InlineData(0, 2, 1, 40, "no permutation, such as 'x'")]
    public void What_is_past_its_limits_is_refused(int variables, int objectives, int limits, int budget, string fault)
    {
        var shape = new ProblemBuilder("Large");
        shape = variables > 0 ? shape.Reals("x", variables, [0], [1]) : shape.Permutation("x", 4);
        var problem = new Formula(shape.Minimize("f", objectives).Constraint("g", atMost: 0, count: limits), x => x);

        Assert.StartsWith(
            $"Algorithm.Surrogate takes {fault}. Algorithm.Adaptive can solve 'Large'",
            Assert.Throws<ArgumentException>(() => Solver.Create(problem, Options(budget))).Message);
    }

    [Fact]
    public void The_summary_of_a_short_slow_run_of_the_default_search_names_it()
    {
        var slow = new Spy(Problem(), (_, _) => Thread.Sleep(25));
        SolverOptions options = Options(12) with { Algorithm = Algorithm.Adaptive };

        Assert.Contains("Algorithm.Surrogate", Solver.Solve(slow, options).ToString());
        Assert.DoesNotContain("Surrogate", Solver.Solve(slow, Options(12)).ToString());
        Assert.DoesNotContain("Surrogate", Solver.Solve(Problem(), options with { MaxEvaluations = 5000 }).ToString());
    }

    [Fact]
    public void The_most_variables_and_objectives_run()
    {
        var problem = new Formula(
            new ProblemBuilder("Large").Reals("x", 100, [0], [1]).Minimize("f", 12),
            x => [.. Enumerable.Range(0, 12).Select(k => x[k] - x[k + 1] + (x[50] * x[k + 60]))]);
        Solver.Solve(problem, Options(13)).AssertSound(problem);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(2, 9)]
    [InlineData(3, 12)]
    [InlineData(4, 8)]
    public void The_boxes_hold_each_cell_that_the_front_leaves_open_exactly_once(int objectives, int count)
    {
        var random = new Random(count);
        double[][] keys = [.. Enumerable.Range(0, count * objectives).Select(_ => random.NextDouble()).Chunk(objectives)];
        keys = [.. keys.Select(key => key.Select(value => value / key.Sum()).ToArray())];
        int[][] ranks =
            [.. keys.Select(key => key.Select((value, k) => keys.Count(other => other[k] <= value)).ToArray())];
        var region = new OpenRegion(objectives);
        region.Cut(new RandomSource(1), [.. ranks.SelectMany(rank => rank)]);
        int[][] boxes = [.. region.Boxes.ToArray().Chunk(2 * objectives)];

        for (int number = 0; number < Math.Pow(count + 1, objectives); number++)
        {
            int[] cell =
                [.. Enumerable.Range(0, objectives).Select(k => number / (int)Math.Pow(count + 1, k) % (count + 1))];
            Assert.Equal(
                ranks.Any(rank => rank.Zip(cell).All(pair => pair.First <= pair.Second)) ? 0 : 1,
                boxes.Count(box => cell.Select((at, k) => box[2 * k] <= at && at < box[(2 * k) + 1]).All(x => x)));
        }
    }
}
