namespace MOoFA.Orleans.Tests;

public sealed class ProbeTests
{
    private static readonly ClusterEvaluatorOptions Always = new() { CompareValues = true };
    private static readonly SolverOptions Few = Small with { MaxEvaluations = 16 };

    [Theory]
    [InlineData("values", "'f' is ")]
    [InlineData("nan", "but NaN on the silo")]
    [InlineData("throws", "it throws System.IO.FileNotFoundException")]
    public async Task A_silo_that_answers_otherwise_is_refused_and_the_rest_are_used(string fault, string reason)
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(new Formula(x => fault switch
        {
            "values" => x + 1e-6,
            "nan" => double.NaN,
            _ => throw new FileNotFoundException(),
        }));
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync(Always);
        SolverOptions remote = Small with { Evaluator = evaluator };

        var error = await AssertStops(ClusterFault.Refused, Solver.SolveAsync(new Formula(x => x), remote));
        await cluster.AddSiloAsync(new Formula(x => x));
        await UntilSlots<Formula>(evaluator, 4);
        var result = await Solver.SolveAsync(new Formula(x => x), remote);

        Assert.Contains(reason, error.Message);
        AssertSameRun(Solver.Solve(new Formula(x => x), Small), result);
        Assert.Equal([0, result.Evaluations], evaluator.Silos.Select(silo => silo.Evaluations).Order());
        Assert.All(evaluator.Silos, silo => Assert.Equal(0, silo.LostPoints));
        Assert.Contains(evaluator.Silos, silo => silo.CheckedPoints > 0);
    }

    [Fact]
    public async Task A_context_that_does_not_survive_copying_stops_the_run_unasked()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo.AddProblem<Tabled.Problem>());

        var error = await AssertStops(
            ClusterFault.Refused,
            Tabled.SolveAsync(Tabled.Tables[0], Small with { Evaluator = await cluster.EvaluatorAsync() }));

        Assert.Contains("the context did not survive", error.Message);
    }

    [Fact]
    public async Task A_difference_that_shows_after_unchecked_answers_stops_the_run_and_says_so()
    {
        int calls = 0;
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(new Formula(x => Slowly(2 + x, Interlocked.Increment(ref calls) == 1)), slots: 1);

        var error = await AssertStops(
            ClusterFault.Refused,
            Solver.SolveAsync(new Formula(x => x), Small with { Evaluator = await cluster.EvaluatorAsync() }));

        Assert.Contains("counted unchecked", error.Message);
    }

    [Theory]
    [InlineData("declared noise")]
    [InlineData("undeclared noise")]
    [InlineData("a silo that fails now and then")]
    [InlineData("a caller without the simulator")]
    [InlineData("the last bit")]
    public async Task It_does_not_trip_on(string cause)
    {
        int draws = 0;
        Formula Noise() => new(x => x + Interlocked.Increment(ref draws));
        (Formula caller, Formula silo) = cause switch
        {
            "declared noise" => (new Formula(x => x, isNoisy: true), new Formula(x => x + 1, isNoisy: true)),
            "undeclared noise" => (Noise(), Noise()),
            "a silo that fails now and then" =>
                (new Formula(x => x), new Formula(x => Interlocked.Increment(ref draws) % 3 == 0 ? x : double.NaN)),
            "a caller without the simulator" =>
                (new Formula(_ => throw new FileNotFoundException()), new Formula(x => x)),
            _ => (new Formula(x => x), new Formula(Math.BitIncrement)),
        };
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo, slots: 1);
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync(Always);

        var result = await Solver.SolveAsync(caller, Few with { Evaluator = evaluator });

        Assert.Equal((16, null), (result.Evaluations, evaluator.Silos[0].Refusal));
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData(true, 1)]
    public async Task A_slow_problem_is_evaluated_in_the_caller_only_when_asked(bool? compareValues, int expected)
    {
        int here = 0, there = 0;
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(new Formula(x => Slowly(x, Interlocked.Increment(ref there) > 0)), slots: 8);
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync(new() { CompareValues = compareValues });

        await Solver.SolveAsync(
            new Formula(x => Slowly(x, Interlocked.Increment(ref here) > 0)), Few with { Evaluator = evaluator });

        Assert.Equal((expected, 16), (here, there));
    }

    private static double Slowly(double value, bool waits)
    {
        Thread.Sleep(waits ? 250 : 0);
        return value;
    }
}
