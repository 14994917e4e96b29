namespace MOoFA.Tests.Slow;

public class LogTests
{
    private static readonly SolverOptions Options =
        new() { Seed = 1, MaxEvaluations = 200, KeepLog = true, OnException = ExceptionPolicy.CountAsFailure };

    private static Formula Rough => new(
        Slope.Shape().Constraint("C", atMost: 0.8),
        x => x[1] > 0.8 ? throw new InvalidDataException("The mesh folded.")
            : x[2] > 0.8 ? [x[0], double.NaN, 0]
            : [.. Slope.Outputs(x), x[0]]);

    [Fact]
    public void The_log_holds_every_evaluation_in_order_with_each_failure_and_its_cause()
    {
        var spy = new Spy(Rough);
        SolverResult<Design> result = Solver.Solve(spy, Options);
        Assert.Equal(spy.Points, result.Log.Select(entry => entry.Solution.Variables.ToArray()));
        Assert.Equal(
            spy.Points.Select(x => x[1] > 0.8 ? (EvaluationStatus.Failed, "InvalidDataException: The mesh folded.")
                : x[2] > 0.8 ? (EvaluationStatus.Failed, "'B' is NaN.")
                : (x[0] > 0.8 ? EvaluationStatus.Infeasible : EvaluationStatus.Feasible, (string?)null)),
            result.Log.Select(entry => (entry.Status, entry.Error)));
        Assert.Equal(4, result.Log.DistinctBy(entry => (entry.Status, entry.Error)).Count());
        Assert.Equal(result.Points(), Solver.Solve(Rough, Options with { Parallelism = 4 }).Points());
    }

    [Fact]
    public void Unset_it_is_kept_for_an_async_problem_only()
    {
        SolverOptions unset = Options with { KeepLog = null, MaxEvaluations = 10 };
        var awaited = new AwaitedSlope((_, token) => Task.Delay(20, token));
        Assert.Empty(Solver.Solve(Rough, unset).Log);
        Assert.Empty(Solver.Solve(awaited, unset with { KeepLog = false }).Log);
        Assert.Equal(10, Solver.Solve(awaited, unset).Log.Count(entry => entry.Duration.TotalMilliseconds > 10));
    }

    [Fact]
    public void A_log_past_the_limit_is_refused() => Assert.Contains(
        "at most 19,230,769 to fit the log",
        Assert.Throws<ArgumentException>(() => Solver.Create(Slope.Plain, Options with { MaxEvaluations = 20_000_000 }))
            .Message);

    [Fact]
    public void A_result_keeps_its_log_when_the_solver_starts_again()
    {
        Solver<Formula, Design> solver = Solver.Create(Rough, Options);
        SolverResult first = solver.Solve();
        string before = first.Points();
        solver.Reset(seed: 2);
        Assert.Equal(200, solver.Solve().Log.Count);
        Assert.Equal(before, first.Points());
    }

    [Fact]
    public void A_copy_of_the_file_at_any_moment_has_all_but_the_evaluation_in_flight_and_resumes_alike()
    {
        using var folder = new ScratchFolder();
        SolverOptions saving = Options with { CheckpointPath = folder["run"], CheckpointInterval = TimeSpan.Zero };
        List<byte[]> copies = [];
        SolverResult whole =
            Solver.Solve(new Spy(Rough, (_, _) => copies.Add(File.ReadAllBytes(folder["run"]))), saving);
        for (int made = 0; made < copies.Count; made += 7)
        {
            Solver<IProblem, Design> resumed =
                Solver.Create<IProblem>(Rough, Options with { KeepLog = made == 0 ? true : null }).Loaded(copies[made]);
            Assert.Equal(whole.Log.Take(made), resumed.GetResult().Log);
            Assert.Equal(whole.Points(), resumed.Solve().Points());
        }
    }

    [Fact]
    public void Saves_append_what_is_new_and_a_torn_one_loses_only_itself()
    {
        using var folder = new ScratchFolder();
        SolverOptions options = Options with { MaxEvaluations = 20_000, MaxFrontSize = 10, PopulationSize = 10 };
        File.WriteAllBytes(folder["run"], Solver.Create<IProblem>(Rough, options).After(10_000).ToBytes());
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(
            Rough, options with { CheckpointPath = folder["run"], CheckpointInterval = TimeSpan.Zero });
        solver.Answer(Rough, solver.Ask().First(trial => trial.Variables[1] <= 0.8));
        byte[] before = File.ReadAllBytes(folder["run"]);
        solver.TellFailure(solver.Ask()[0].Id, "The rig broke.");
        byte[] after = File.ReadAllBytes(folder["run"]);

        Assert.True(after.AsSpan().StartsWith(before));
        Assert.InRange(after.Length - before.Length, 1, before.Length / 10);
        Assert.Contains(LogOf(after), entry => entry.Error == "The rig broke.");
        Assert.Equal((10_002, 10_001), (LogOf(after).Count, LogOf(after[..^5]).Count));

        IReadOnlyList<LogEntry<Design>> LogOf(byte[] file) =>
            Solver.Create<IProblem>(Rough, options).Loaded(file).GetResult().Log;
    }
}
