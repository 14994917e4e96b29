namespace MOoFA.Tests.Checkpoints;

public sealed class DiskTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _undisturbed = Digest.Of(Valley.Solve(Runs.Options()));

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_run_saves_at_its_start_and_its_end_and_between_them_only_at_the_interval()
    {
        SolverOptions options = SavingTo("run");
        var onDisk = new List<long>();
        var spy = Spy.OnValley((call, _) =>
        {
            if (call % 200 == 1 && File.Exists(_folder["run"]))
            {
                onDisk.Add(EvaluationsOnDisk("run"));
            }
        });
        Solver.Solve(spy, options);
        Assert.Equal([0, 0, 0, 600], [.. onDisk, EvaluationsOnDisk("run")]);
        Assert.Equal([_folder["run"]], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_cancelled_or_failed_run_is_saved_and_resumes()
    {
        using var source = new CancellationTokenSource();
        Solver.Solve(Spy.Cancelling(source, 33), SavingTo("run"), source.Token);
        Assert.Equal(33, EvaluationsOnDisk("run"));
        Assert.Throws<EvaluationException>(() => Solver.Solve(Spy.Throwing((call, _) => call == 11), SavingTo("run")));
        Assert.Equal(43, EvaluationsOnDisk("run"));
        Assert.Equal(_undisturbed, Digest.Of(Valley.Solve(SavingTo("run"))));
    }

    [Fact]
    public void With_no_interval_every_answer_is_on_disk_when_Tell_returns()
    {
        IProblem problem = default(Valley.Problem);
        for (int told = 1; told <= 20; told++)
        {
            Solver<IProblem, Design> solver =
                Solver.Create(problem, SavingTo("run") with { CheckpointInterval = TimeSpan.Zero });
            solver.Answer(problem, solver.Ask()[^1]);
            Assert.Equal(told, EvaluationsOnDisk("run"));
        }
    }

    [Fact]
    public void A_missing_folder_is_made_and_made_again()
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(SavingTo("a/b/run"));
        solver.Step();
        Directory.Delete(_folder["a"], recursive: true);
        Assert.Null(solver.Solve().CheckpointError);
        Assert.Equal(600, EvaluationsOnDisk("a/b/run"));
    }

    [Fact]
    public void A_folder_that_cannot_be_made_is_reported_at_once_and_does_not_cost_the_result()
    {
        File.WriteAllText(_folder["a"], "in the way");
        var reports = new Reports();
        SolverResult result = Valley.Solve(SavingTo("a/run") with { Progress = reports, ProgressInterval = TimeSpan.Zero });
        Assert.IsAssignableFrom<IOException>(reports.All[0].CheckpointError);
        Assert.IsAssignableFrom<IOException>(result.CheckpointError);
        Assert.Equal(_undisturbed, Digest.Of(result));
    }

    [LinuxFact]
    public async Task A_full_disk_costs_neither_the_last_checkpoint_nor_the_result()
    {
        Valley.Problem.Solver solver = Valley.CreateSolver(SavingTo("run"));
        solver.Step(3);
        solver.Run(new CancellationToken(canceled: true));

        using var child = new Child(["run-out-of-room", _folder["run"]]);
        Assert.Equal([_undisturbed, "not saved", "untouched", "saved"], await child.ReadAllLinesAsync());
        Assert.Equal(600, EvaluationsOnDisk("run"));
    }

    private SolverOptions SavingTo(string name) =>
        Runs.Options() with { CheckpointPath = _folder[name], CheckpointInterval = TimeSpan.MaxValue };

    private long EvaluationsOnDisk(string name) => Valley.CreateSolver(SavingTo(name)).Progress.Evaluations;
}
