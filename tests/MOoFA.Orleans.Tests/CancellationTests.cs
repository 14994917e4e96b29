using MOoFA.Orleans.Silos;

namespace MOoFA.Orleans.Tests;

public sealed class CancellationTests
{
    private int _cancelled;

    [Fact]
    public async Task Cancellation_reaches_every_silo_and_returns_the_result_so_far()
    {
        int started = 0;
        var problem = new Hooked(_ =>
        {
            if (Interlocked.Increment(ref started) > 16 && SiloEvaluation.CancellationToken.WaitHandle.WaitOne(Patience))
            {
                Interlocked.Increment(ref _cancelled);
            }
        });
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem);
        await cluster.AddSiloAsync(problem);
        using var cancellation = new CancellationTokenSource();

        var run = Solver.SolveAsync(
            new Hooked(), Small with { Evaluator = await cluster.EvaluatorAsync() }, cancellation.Token);
        await Until(() => Volatile.Read(ref started) == 20);
        await cancellation.CancelAsync();
        var result = await run;
        await Until(() => _cancelled == 4);

        Assert.Equal((StopReason.Cancelled, 16, 20), (result.StopReason, result.Evaluations, problem.Calls));
        Assert.NotEmpty(result.Front);
    }

    [Fact]
    public async Task A_cancelled_point_that_was_waiting_for_a_slot_never_starts()
    {
        using var gate = new ManualResetEventSlim();
        var problem = new Hooked(_ => gate.Wait(Patience));
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 1);
        ClusterEvaluator second = await cluster.EvaluatorAsync();
        using var cancellation = new CancellationTokenSource();

        var holder = Solver.SolveAsync(new Hooked(), Small with { Evaluator = await cluster.EvaluatorAsync() });
        await Until(() => problem.Calls == 1);
        var waiter = Solver.SolveAsync(new Hooked(), Small with { Evaluator = second }, cancellation.Token);
        await Until(() => second.Silos.Any(silo => silo.Slots == 1));
        await Task.Delay(200);
        await cancellation.CancelAsync();
        await waiter;
        gate.Set();

        Assert.Equal((await holder).Evaluations, problem.Calls);
    }

    [Fact]
    public async Task A_silo_cancels_the_work_of_a_caller_that_has_vanished()
    {
        Hooked problem = Hooked.Stuck(() => Interlocked.Increment(ref _cancelled));
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo
            .AddProblem(problem)
            .UseEvaluationSlots(2)
            .Configure<SiloSettings>(settings => settings.Lease = TimeSpan.FromSeconds(5)));
        var network = new FaultyNetwork();
        IClusterClient client = await cluster.ConnectAsync(network);
        using var cancellation = new CancellationTokenSource();

        var run = Solver.SolveAsync(
            new Hooked(), Small with { Evaluator = new ClusterEvaluator(client) }, cancellation.Token);
        await Until(() => problem.Calls >= 2);
        network.IsDown = true;
        await cancellation.CancelAsync();
        await run;

        await Until(() => _cancelled == problem.Calls);
    }

    [Fact]
    public void Outside_a_silo_the_token_is_never_signalled() =>
        Assert.False(SiloEvaluation.CancellationToken.CanBeCanceled);
}
