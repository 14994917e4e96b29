namespace MOoFA.Tests.Solving;

/// <summary>Orders, sums, labels, lists and conditional variables.</summary>
public class StructureTests
{
    private static readonly Dictionary<string, (Func<ProblemBuilder, ProblemBuilder> Declare, int Points)> Small = new()
    {
        ["five items"] = (shape => shape.Permutation("x", 5), 120),
        ["six items"] = (shape => shape.Permutation("x", 6), 720),
        ["three of ten"] = (shape => shape.Flags("x", 10).Sum("x", 3), 120),
        ["crews"] = (shape => shape.Wholes("x", 3, [1], [4]).Sum("x", 7), 12),
        ["an order and a list"] = (shape => shape.Permutation("x", 3).WholeOf("y", 16, 32, 128), 18),
        ["labels"] = (shape => shape.Wholes("x", 3, [0], [3]).Unordered("x"), 64),
        ["a switch"] = (shape => shape.Flag("on").Wholes("x", 2, [1], [5]).ActiveWhen("x", "on"), 26),
    };

    public static TheoryData<string> SmallSpaces => [.. Small.Keys];

    [Theory, MemberData(nameof(SmallSpaces))]
    public void A_small_space_is_used_up(string name)
    {
        var problem = new Formula(
            Small[name].Declare(new ProblemBuilder(name)).Minimize("f", 2),
            x => [x.Select((value, i) => value * i).Sum(), x.Select((value, i) => Math.Cos(value + i)).Sum()]);
        var spy = new Spy(problem);
        SolverResult result = Solver.Solve(spy, new SolverOptions { Seed = 1 });
        Assert.Equal((StopReason.Exhausted, Small[name].Points), (result.StopReason, spy.Calls));
        Assert.Equal(spy.Calls, spy.Points.DistinctBy(FrontChecks.Text).Count());
        result.AssertIsBestOf(problem, spy.Points);
    }

    [Fact]
    public Task Any_mix_gives_only_valid_new_points_and_resumes_exactly() => Fuzzing.RunAsync(60, random =>
    {
        var problem = new Jumble(random);
        var options = new SolverOptions
        {
            Seed = random.Next(),
            MaxEvaluations = random.Next(1, 900),
            PopulationSize = random.Next(2) == 0 ? null : random.Next(2, 40),
        };
        var spy = new Spy(problem, (_, point) => problem.AssertValid(point));
        Solver<IProblem, Design> whole = Solver.Create<IProblem>(spy, options);
        if (Record.Exception(() => whole.Run()) is Exception error)
        {
            Assert.True(error.Message.StartsWith("All ", StringComparison.Ordinal), $"{error}");
            return;
        }

        Assert.Equal(spy.Calls, spy.Points.DistinctBy(FrontChecks.Text).Count());
        Solver.Create<IProblem>(problem, options with { StartingPoints = spy.Points });

        Solver<IProblem, Design> parts = Solver.Create<IProblem>(problem, options);
        while (!parts.IsFinished)
        {
            byte[] checkpoint = parts.After(random.Next(200)).ToBytes();
            parts = Solver.Create<IProblem>(problem, options).Loaded(checkpoint);
        }

        string expected = Digest.Of(whole.GetResult());
        Assert.Equal(expected, Digest.Of(parts.GetResult()));
        whole.Reset(options.Seed);
        Assert.Equal(expected, Digest.Of(whole.Solve()));
    });

    [Fact]
    public Task No_mix_allocates() => Fuzzing.RunAsync(20, random =>
    {
        var solver = Solver.Create<IProblem>(new Jumble(random), Runs.Options(budget: 700));
        if (Record.Exception(() => solver.Run()) is null)
        {
            solver.Reset(2);
            Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Run()));
        }
    });

    [Fact]
    public Task Ask_and_tell_follow_the_same_course() => Fuzzing.RunAsync(10, random =>
    {
        var problem = new Jumble(random);
        Solver<IProblem, Design> asked = Solver.Create<IProblem>(problem, Runs.Options(budget: 300));
        Solver<IProblem, Design> run = Solver.Create<IProblem>(problem, Runs.Options(budget: 300));
        while (!asked.IsFinished)
        {
            Array.ForEach([.. asked.Ask().Reverse()], trial => asked.Answer(problem, trial));
        }

        Record.Exception(() => run.Run());
        Assert.Equal(Digest.Of(run.Front), Digest.Of(asked.Front));
    });

    [Theory]
    [InlineData("order", 0, 0, 2, 1, 0)]
    [InlineData("pick", 0, 1, 2, 1, 1)]
    public void A_starting_point_that_breaks_a_group_is_refused_by_name(string name, params int[] point)
    {
        var problem = new Formula(
            new ProblemBuilder("P").Permutation("order", 3).Flags("pick", 2).Sum("pick", 1).Minimize("f"), x => [x[0]]);
        SolverOptions options = Runs.Options() with { StartingPoints = [Array.ConvertAll(point, n => (double)n)] };
        Assert.Contains(name, Assert.Throws<ArgumentException>(() => Solver.Create(problem, options)).Message);
    }

    [Theory]
    [InlineData(Algorithm.Paper)]
    [InlineData(Algorithm.PaperRank)]
    [InlineData(Algorithm.PaperDominated)]
    public void The_papers_variants_refuse_an_order_and_keep_a_sum(Algorithm algorithm)
    {
        var tour = new Formula(new ProblemBuilder("P").Permutation("route", 9).Minimize("f", 2), x => [x[0], x[1]]);
        Assert.Contains(
            "permutation 'route'",
            Assert.Throws<ArgumentException>(() => Solver.Solve(tour, Runs.Options(algorithm))).Message);

        var blend = new Spy(new Formula(
            new ProblemBuilder("P").Reals("x", 5, [0], [1]).Sum("x", 1).Minimize("f", 2), x =>
                [x[0], 1 - x[0] + x[1]]));
        Solver.Solve(blend, Runs.Options(algorithm));
        Assert.All(blend.Points, point => Assert.Equal(1, point.Sum(), 9));
    }
}
