namespace MOoFA.Tests.Checkpoints;

public sealed class OneWriterTests : IDisposable
{
    private readonly ScratchFolder _folder = new();
    private readonly string _undisturbed = Digest.Of(Valley.Solve(Runs.Options()));

    private SolverOptions Options => Runs.Options() with { CheckpointPath = _folder["run"] };

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_second_solver_is_refused_while_the_first_runs()
    {
        int refused = 0;
        var spy = Spy.OnValley((call, _) =>
        {
            if (call == 50)
            {
                AssertRefused(() => Valley.Solve(Options));
                AssertRefused(() => Valley.Solve(Options with { CheckpointPath = _folder["./run"] }));
                AssertRefused(() => Valley.CreateSolver(Options).Ask());
                refused++;
            }
        });
        Assert.Equal((_undisturbed, 1), (Digest.Of(Solver.Solve(spy, Options)), refused));
        Assert.Equal([_folder["run"]], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void Two_solvers_cannot_step_in_turns()
    {
        (Valley.Problem.Solver first, Valley.Problem.Solver second) =
            (Valley.CreateSolver(Options), Valley.CreateSolver(Options));
        first.Step();
        AssertRefused(() => second.Step());
        Assert.Equal(0, second.Progress.Evaluations);
        Assert.Equal(_undisturbed, Digest.Of(first.Solve()));
        Assert.Equal(_undisturbed, Digest.Of(second.Solve()));
    }

    [Fact]
    public void A_solver_that_resumes_an_abandoned_run_takes_its_place()
    {
        Valley.Problem.Solver abandoned = Valley.CreateSolver(Options);
        long id = abandoned.Ask()[0].Id;
        Valley.Problem.Solver heir = Valley.CreateSolver(Options);
        heir.Step();
        AssertRefused(() => abandoned.Tell(id, [1, 1]));
        Assert.Equal(0, abandoned.Progress.Evaluations);
        Assert.Equal(_undisturbed, Digest.Of(heir.Solve()));
    }

    [Theory]
    [InlineData("finished")]
    [InlineData("cancelled")]
    [InlineData("failed")]
    [InlineData("reset")]
    public void A_solver_that_has_stopped_holds_no_lock(string how)
    {
        Solver<Spy, Design> solver = Solver.Create(Spy.Throwing((call, _) => how == "failed" && call == 99), Options);
        solver.Step();
        Assert.True(File.Exists(_folder["run.lock"]));
        Action stop = how == "reset" ? () => solver.Reset() : () => solver.Run(new(canceled: how == "cancelled"));
        Assert.Equal(how == "failed", Record.Exception(stop) is not null);
        Assert.Equal([_folder["run"]], Directory.GetFiles(_folder.Root));
    }

    [Fact]
    public void A_finished_solver_can_be_stepped_while_another_extends_its_run()
    {
        Valley.Problem.Solver finished = Valley.CreateSolver(Options);
        finished.Run();
        Valley.Problem.Solver longer = Valley.CreateSolver(Options with { MaxEvaluations = 900 });
        longer.Step();
        Assert.False(finished.Step());
        Assert.Equal(900, longer.Solve().Evaluations);
    }

    [Fact]
    public async Task Another_process_holds_the_lock_until_it_is_killed()
    {
        SolverOptions options = Scenario.Endless.Options with { CheckpointPath = _folder["run"] };
        void Resume() => Solver.Solve(Scenario.Endless.Problem, options, new CancellationToken(canceled: true));
        using (var child = new Child(["save-until-killed", _folder["run"]]))
        {
            Assert.Equal("running", await child.ReadLineAsync());
            Assert.Contains("another process", AssertRefused(Resume).Message);
        }

        Resume();
        Assert.Equal([_folder["run"]], Directory.GetFiles(_folder.Root));
    }

    [LinuxFact]
    [System.Runtime.Versioning.SupportedOSPlatform("linux")]
    public void A_link_and_a_mode_are_kept_and_the_link_shares_the_lock()
    {
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        SolverOptions linked = Options with { CheckpointPath = File.CreateSymbolicLink(_folder["link"], "run").FullName };
        (Valley.Problem.Solver first, Valley.Problem.Solver second) =
            (Valley.CreateSolver(linked), Valley.CreateSolver(Options));
        first.Step();
        File.SetUnixFileMode(_folder["run"], Private);
        AssertRefused(() => second.Step());
        first.Run();
        Assert.Equal(("run", Private), (new FileInfo(_folder["link"]).LinkTarget, File.GetUnixFileMode(_folder["run"])));
        Assert.Equal(600, Valley.CreateSolver(Options).Progress.Evaluations);
    }

    private CheckpointException AssertRefused(Action action)
    {
        CheckpointException error = Assert.Throws<CheckpointException>(action);
        Assert.Equal(CheckpointFault.InUse, error.Fault);
        Assert.Contains(Path.Join(Path.GetFileName(_folder.Root), "run"), error.Message);
        return error;
    }
}
