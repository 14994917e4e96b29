namespace MOoFA.Tests.Embedding;

public class SteppingTests
{
    [Theory, EveryAlgorithm]
    public void Steps_and_slices_add_up_to_the_same_run(Algorithm algorithm)
    {
        Tank.Problem.Solver solver = Tank.CreateSolver(Runs.Options(algorithm));
        while (solver.Step(TimeSpan.FromMicroseconds(200)) && solver.Step())
        {
        }

        Assert.True(solver.IsFinished);
        Assert.Equal(Digest.Of(Tank.Solve(Runs.Options(algorithm))), Digest.Of(solver.GetResult()));
    }

    [Theory, EveryAlgorithm]
    public void A_step_makes_that_many_iterations(Algorithm algorithm)
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(Runs.Options(algorithm, 100_000) with { MaxIterations = 4 });
        Assert.True(solver.Step());
        Assert.True(solver.Step(2));
        Assert.Equal((3, 0.75), (solver.Progress.Iterations, solver.Progress.Fraction));
        Assert.False(solver.Step(int.MaxValue));
        Assert.False(solver.Step(TimeSpan.MaxValue));
        Assert.Equal((4, 1), (solver.Progress.Iterations, solver.Progress.Fraction));
    }

    [Theory, EveryAlgorithm]
    public void A_slice_ends_between_evaluations_and_makes_at_least_one(Algorithm algorithm)
    {
        var spy = Spy.OnValley((_, _) => Thread.Sleep(5));
        Solver<Spy, Design> solver = Solver.Create(spy, Runs.Options(algorithm));
        Assert.True(solver.Step(TimeSpan.Zero));
        Assert.True(solver.Step(TimeSpan.FromMilliseconds(1)));
        Assert.Equal(2, spy.Calls);
        solver.GetResult().AssertIsBestOf(default(Valley.Problem), spy.Points);
    }

    [Fact]
    public void Time_between_steps_is_not_counted()
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(Runs.Options());
        solver.Step();
        TimeSpan elapsed = solver.Progress.Elapsed;
        Thread.Sleep(5);
        Assert.Equal(elapsed, solver.Progress.Elapsed);
        Assert.True(elapsed > TimeSpan.Zero);
    }

    [Fact]
    public void An_impossible_step_is_refused()
    {
        Valley.Problem.Solver solver = Valley.CreateSolver();
        Assert.Throws<ArgumentOutOfRangeException>("iterations", () => solver.Step(0));
        Assert.Throws<ArgumentOutOfRangeException>("slice", () => solver.Step(TimeSpan.FromTicks(-1)));
        Assert.Empty(solver.Front);
    }

    [Fact]
    public void A_solution_of_the_live_front_throws_once_it_is_refilled_but_a_copy_and_a_result_last()
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(Runs.Options());
        solver.Step();
        Valley.Solution view = solver.Front[0], copy = view.Copy();
        SolverResult<Valley.Solution> result = solver.GetResult();
        (double height, string digest) = (view.Height, Digest.Of(result));
        solver.Step(5);
        Assert.NotEmpty(solver.Front);
        Assert.Contains("Copy()", Assert.Throws<InvalidOperationException>(() => view.Height).Message);
        solver.Reset(2);
        solver.Run();
        Assert.Equal((height, digest), (copy.Height, Digest.Of(result)));
    }
}
