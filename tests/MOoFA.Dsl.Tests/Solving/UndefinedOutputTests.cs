namespace MOoFA.Tests.Solving;

public class UndefinedOutputTests
{
    private static readonly double[] Centre = [3, 7, 2.5, 6, 4, 8];

    private static readonly Formula Unreachable = new(
        new ProblemBuilder("Unreachable").Real("x", 0, 1).Minimize("A").Maximize("B")
            .Constraint("G", atLeast: 2).Constraint("H", atMost: 0),
        x => [double.NaN, double.PositiveInfinity, x[0], double.NaN]);

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity)]
    public void A_constraint_leads_to_where_the_objectives_are_defined(double undefined)
    {
        Formula ball = Ball(undefined);
        SolverResult<Design> result = Solver.Solve(ball, Runs.Options(budget: 6_000));
        Assert.Equal((true, 0), (result.IsFeasible, result.FailedEvaluations));
        Assert.InRange(result.Best(0).Objectives[0], -1.42, -1.38);
        result.AssertSound(ball);
    }

    [Fact]
    public void One_constraint_leads_to_where_another_is_defined()
    {
        var nested = new Formula(
            new ProblemBuilder("Nested").Reals("x", 6, [0], [10]).Minimize("F")
                .Constraint("Room", atLeast: 0).Constraint("Depth", atLeast: 0.9),
            x => [x[0] + Math.Log(Room(x) - 0.5), Room(x), Math.Sqrt(Room(x))]);
        SolverResult result = Solver.Solve(nested, Runs.Options(budget: 3_000));
        Assert.Equal((true, 0), (result.IsFeasible, result.FailedEvaluations));
    }

    [Theory, EveryAlgorithm]
    public void Threads_answers_and_checkpoints_take_the_same_course(Algorithm algorithm)
    {
        (IProblem ball, SolverOptions options) = (Ball(double.NaN), Runs.Options(algorithm, 400));
        SolverResult inline = Solver.Solve(ball, options);
        Assert.Equal(0, inline.FailedEvaluations);
        Assert.Equal(Digest.Of(inline), Digest.Of(Solver.Solve(ball, options with { Parallelism = 3 })));
        Assert.Equal(Digest.Of(inline), Digest.Of(Solver.Solve(ball, options with { Evaluator = new LocalEvaluator() })));

        Solver<IProblem, Design> solver = Solver.Create(ball, options);
        for (int told = 1; solver.Ask() is { Count: > 0 } trials; told++)
        {
            solver.Answer(ball, trials[^1]);
            solver = told % 37 == 0 ? Solver.Create(ball, options).Loaded(solver.ToBytes()) : solver;
        }

        Assert.Equal(Digest.Of(inline), Digest.Of(solver.GetResult()));
    }

    [Theory, EveryAlgorithm]
    public void The_least_violating_point_keeps_its_undefined_outputs(Algorithm algorithm)
    {
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Unreachable, Runs.Options(algorithm));
        solver.Run();
        SolverResult<Design> result = solver.Loaded(solver.ToBytes()).GetResult();
        Design only = Assert.Single(result.Front);
        Assert.False(result.IsFeasible);
        Assert.Equal("{ x = 1, A = NaN, B = Infinity, G = 1, H = NaN }", only.ToString());
        Assert.All(
            [result.Knee(), result.Best(1), result.Nearest(0, 0), result.ByWeights(1, 2), result.Thin(3)[0]],
            chosen => Assert.Equal(only, chosen));
    }

    [Fact]
    public void When_every_evaluation_fails_the_error_names_the_outputs()
    {
        var halves = new Formula(
            new ProblemBuilder("Halves").Real("x", 0, 1).Minimize("Cost").Minimize("Mass").Constraint("Sag", atMost: 1),
            x => x[0] < 0.2 ? [0, 0, double.NaN] : [0, double.PositiveInfinity, 0]);
        SolverException error = Assert.Throws<SolverException>(() => Solver.Solve(halves, Runs.Options()));
        Assert.Matches(@"no value for 'Mass' \(\d+\), 'Sag' \(\d+\)\.$", error.Message);
    }

    private static double Room(double[] x) => 1 - x.Zip(Centre, (a, b) => (a - b) * (a - b)).Sum();

    private static Formula Ball(double undefined) => new(
        new ProblemBuilder("Ball").Reals("x", 6, [0], [10]).Minimize("F", 2).Constraint("Room", atLeast: 0),
        x => Room(x) is var room && room < 0
            ? [undefined, undefined, room]
            : [x[0] - Centre[0] - Math.Sqrt(room), Centre[0] - x[0] - Math.Sqrt(room), room]);
}
