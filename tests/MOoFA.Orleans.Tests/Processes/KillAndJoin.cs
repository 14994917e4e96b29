using ClusterSample;
using Microsoft.Extensions.DependencyInjection;

namespace MOoFA.Orleans.Tests.Processes;

/// <summary>A run on real silo processes, with Orleans's default settings, through a crash and an arrival.</summary>
internal static class KillAndJoin
{
    public static async Task CheckAsync(string? redis, int victimIndex)
    {
        var rig = new Rig(2000, 0.8, TimeSpan.FromMilliseconds(150), Unevenness: 0.5);
        var options = new SolverOptions { Seed = 3, PopulationSize = 24, MaxEvaluations = 120 };
        using var patience = new CancellationTokenSource(2 * Patience);
        await using var cluster = new LoopbackCluster(redis);
        await cluster.AddSiloAsync(slots: 2, patience.Token);
        await cluster.AddSiloAsync(slots: 2, patience.Token);
        SiloProcess victim = cluster.Silos[victimIndex];
        var evaluator = new ClusterEvaluator(
            (await cluster.ConnectAsync(patience.Token)).Services.GetRequiredService<IClusterClient>(),
            new() { ClusterTimeout = Patience });
        Task killing = Task.CompletedTask;
        SiloProcess? newcomer = null;

        var steps = new BeforeBatch(evaluator, async batch =>
        {
            if (batch == 1)
            {
                killing = KillOnceBusyAsync(ReportOf(victim)?.Evaluations ?? 0);
            }
            else if (batch == 3)
            {
                await killing;
                newcomer = await cluster.AddSiloAsync(slots: 2, patience.Token);
                await UntilSlots<Bracket.Problem>(evaluator, 4);
            }
        });
        var result = await Bracket.SolveAsync(rig, options with { Evaluator = steps }, patience.Token);

        AssertSameRun(Bracket.Solve(rig with { Wait = TimeSpan.Zero }, options), result);
        Assert.Equal(120, result.Evaluations);
        Assert.Equal(120, evaluator.Silos.Sum(silo => silo.Evaluations));
        Assert.InRange(ReportOf(victim)!.LostPoints, 1, 2);
        Assert.Equal(0, ReportOf(cluster.Silos[1 - victimIndex])!.LostPoints);
        Assert.True(ReportOf(newcomer!)!.Evaluations > 0);

        SiloReport? ReportOf(SiloProcess silo) =>
            evaluator.Silos.SingleOrDefault(report => report.Address.Endpoint.Port == silo.Port);

        // On a thread of its own, so that a busy thread pool cannot put the kill off until the batch is over.
        Task KillOnceBusyAsync(long before) => Task.Factory.StartNew(
            () =>
            {
                while (!(ReportOf(victim)?.Evaluations > before))
                {
                    patience.Token.ThrowIfCancellationRequested();
                    Thread.Sleep(5);
                }

                victim.Kill();
            },
            patience.Token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
    }
}
