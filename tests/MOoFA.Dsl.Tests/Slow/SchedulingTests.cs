namespace MOoFA.Tests.Slow;

public class SchedulingTests
{
    private static readonly SolverOptions Options =
        new() { Seed = 1, MaxEvaluations = 200, Scheduling = Scheduling.Continuous, KeepLog = true };

    [Theory]
    [InlineData("threads", 32)]
    [InlineData("tasks", 190)]
    [InlineData("evaluator", 32)]
    public async Task Every_worker_is_used_and_one_straggler_holds_nobody_up(string kind, int workers)
    {
        TaskCompletionSource allStarted = new(TaskCreationOptions.RunContinuationsAsynchronously), lastStarted = new();
        int running = 0;
        SolverOptions options = Options with { Parallelism = workers };
        SolverResult result = await (kind switch
        {
            "threads" => Solver.SolveAsync(new BlockingSlope((call, token) => Wait(call, token).Wait(token)), options),
            "tasks" => Solver.SolveAsync(new AwaitedSlope(Wait), options),
            _ => Solver.SolveAsync(Slope.Plain, Options with { Evaluator = new Farm(workers, Wait) }),
        }).WaitAsync(Runs.Patience);
        Assert.Equal((200, StopReason.MaxEvaluations), (result.Log.Count, result.StopReason));
        Assert.Empty(result.Notes);

        async Task Wait(int call, CancellationToken token)
        {
            Assert.InRange(Interlocked.Increment(ref running), 1, workers);
            _ = (call == workers && allStarted.TrySetResult()) || (call == 200 && lastStarted.TrySetResult());
            Task gate = call == 1 ? lastStarted.Task : allStarted.Task;
            if (kind == "threads")
            {
                gate.Wait(token);
            }

            await gate;
            Interlocked.Decrement(ref running);
        }
    }

    [Fact]
    public void Ask_gives_one_more_while_others_are_out_and_never_passes_the_budget()
    {
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Slope.Plain, Options);
        List<Trial<Design>> trials = [.. Enumerable.Range(0, 200).Select(_ => Assert.Single(solver.Ask()))];
        Assert.Empty(solver.Ask());
        Assert.False(solver.IsFinished);
        trials.Reverse();
        trials.ForEach(solver.Tell);
        Assert.Equal(StopReason.MaxEvaluations, solver.GetResult().StopReason);
        Assert.Throws<ArgumentException>(() => solver.Tell(trials[0]));
    }

    [Theory]
    [EveryScenario]
    public void The_same_answers_in_the_same_order_give_the_same_run_through_a_checkpoint(
        string name, Algorithm algorithm)
    {
        var scenario = new Scenario(name, algorithm, 150);
        Assert.Equal(Drive(reloads: false), Drive(reloads: true));

        string Drive(bool reloads)
        {
            Solver<IProblem, Design> solver =
                Solver.Create(
                    scenario.Problem, scenario.Options with { Scheduling = Scheduling.Continuous, KeepLog = true });
            var random = new Random(1);
            var waiting = new SortedDictionary<long, Trial<Design>>();
            for (int step = 1; !solver.IsFinished; step++)
            {
                while (waiting.Count < 16 && solver.Ask() is [Trial<Design> asked])
                {
                    waiting.Add(asked.Id, asked);
                }

                if (reloads && step % 23 == 0)
                {
                    solver.Loaded(solver.ToBytes());
                    long[] ids = [.. waiting.Keys];
                    waiting = new(ids.Select(_ => solver.Ask()[0]).ToDictionary(trial => trial.Id));
                    Assert.Equal(ids, waiting.Keys);
                }

                Assert.True(
                    waiting.Remove(waiting.Keys.ElementAt(random.Next(waiting.Count)), out Trial<Design> trial));
                solver.Answer(scenario.Problem, trial);
            }

            return Digest.Of(solver.GetResult()) + solver.GetResult().Points();
        }
    }

    [Theory]
    [InlineData(200, 200)]
    [InlineData(25, 25)]
    public void Trials_that_were_out_are_finished_under_batches_and_any_budget(int budget, int expected)
    {
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Slope.Plain, Options);
        Enumerable.Range(0, 40).Select(_ => solver.Ask()[0]).ToList().GetRange(5, 20).ForEach(solver.Tell);
        SolverOptions batches = Options with { Scheduling = Scheduling.Batches, MaxEvaluations = budget };
        Assert.Equal(
            expected, Solver.Create<IProblem>(Slope.Plain, batches).Loaded(solver.ToBytes()).Solve().Log.Count);
    }

    [Fact]
    public void The_front_is_about_as_near_the_optimum_as_with_batches_for_as_many_workers()
    {
        double continuous = Enumerable.Range(1, 9).Average(seed => Distance(Options with { Seed = seed }));
        double batches = Enumerable.Range(1, 9).Average(seed =>
            Distance(Options with { Seed = seed, Scheduling = Scheduling.Batches, PopulationSize = 16 }));
        Assert.InRange(continuous, 0, 2 * batches);

        static double Distance(SolverOptions options)
        {
            Solver<IProblem, Design> solver =
                Solver.Create<IProblem>(Slope.Plain, options with { MaxEvaluations = 1000 });
            var random = new Random(1);
            for (List<Trial<Design>> waiting = []; !solver.IsFinished;)
            {
                while (waiting.Count < (options.PopulationSize is null ? 16 : 1) && solver.Ask() is [_, ..] asked)
                {
                    waiting.AddRange(asked);
                }

                int next = random.Next(waiting.Count);
                solver.Tell(waiting[next]);
                waiting.RemoveAt(next);
            }

            return solver.GetResult().Designs.Average(design => Slope.Distance(design.Variables));
        }
    }

    [Fact]
    public void A_step_ends_with_nothing_in_flight()
    {
        var spy = new Spy(Slope.Plain);
        Solver<Spy, Design> solver = Solver.Create(spy, Options with { Parallelism = 4, MaxEvaluations = 100_000 });
        Assert.True(solver.Step(3));
        Assert.Equal((3, spy.Calls), (solver.Progress.Iterations, solver.Progress.Evaluations));
    }

    [Fact]
    public void Batches_that_are_too_small_for_the_workers_are_pointed_out()
    {
        SolverOptions options = Options with { Scheduling = Scheduling.Batches, Parallelism = 32 };
        Assert.Contains("of the 32 workers idle. Set Scheduling", Solver.Solve(Slope.Plain, options).ToString());
        Assert.Empty(Solver.Solve(Slope.Plain, options with { PopulationSize = 8 }).Notes);
        Assert.Empty(Solver.Solve(Slope.Plain, options with { Parallelism = 1 }).Notes);
    }

    private sealed class Farm(int workers, Func<int, CancellationToken, Task> wait) : IBatchEvaluator
    {
        private int _calls;

        public async Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
        {
            batch.ReportWorkers(workers);
            await wait(Interlocked.Increment(ref _calls), cancellationToken);
            await new LocalEvaluator().EvaluateAsync(batch, cancellationToken);
        }
    }
}
