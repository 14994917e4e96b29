namespace MOoFA.Tests.Embedding;

public class ProgressTests
{
    [Theory, EveryAlgorithm]
    public void Reports_rise_to_a_last_one_that_matches_the_result(Algorithm algorithm)
    {
        var reports = new Reports();
        SolverResult result =
            Tank.Solve(Runs.Options(algorithm, 200) with { Progress = reports, ProgressInterval = TimeSpan.Zero });
        Assert.Equal(Enumerable.Range(0, (int)result.Evaluations + 1),
            reports.All.Select(report => (int)report.Evaluations).Distinct());
        Assert.All(reports.All.SkipLast(1), report =>
            Assert.Equal((StopReason.None, report.Evaluations / 200.0), (report.StopReason, report.Fraction)));
        SolverProgress last = reports.All[^1];
        Assert.Equal(
            (1, result.StopReason, result.FailedEvaluations), (last.Fraction, last.StopReason, last.FailedEvaluations));
        Assert.Equal(Digest.Of(Tank.Solve(Runs.Options(algorithm, 200))), Digest.Of(result));
    }

    [Fact]
    public void Reports_are_at_least_the_interval_apart()
    {
        var reports = new Reports();
        TimeSpan interval = TimeSpan.FromMilliseconds(20);
        Solver.Solve(Spy.OnValley((_, _) => Thread.Sleep(2)),
            Runs.Options(budget: 60) with { Progress = reports, ProgressInterval = interval });
        SolverProgress[] running = [default, .. reports.All.SkipLast(1)];
        Assert.True(running.Length > 3);
        Assert.All(running.Zip(running.Skip(1)), pair => Assert.True(pair.Second.Elapsed - pair.First.Elapsed >= interval));
    }

    [Fact]
    public void The_end_is_reported_once_however_often_a_finished_solver_is_stepped()
    {
        var reports = new Reports();
        Valley.Problem.Solver solver =
            Valley.CreateSolver(Runs.Options() with { Progress = reports, ProgressInterval = TimeSpan.MaxValue });
        SolverResult result = solver.Solve();
        Assert.False(solver.Step());
        Assert.Empty(solver.Ask());
        Assert.Equal(result.Designs.Count, Assert.Single(reports.All).FrontSize);
    }

    [Fact]
    public void A_report_may_read_and_save_the_solver_but_not_change_it()
    {
        Solver<IProblem, Design>? solver = null;
        byte[] saved = [];
        var reports = new Reports(report =>
        {
            if (report.Evaluations == 77)
            {
                Assert.NotEmpty(solver!.Front);
                Assert.Throws<InvalidOperationException>(() => solver.Step());
                saved = solver.ToBytes();
            }
        });
        var scenario = new Scenario(nameof(Valley), Algorithm.Adaptive, 200);
        solver = Solver.Create(
            scenario.Problem, scenario.Options with { Progress = reports, ProgressInterval = TimeSpan.Zero });
        Assert.Equal(Digest.Of(solver.Solve()), Digest.Of(scenario.CreateSolver().Loaded(saved).Solve()));
    }

    [Fact]
    public void A_report_that_throws_leaves_the_solver_usable()
    {
        int thrown = 0;
        var reports = new Reports(report => Assert.False(report.Evaluations == 50 && thrown++ == 0));
        Valley.Problem.Solver solver =
            Valley.CreateSolver(Runs.Options() with { Progress = reports, ProgressInterval = TimeSpan.Zero });
        Assert.Throws<Xunit.Sdk.FalseException>(() => solver.Solve());
        Assert.Equal(Digest.Of(Valley.Solve(Runs.Options())), Digest.Of(solver.Solve()));
    }

    [Fact]
    public async Task While_solving_asynchronously_other_threads_may_only_read_the_progress()
    {
        using var release = new ManualResetEventSlim();
        var spy = Spy.OnValley((call, _) => Assert.True(call != 30 || release.Wait(Runs.Patience)));
        Solver<Spy, Design> solver = Solver.Create(spy, Runs.Options());
        Task<SolverResult<Design>> solving = solver.SolveAsync();
        Action[] refused =
        [
            () => _ = solver.Front, () => solver.GetResult(), () => solver.Save(Stream.Null),
            () => solver.Load(Stream.Null), () => solver.Step(), () => solver.Solve(), () => solver.SolveAsync(),
            () => solver.Ask(), () => solver.TellFailure(30), () => solver.Reset(),
        ];
        Assert.All(refused, call =>
            Assert.StartsWith("The solver is running", Assert.Throws<InvalidOperationException>(call).Message));
        Assert.True(SpinWait.SpinUntil(() => solver.Progress.Evaluations == 29, Runs.Patience));
        release.Set();
        Assert.True(SpinWait.SpinUntil(() => solver.Progress.Fraction == 1, Runs.Patience));
        Assert.Equal(Digest.Of(Valley.Solve(Runs.Options())), Digest.Of(await solving));
        Assert.NotEmpty(solver.Front);
    }

    [Fact]
    public async Task A_cancelled_task_gives_the_result_so_far_and_a_failed_one_its_exception()
    {
        using var source = new CancellationTokenSource();
        SolverResult result = await Solver.SolveAsync(Spy.Cancelling(source, 25), Runs.Options(), source.Token);
        Assert.Equal((25, StopReason.Cancelled), (result.Evaluations, result.StopReason));
        await Assert.ThrowsAsync<EvaluationException>(() => Solver.SolveAsync(Spy.Throwing((_, _) => true)));
    }
}
