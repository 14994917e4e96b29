using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Tests;

public sealed class SilenceTests
{
    private static readonly TimeSpan Short = TimeSpan.FromSeconds(2);

    [Fact]
    public async Task A_frozen_silo_is_given_up_though_no_call_to_it_ever_returns()
    {
        Hooked stuck = Hooked.Stuck();
        var network = new FaultyNetwork();
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(stuck);
        var evaluator = new ClusterEvaluator(await cluster.ConnectAsync(network), new() { SiloTimeout = Short });

        var run = Solver.SolveAsync(new Hooked(), Small with { Evaluator = evaluator });
        await Until(() => stuck.Calls == 2);
        SiloAddress frozen = evaluator.Silos[0].Address;
        network.Delay = call => call.Request.GetArgumentCount() > 0
            && call.Request.GetArgument(0) is SessionId session && session.Silo.Equals(frozen)
                ? new TaskCompletionSource().Task
                : Task.CompletedTask;
        await Until(() => evaluator.Silos[0].LostPoints >= 2);
        await cluster.AddSiloAsync(new Hooked());

        AssertSameRun(Solver.Solve(new Hooked(), Small), await run);
    }

    [Fact]
    public async Task An_upload_that_outlasts_both_time_outs_is_a_sign_of_life()
    {
        var targets = new Targets([1, 2]) { Ballast = new byte[400 << 10] };
        var network = new FaultyNetwork
        {
            Delay = call => Task.Delay(call.MethodName == nameof(IEvaluationGrain.Append) ? 300 : 0),
        };
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(silo => silo.AddProblem<Fit.Problem>());
        IClusterClient client = await cluster.ConnectAsync(network);
        await Fit.SolveAsync(new Targets([1]), Small with { Evaluator = new ClusterEvaluator(client) });
        var evaluator = new ClusterEvaluator(client, new() { SiloTimeout = Short, ClusterTimeout = 3 * Short });

        long start = Stopwatch.GetTimestamp();
        var result = await Fit.SolveAsync(targets, Small with { Evaluator = evaluator });

        Assert.True(Stopwatch.GetElapsedTime(start) > 3 * Short);
        AssertSameRun(Fit.Solve(targets, Small), result);
        Assert.Equal(1, evaluator.Silos[0].ProblemsSent);
    }
}
