namespace MOoFA.Orleans.Tests;

public sealed class SlowEvaluationTests
{
    private static readonly SolverOptions Logged = Small with { KeepLog = true };
    private static readonly ClusterEvaluatorOptions Unprobed = new() { CompareValues = false };

    [Fact]
    public async Task An_async_problem_with_a_guard_gives_the_local_front_and_is_not_repeated_in_the_caller()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo.AddProblem<Kiln.Problem>());
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync();

        var result = await Kiln.SolveAsync(2.5, Small with { Evaluator = evaluator });

        AssertSameRun(Kiln.Solve(2.5, Small), result);
        Assert.Equal((64, 0), (evaluator.Silos[0].Evaluations, evaluator.Silos[0].CheckedPoints));
        Assert.All(result.Log, entry => Assert.Equal(EvaluationStatus.Feasible, entry.Status));
    }

    [Fact]
    public async Task Continuous_scheduling_fills_every_slot_and_goes_on_past_a_slow_point()
    {
        const int Slots = 11, Budget = 60;
        TaskCompletionSource full = new(), restDone = new();
        int started = 0, finished = 0, running = 0, overfull = 0;
        var problem = new Awaiting(async _ =>
        {
            int number = Interlocked.Increment(ref started);
            Interlocked.Add(ref overfull, Interlocked.Increment(ref running) > Slots ? 1 : 0);
            Complete(full, number == Slots);
            await (number == 1 ? restDone : full).Task;
            Interlocked.Decrement(ref running);
            Complete(restDone, Interlocked.Increment(ref finished) == Budget - 1);
        });
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 5);
        await cluster.AddSiloAsync(problem, slots: Slots - 5);
        var options = new SolverOptions
        {
            Scheduling = Scheduling.Continuous,
            MaxEvaluations = Budget,
            Evaluator = await cluster.EvaluatorAsync(),
        };

        var result = await Solver.SolveAsync(problem, options).WaitAsync(Patience);

        Assert.Equal((Budget, Budget, 0), (result.Evaluations, started, overfull));

        static void Complete(TaskCompletionSource source, bool isDue) => _ = isDue && source.TrySetResult();
    }

    [Theory]
    [InlineData(Scheduling.Batches)]
    [InlineData(Scheduling.Continuous)]
    public async Task A_late_async_point_frees_its_slot_though_it_ignores_its_token(Scheduling scheduling)
    {
        int calls = 0;
        CancellationToken ignored = default;
        var problem = new Awaiting(token =>
        {
            bool hangs = Interlocked.Increment(ref calls) == 1;
            ignored = hangs ? token : ignored;
            return hangs ? new TaskCompletionSource().Task : Task.CompletedTask;
        });
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 1);

        SolverResult result = await SolveWithTimeoutAsync(problem, scheduling, await cluster.EvaluatorAsync());

        // The points that waited behind it were not late themselves.
        Assert.Equal((64, 1), (result.Evaluations, result.FailedEvaluations));
        Assert.Contains("timed out", Assert.Single(result.Log, entry => entry.Error is not null).Error);
        Assert.True(ignored.IsCancellationRequested);
    }

    [Fact]
    public async Task A_thread_that_hangs_costs_one_point_and_gets_no_more()
    {
        using var release = new ManualResetEventSlim();
        var hanging = new Hooked(_ => release.Wait(Patience));
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(hanging, slots: 1);

        var run = SolveWithTimeoutAsync(new Hooked(), Scheduling.Batches, await cluster.EvaluatorAsync(Unprobed));
        await Until(() => hanging.Calls == 1);
        await cluster.AddSiloAsync(new Hooked());
        SolverResult result = await run;
        release.Set();

        Assert.Equal((64, 1), (result.Evaluations, result.FailedEvaluations));
    }

    [Fact]
    public async Task A_synchronous_method_gets_the_token_of_the_time_out()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo.AddProblem<Watchful.Problem>().UseEvaluationSlots(1));
        SolverOptions options = Logged with
        {
            StartingPoints = [[Watchful.Endless]],
            EvaluationTimeout = TimeSpan.FromSeconds(3),
            Evaluator = await cluster.EvaluatorAsync(),
        };

        var result = await Watchful.SolveAsync(options).WaitAsync(Patience / 2);

        Assert.Equal((64, 1), (result.Evaluations, result.FailedEvaluations));
    }

    [Fact]
    public async Task A_context_is_packed_once_however_many_batches_follow()
    {
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(new Counting());
        SolverOptions options = Small with { Evaluator = await cluster.EvaluatorAsync() };
        Counting one = new(), many = new();

        await Solver.SolveAsync(one, options with { MaxEvaluations = 16 });
        await Solver.SolveAsync(many, options with { MaxEvaluations = 160 });

        Assert.Equal(one.Reads, many.Reads);
    }

    private static async Task<SolverResult> SolveWithTimeoutAsync<TProblem>(
        TProblem problem, Scheduling scheduling, ClusterEvaluator evaluator)
        where TProblem : IProblem =>
        await Solver.SolveAsync(
            problem,
            Logged with { Scheduling = scheduling, EvaluationTimeout = TimeSpan.FromSeconds(3), Evaluator = evaluator })
            .WaitAsync(Patience / 2);
}
