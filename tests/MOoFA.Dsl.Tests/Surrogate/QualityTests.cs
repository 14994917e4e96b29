using static MOoFA.Tests.Surrogate.Bowls;

namespace MOoFA.Tests.Surrogate;

public class QualityTests
{
    [Theory]
    [InlineData(1, Scheduling.Batches)]
    [InlineData(8, Scheduling.Batches)]
    [InlineData(8, Scheduling.Continuous)]
    public void Few_evaluations_find_a_smooth_front_with_any_number_of_workers(int workers, Scheduling scheduling)
    {
        var spy = new Spy(Problem());
        var result = Solver.Solve(spy, Options(56) with { Parallelism = workers, Scheduling = scheduling });

        result.AssertIsBestOf(Problem(), spy.Points);
        Assert.Equal((56, 56), (spy.Calls, result.Log.Count));
        Assert.InRange(Share(result), scheduling == Scheduling.Batches ? 0.95 : 0.85, 1);
    }

    [Fact]
    public void The_points_of_a_batch_lie_apart()
    {
        var solver = Solver.Create<IProblem>(Problem(), Options() with { PopulationSize = 8 }).After(24);
        double[][] batch = [.. solver.Ask().Select(trial => trial.Variables.ToArray())];

        Assert.Equal(8, batch.Length);
        Assert.All(batch, a => Assert.All(batch.Except([a]),
            b => Assert.True(a.Zip(b, (x, y) => Math.Abs(x - y)).Sum() > 0.02)));
    }

    [Fact]
    public void A_region_of_a_thousandth_of_the_box_is_found_and_filled()
    {
        var problem = new Formula(
            Shape(6).Constraint("off", atMost: 0.06),
            x => [.. Of(x), x.Select((v, i) => Math.Pow(v - 0.3 - (0.08 * i), 2)).Sum()]);
        var result = Solver.Solve(problem, Options(50));

        result.AssertSound(problem);
        Assert.True(result.IsFeasible);
        Assert.InRange(result.Designs.Count, 8, 50);
    }

    [Fact]
    public void A_limit_on_an_objective_aims_the_search()
    {
        var result =
            Solver.Solve(new Formula(Shape().Constraint("low", atMost: 0.05), x => [.. Of(x), Of(x)[0]]), Options());

        Assert.InRange(result.Designs.Count, 15, 40);
        Assert.InRange(result.Designs[^1].Objectives[0], 0.04, 0.05);
    }

    [Fact]
    public void It_learns_where_evaluations_fail()
    {
        static bool Fails(double[] x) => x[0] + x[1] > 0.85;
        var spy = new Spy(new Formula(Shape(), x => Fails(x) ? [double.NaN, 0] : Of(x)));
        var result = Solver.Solve(spy, Options(70));

        // Two thirds of the box fail, and so does most of the unbroken front.
        Assert.InRange(spy.Points.Skip(30).Count(Fails), 0, 16);
        Assert.InRange(result.Designs.Count, 15, 70);
    }

    [Fact]
    public void Saying_what_outputs_read_makes_forty_variables_as_easy_as_three()
    {
        var problem = new Formula(Shape(40).Reads("f", "x[0]", "x[1]", "x[2]"), x => Of(x[..3]));
        Assert.InRange(Share(Solver.Solve(problem, Options())), 0.94, 1);
    }

    [Fact]
    public void Noise_does_not_hide_the_front()
    {
        var noise = new Random(1);
        var problem =
            new Formula(Shape().Noisy("f"), x => [.. Of(x).Select(f => f + (0.06 * (noise.NextDouble() - 0.5)))]);
        Assert.InRange(Share(Solver.Solve(problem, Options(80))), 0.85, 1);
    }

    [Fact]
    public void Known_designs_are_learnt_from_even_when_there_are_thousands()
    {
        SolverResult earlier = Solver.Solve(
            Problem(), new SolverOptions { Seed = 1, MaxEvaluations = 2500, KeepLog = true });
        var spy = new Spy(Problem());
        Solver.Solve(spy, Options(8) with { KnownDesigns = earlier.ToKnownDesigns() });

        // On the front, the distances from the two points add up to the distance between them.
        Assert.Equal(8, spy.Calls);
        Assert.InRange(spy.Points.Count(x => Of(x).Sum(Math.Sqrt) < 0.71), 5, 8);
    }

    [Fact]
    public void Every_kind_of_variable_is_searched()
    {
        ProblemBuilder shape = new ProblemBuilder("Kinds")
            .Choice("mode", ("a", 0), ("b", 1), ("c", 2)).Real("gain", 0, 1).ActiveWhen("gain", "mode", 1)
            .Real("rate", 1e-6, 1, log: true).Whole("size", 1, 200).Flag("fast").WholeOf("batch", 16, 32, 128)
            .Reals("mix", 3, [0], [1]).Sum("mix", 1).Minimize("loss");
        var problem = new Formula(shape, x =>
        [
            (x[0] == 1 ? Math.Pow(x[1] - 0.7, 2) : 0.6) + (0.1 * Math.Pow(Math.Log10(x[2]) + 4, 2))
            + Math.Pow((x[3] - 60) / 100, 2) + (0.3 * (1 - x[4])) + (x[5] == 32 ? 0 : 0.2) + Math.Pow(x[7] - 0.6, 2),
        ]);
        var result = Solver.Solve(problem, Options(80));

        result.AssertSound(problem);
        Assert.InRange(result.Designs[0].Objectives[0], 0, 0.05);
        Assert.All(result.Log, entry => Assert.Equal(1, entry.Solution.Variables[6..].ToArray().Sum(), 1e-9));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1e-5)]
    public void No_evaluation_breaks_a_guard_however_tight(double room)
    {
        var result = Solver.Solve(new Guarded(room), Options(30));

        Assert.Equal(30, result.Log.Count);
        Assert.All(result.Log, entry => Assert.Equal(EvaluationStatus.Feasible, entry.Status));
        Assert.InRange(Share(result), room > 0.01 ? 0.9 : 0.5, 1);
    }

    [Fact]
    public void Guards_that_cannot_be_met_end_the_run()
    {
        var result = Solver.Solve(new Guarded(-1), Options());
        Assert.Equal((false, 0), (result.IsFeasible, result.Evaluations));
    }

    private sealed class Guarded(double room) : IGuardedProblem
    {
        public ProblemDefinition Describe() => Shape().Constraint("off", atMost: room).Guard("off").Build();

        public void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints) =>
            constraints[0] = Math.Abs(variables[2] - 0.45);

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            Of(variables.ToArray()).CopyTo(objectives);
            EvaluateGuards(variables, constraints);
        }
    }
}
