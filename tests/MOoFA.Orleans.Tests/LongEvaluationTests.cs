using Orleans.Configuration;

namespace MOoFA.Orleans.Tests;

public sealed class LongEvaluationTests
{
    [Fact]
    public async Task Evaluations_outlast_the_response_timeout_in_every_slot_while_the_silos_stay_healthy()
    {
        const int Slots = 24;
        using var gate = new ManualResetEventSlim();
        var problem = new Hooked(_ =>
        {
            Assert.False(Thread.CurrentThread.IsThreadPoolThread);
            gate.Wait(Patience);
        });
        SolverOptions options = Small with { PopulationSize = 2 * Slots, MaxEvaluations = 2 * Slots };
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, Slots);
        await cluster.AddSiloAsync(problem, Slots);
        IClusterClient client = await cluster.ConnectAsync();
        var evaluator = new ClusterEvaluator(client);

        var run = Solver.SolveAsync(new Hooked(), options with { Evaluator = evaluator });
        await Until(() => problem.Calls == 2 * Slots);
        await Task.Delay(new ClientMessagingOptions().ResponseTimeout + TimeSpan.FromSeconds(2));
        Dictionary<SiloAddress, SiloStatus> hosts = await client.GetGrain<IManagementGrain>(0).GetHosts();
        gate.Set();

        AssertSameRun(Solver.Solve(new Hooked(), options), await run);
        Assert.Equal([SiloStatus.Active, SiloStatus.Active], hosts.Values);
        Assert.Equal(2 * Slots, problem.Calls);
        Assert.All(evaluator.Silos, silo => Assert.Equal((Slots, 0), (silo.Evaluations, silo.LostPoints)));
    }
}
