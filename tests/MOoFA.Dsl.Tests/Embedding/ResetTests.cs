namespace MOoFA.Tests.Embedding;

public class ResetTests
{
    [Theory, EveryScenario]
    public void A_reset_solver_runs_like_a_new_one(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 400);
        SolverOptions options = scenario.Options with { StallEvaluations = 300 };
        Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options).After(213);
        Assert.NotEmpty(solver.Front);
        solver.Reset(seed: 7);
        Assert.Empty(solver.Front);
        Assert.Equal(default, solver.Progress);
        Assert.Equal(Digest.Of(Solver.Solve(scenario.Problem, options with { Seed = 7 })), Digest.Of(solver.Solve()));
        solver.Reset();
        Assert.Equal(Digest.Of(Solver.Solve(scenario.Problem, options)), Digest.Of(solver.Solve()));
    }

    [Theory, EveryAlgorithm]
    public void A_new_context_may_change_bounds_and_lengths(Algorithm algorithm)
    {
        Shelf.Problem.Solver solver = Shelf.CreateSolver(new Room(3, 1), Runs.Options(algorithm, 200));
        foreach (Room room in new Room[] { new(3, 5), new(11, 2), new(11, 0), new(2, 1) })
        {
            solver.Reset(room);
            Assert.Equal(Digest.Of(Shelf.Solve(room, Runs.Options(algorithm, 200))), Digest.Of(solver.Solve()));
            Assert.Equal(room.Boards, solver.Front[0].Levels.Length);
        }
    }

    [Theory, EveryAlgorithm]
    public void Starting_from_the_front_evaluates_it_again_under_the_new_context(Algorithm algorithm)
    {
        Shelf.Problem.Solver solver = Shelf.CreateSolver(new Room(2, 5), Runs.Options(algorithm));
        SolverResult<Shelf.Solution> before = solver.Solve();
        solver.Reset(new Room(2, 1), startFromFront: true);
        Assert.Equal(
            before.Front[0].Levels.ToArray().Select(level => Math.Min(level, 1)), solver.Ask()[0].Variables.ToArray());
        solver.Solve().AssertSound(new Shelf.Problem(new Room(2, 1)));
        Assert.Equal(1, solver.Front.Best("Top").Top);
    }

    [Fact]
    public void A_refused_reset_leaves_the_run_as_it_was()
    {
        var room = new Room(2, 5);
        SolverOptions options = Runs.Options() with { StartingPoints = [[4, 4]] };
        Shelf.Problem.Solver solver = Shelf.CreateSolver(room, options);
        solver.Step(3);
        Assert.Contains("levels[0]", Assert.Throws<ArgumentException>(() => solver.Reset(new Room(2, -1))).Message);
        Assert.Throws<ArgumentException>("StartingPoints", () => solver.Reset(new Room(2, 1)));
        Assert.Throws<ArgumentException>("startFromFront", () => solver.Reset(new Room(3, 5), startFromFront: true));
        Assert.Equal(Digest.Of(Shelf.Solve(room, options)), Digest.Of(solver.Solve()));
    }
}
