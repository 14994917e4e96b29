using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Orleans.Core.Internal;

namespace MOoFA.Orleans.Tests;

public sealed class RetryTests
{
    [Fact]
    public async Task A_lost_reply_does_not_repeat_the_evaluation()
    {
        var problem = new Hooked();
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 8);
        IClusterClient client = await cluster.ConnectAsync(new FaultyNetwork { LoseOneReplyIn = 5 });

        var result = await Solver.SolveAsync(new Hooked(), Small with { Evaluator = new ClusterEvaluator(client) });

        AssertSameRun(Solver.Solve(new Hooked(), Small), result);
        Assert.Equal(result.Evaluations, problem.Calls);
    }

    [Fact]
    public async Task The_points_of_a_silo_that_shuts_down_go_elsewhere_and_are_not_failures()
    {
        Hooked leaving = Hooked.Stuck();
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(_ => { });
        IHost silo = await cluster.AddSiloAsync(leaving);
        ClusterEvaluator evaluator = await cluster.EvaluatorAsync();

        var run = Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });
        await Until(() => leaving.Calls == 2);
        await silo.StopAsync();
        await cluster.AddSiloAsync(new Hooked());

        AssertSameRun(Solver.Solve(new Hooked(), Small), await run);
        Assert.Equal(2, evaluator.Silos.Sum(report => report.LostPoints));
    }

    [Fact]
    public async Task The_points_of_a_silent_silo_go_elsewhere_though_Orleans_thinks_it_alive()
    {
        Hooked stuck = Hooked.Stuck();
        var network = new FaultyNetwork();
        await using var cluster = new TestCluster();
        IHost silent = await cluster.AddSiloAsync(stuck);
        var evaluator =
            new ClusterEvaluator(await cluster.ConnectAsync(network), new() { SiloTimeout = TimeSpan.FromSeconds(2) });

        var run = Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });
        await Until(() => stuck.Calls == 2);
        network.CutOff = silent.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress;
        await cluster.AddSiloAsync(new Hooked());

        AssertSameRun(Solver.Solve(new Hooked(), Small), await run);
        Assert.Equal(2, evaluator.Silos.Single(report => report.Address.Equals(network.CutOff)).LostPoints);
    }

    [Fact]
    public async Task A_silo_gets_work_though_the_first_calls_to_it_land_on_another()
    {
        var network = new FaultyNetwork();
        await using var cluster = new TestCluster();
        IHost idle = await cluster.AddSiloAsync(_ => { });
        await cluster.AddSiloAsync(new Hooked());
        var evaluator = new ClusterEvaluator(await cluster.ConnectAsync(network));
        network.Misplace(calls: 4, idle.Services.GetRequiredService<ILocalSiloDetails>().SiloAddress);

        var result = await Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });

        AssertSameRun(Solver.Solve(new Hooked(), Small), result);
    }

    [Fact]
    public async Task An_evaluation_and_its_context_outlive_the_deactivation_of_their_grain()
    {
        using var gate = new ManualResetEventSlim();
        var problem = new Hooked(_ => gate.Wait(Patience));
        var network = new FaultyNetwork();
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem);
        IClusterClient client = await cluster.ConnectAsync(network);
        var evaluator = new ClusterEvaluator(client);

        var run = Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });
        await Until(() => problem.Calls == 2);
        await client.GetGrain<IGrainManagementExtension>(network.LastGrain).DeactivateOnIdle();
        await Task.Delay(3000);
        gate.Set();

        Assert.Equal((await run).Evaluations, problem.Calls);
        Assert.Equal((0, 1), (evaluator.Silos[0].LostPoints, evaluator.Silos[0].ProblemsSent));
    }

    [Theory]
    [InlineData(ExceptionPolicy.Stop)]
    [InlineData(ExceptionPolicy.CountAsFailure)]
    public async Task A_point_that_ends_every_silo_it_meets_is_tried_a_bounded_number_of_times(ExceptionPolicy policy)
    {
        var attempts = new System.Collections.Concurrent.ConcurrentQueue<Task>();
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(_ => { });
        for (int i = 0; i < 3; i++)
        {
            IHost silo = null!;
            silo = await cluster.AddSiloAsync(new Hooked(x => End(x == 0.125, silo)), slots: 1);
        }

        SolverOptions options = Small with
        {
            StartingPoints = [[0.125, 0.5]],
            OnException = policy,
            Evaluator = await cluster.EvaluatorAsync(new() { MaxAttempts = 2 }),
        };
        var error = await AssertStops(ClusterFault.TooManyAttempts, Solver.SolveAsync(new Hooked(), options));
        await Task.WhenAll(attempts);

        Assert.Equal(2, attempts.Count);
        Assert.Contains("x = 0.125, y = 0.5", error.Message);

        void End(bool fatal, IHost silo)
        {
            if (fatal)
            {
                attempts.Enqueue(Task.Run(() => silo.StopAsync()));
                SiloEvaluation.CancellationToken.WaitHandle.WaitOne(Patience);
            }
        }
    }
}
