using System.IO.Compression;

namespace MOoFA.Tests.Checkpoints;

public class ResumeTests
{
    [Theory, EveryScenario]
    public void A_run_that_moves_to_a_new_solver_again_and_again_is_the_same_run(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 400);
        SolverOptions options = scenario.Options with
        {
            StallEvaluations = 200,
            GapTolerance = 1e-3,
            StartingPoints = new Scenario(problem, Algorithm.Adaptive, 60).CreateSolver().Solve().ToStartingPoints(),
        };
        Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options);
        for (int evaluations = 0; !solver.IsFinished; evaluations++)
        {
            string before = Digest.Of(solver.After(evaluations).GetResult());
            solver = Solver.Create(scenario.Problem, options).Loaded(solver.ToBytes());
            Assert.Equal(before, Digest.Of(solver.GetResult()));
        }

        Assert.Equal(Digest.Of(Solver.Solve(scenario.Problem, options)), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public void A_whole_run_on_the_default_budget_resumes_exactly_at_every_stage()
    {
        var options = new SolverOptions { Seed = 1, MaxFrontSize = 300 };
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(default(Ridge.Problem), options);
        while (!solver.After(331).IsFinished)
        {
            solver.Loaded(solver.ToBytes());
        }

        Assert.Equal(Digest.Of(Ridge.Solve(options)), Digest.Of(solver.GetResult()));
    }

    [Theory, EveryAlgorithm]
    public void A_run_resumes_exactly_after_every_single_evaluation(Algorithm algorithm)
    {
        var scenario = new Scenario(nameof(Dome), algorithm, 150);
        Solver<IProblem, Design> solver = scenario.CreateSolver();
        while (!solver.After(1).IsFinished)
        {
            solver.Loaded(solver.ToBytes());
        }

        Assert.Equal(Digest.Of(scenario.CreateSolver().Solve()), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public async Task Iterations_then_a_save_then_a_new_process_equal_one_run()
    {
        using var folder = new ScratchFolder();
        var expected = new List<string>();
        foreach (Scenario scenario in Scenario.All)
        {
            Solver<IProblem, Design> solver = scenario.CreateSolver();
            solver.Step(scenario.Algorithm == Algorithm.PaperDominated ? 1 : 10);
            File.WriteAllBytes(folder[$"{scenario}"], solver.After(expected.Count % 3).ToBytes());
            expected.Add($"{scenario} from {solver.Progress.Evaluations}: {Digest.Of(solver.Solve())}");
        }

        using var child = new Child(["resume", folder.Root]);
        Assert.Equal(expected, await child.ReadAllLinesAsync());
    }

    [Fact]
    public void Ten_iterations_and_ten_more_equal_twenty()
    {
        using var folder = new ScratchFolder();
        var options = new SolverOptions { Seed = 1, MaxIterations = 20 };
        Tank.Solve(options with { MaxIterations = 10, CheckpointPath = folder["run"] });
        Assert.Equal(
            Digest.Of(Tank.Solve(options)), Digest.Of(Tank.Solve(options with { CheckpointPath = folder["run"] })));
    }

    [Theory, EveryAlgorithm]
    public void A_finished_run_makes_no_more_evaluations_until_it_is_given_more_budget(Algorithm algorithm)
    {
        using var folder = new ScratchFolder();
        SolverOptions options = Runs.Options(algorithm, 105) with { Seed = null, CheckpointPath = folder["run"] };
        SolverResult first = Valley.Solve(options with { Seed = 5 });
        var spy = Spy.OnValley();
        SolverResult again = Solver.Solve(spy, options);
        Assert.Equal((0, Digest.Of(first), first.Elapsed, 5), (spy.Calls, Digest.Of(again), again.Elapsed, again.Seed));

        SolverResult more = Solver.Solve(spy, options with { MaxEvaluations = 200 });
        Assert.Equal((95, 200), (spy.Calls, more.Evaluations));
        Assert.True(more.Elapsed > first.Elapsed);
        more.AssertSound(spy);
    }

    [Theory, EveryAlgorithm]
    public void A_smaller_budget_or_front_is_respected_on_resuming(Algorithm algorithm)
    {
        var spy = new Spy(default(Dome.Problem));
        byte[] saved = Solver.Create<IProblem>(default(Dome.Problem), Runs.Options(algorithm)).After(5).ToBytes();
        foreach ((int budget, int calls) in new[] { (2, 0), (7, 2) })
        {
            SolverResult result = Solver.Create<IProblem>(
                spy, Runs.Options(algorithm, budget) with { MaxFrontSize = 2 }).Loaded(saved).Solve();
            Assert.Equal((calls, 2, StopReason.MaxEvaluations), (spy.Calls, result.Designs.Count, result.StopReason));
        }
    }

    [Fact]
    public void Trials_dropped_by_a_smaller_budget_do_not_use_up_the_space()
    {
        IProblem problem = default(Solving.EightPoints.Problem);
        byte[] saved = Solver.Create(problem, Runs.Options()).After(3).ToBytes();
        Solver<IProblem, Design> poorer = Solver.Create(problem, Runs.Options(budget: 4)).Loaded(saved);
        Assert.Equal(StopReason.MaxEvaluations, poorer.Solve().StopReason);
        SolverResult result = Solver.Create(problem, Runs.Options()).Loaded(poorer.ToBytes()).Solve();
        Assert.Equal((8, 5, StopReason.Exhausted), (result.Evaluations, result.Designs.Count, result.StopReason));
    }

    [Fact]
    public void Trials_that_were_out_during_a_save_are_told_by_id_afterwards()
    {
        var scenario = new Scenario(nameof(Valley), Algorithm.Adaptive, 200);
        Solver<IProblem, Design> solver = scenario.CreateSolver().After(51);
        (long Id, double[] Point)[] sent = [.. solver.Ask().Select(trial => (trial.Id, trial.Variables.ToArray()))];
        Solver<IProblem, Design> later = scenario.CreateSolver().Loaded(solver.ToBytes());
        double[] objectives = new double[2];
        foreach ((long id, double[] point) in sent)
        {
            Valley.Evaluate(point, objectives);
            later.Tell(id, objectives);
        }

        Assert.Equal(Digest.Of(solver.Solve()), Digest.Of(later.Solve()));
    }

    [Fact]
    public void A_solver_reset_to_another_seed_loads_what_it_saved()
    {
        Solver<IProblem, Design> solver = Scenario.All[0].CreateSolver();
        solver.Reset(seed: 99);
        Assert.Equal(99, solver.Loaded(solver.After(10).ToBytes()).GetResult().Seed);
    }

    [Fact]
    public void A_checkpoint_of_many_chunks_goes_through_a_stream_that_cannot_seek_and_leaves_what_follows()
    {
        SolverOptions options = Runs.Options(budget: 1500) with { PopulationSize = 400 };
        Hyperdome.Problem.Solver solver = Hyperdome.CreateSolver(options), other = Hyperdome.CreateSolver(options);
        solver.Step();
        Assert.True(solver.ToBytes().Length > 2 * 32_768);
        using var packed = new MemoryStream();
        using (var zip = new GZipStream(packed, CompressionMode.Compress, leaveOpen: true))
        {
            solver.Save(zip);
            zip.WriteByte(42);
        }

        packed.Position = 0;
        using var unzip = new GZipStream(packed, CompressionMode.Decompress);
        other.Load(unzip);
        Assert.Equal(42, unzip.ReadByte());
        Assert.Equal(Digest.Of(solver.Solve()), Digest.Of(other.Solve()));
    }
}
