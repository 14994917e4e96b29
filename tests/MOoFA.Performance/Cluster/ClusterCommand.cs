using System.CommandLine;
using ClusterSample;
using Microsoft.Extensions.DependencyInjection;
using MOoFA.Orleans;

namespace MOoFA.Performance;

/// <summary>Times the cluster sample's problem, which waits and so needs no more cores than this machine has.</summary>
internal static class ClusterCommand
{
    private const int SlotsPerSilo = 2;
    private const int Swarm = 64;
    private const int Rounds = 5;
    private const double TargetSpeedUp = 3.4;
    private const double TargetBusyShare = 0.95;

    public static Command Create()
    {
        var command = new Command("cluster", "Measures speed-up, overhead and busy share with silo processes.");
        command.SetAction((_, cancellation) => RunAsync(cancellation));
        return command;
    }

    private static async Task<int> RunAsync(CancellationToken cancellation)
    {
        await using var small = new LoopbackCluster();
        await using var large = new LoopbackCluster();
        SolverOptions oneSilo = await StartAsync(small, silos: 1, SlotsPerSilo, cancellation);
        SolverOptions fourSilos = await StartAsync(large, silos: 4, SlotsPerSilo, cancellation);

        MarkdownTable.Start($"Silos of {SlotsPerSilo} slots", "Wait", "1 silo, s", "4 silos, s", "Speed-up", "Range");
        double speedUp = await SpeedUpAsync("50 ms", Waiting(50), oneSilo, fourSilos, cancellation);
        await SpeedUpAsync("0 to 100 ms", Waiting(50) with { Unevenness = 1 }, oneSilo, fourSilos, cancellation);
        MarkdownTable.End($"{4 * Swarm} evaluations in batches of {Swarm}; medians of {Rounds} alternating rounds.");

        MarkdownTable.Start("A slot's time per evaluation", "Wait", "Local thread, ms", "Silo, ms", "Overhead, ms");
        foreach (int milliseconds in new[] { 0, 5, 50 })
        {
            SolverOptions local = oneSilo with { Evaluator = null, Parallelism = SlotsPerSilo };
            var rounds = await AlternateAsync(Waiting(milliseconds), local, oneSilo, cancellation);
            double scale = 1e3 * SlotsPerSilo / local.MaxEvaluations!.Value;
            MarkdownTable.Row(
                $"{milliseconds} ms",
                $"{scale * Median(rounds.Select(round => round.First)):F2}",
                $"{scale * Median(rounds.Select(round => round.Second)):F2}",
                $"{scale * Median(rounds.Select(round => round.Second - round.First)):F2}");
        }

        MarkdownTable.End($"The target, {TargetSpeedUp}× at 50 ms, is {(speedUp >= TargetSpeedUp ? "met" : "MISSED")}.");

        await using var wide = new LoopbackCluster();
        double busy = await BusySharesAsync(await StartAsync(wide, silos: 2, slots: 8, cancellation), cancellation);
        return speedUp >= TargetSpeedUp && busy >= TargetBusyShare ? 0 : 1;
    }

    /// <summary>Prints how busy each kind of scheduling keeps 16 slots, and returns the share of the last.</summary>
    private static async Task<double> BusySharesAsync(SolverOptions cluster, CancellationToken cancellation)
    {
        Rig rig = Waiting(210) with { Unevenness = 190.0 / 210 };
        SolverOptions options = cluster with { PopulationSize = null, MaxEvaluations = 1000, KeepLog = true };
        double share = 0;
        MarkdownTable.Start("16 slots on waits of 20 to 400 ms", "Scheduling", "Time, s", "Busy");
        foreach (SolverOptions run in (SolverOptions[])
            [options, options with { PopulationSize = Swarm }, options with { Scheduling = Scheduling.Continuous }])
        {
            SolverResult result = await Bracket.SolveAsync(rig, run, cancellation);
            share = result.Log.Sum(entry => entry.Duration.TotalSeconds) / (16 * result.Elapsed.TotalSeconds);
            MarkdownTable.Row(
                $"{run.Scheduling}{(run.PopulationSize is null ? "" : $" of {Swarm}")}",
                $"{result.Elapsed.TotalSeconds:F1}",
                $"{share:P1}");
        }

        MarkdownTable.End(
            $"The target, {TargetBusyShare:P0} when continuous, is {(share >= TargetBusyShare ? "met" : "MISSED")}.");
        return share;
    }

    private static async Task<SolverOptions> StartAsync(
        LoopbackCluster cluster, int silos, int slots, CancellationToken cancellation)
    {
        for (int i = 0; i < silos; i++)
        {
            await cluster.AddSiloAsync(slots, cancellation);
        }

        var client = (await cluster.ConnectAsync(cancellation)).Services.GetRequiredService<IClusterClient>();
        var evaluator = new ClusterEvaluator(client);
        var options =
            new SolverOptions { Seed = 1, PopulationSize = Swarm, MaxEvaluations = 4 * Swarm, Evaluator = evaluator };

        // Until every silo has worked, and the JIT has had its turn in each process.
        while (evaluator.Silos.Count(silo => silo.Evaluations > 2000) < silos)
        {
            await SecondsAsync(Waiting(0), options, cancellation);
        }

        return options;
    }

    private static async Task<double> SpeedUpAsync(
        string label, Rig rig, SolverOptions oneSilo, SolverOptions fourSilos, CancellationToken cancellation)
    {
        var rounds = await AlternateAsync(rig, oneSilo, fourSilos, cancellation);
        double[] ratios = [.. rounds.Select(round => round.First / round.Second)];
        MarkdownTable.Row(
            label,
            $"{Median(rounds.Select(round => round.First)):F2}",
            $"{Median(rounds.Select(round => round.Second)):F2}",
            $"{Median(ratios):F2}×",
            $"{ratios.Min():F2} to {ratios.Max():F2}");
        return Median(ratios);
    }

    private static async Task<(double First, double Second)[]> AlternateAsync(
        Rig rig, SolverOptions first, SolverOptions second, CancellationToken cancellation)
    {
        var rounds = new (double, double)[Rounds];
        for (int i = 0; i < Rounds; i++)
        {
            rounds[i] = (await SecondsAsync(rig, first, cancellation), await SecondsAsync(rig, second, cancellation));
        }

        return rounds;
    }

    private static async Task<double> SecondsAsync(Rig rig, SolverOptions options, CancellationToken cancellation)
    {
        SolverResult result = await Bracket.SolveAsync(rig, options, cancellation);
        cancellation.ThrowIfCancellationRequested();
        return result.Elapsed.TotalSeconds;
    }

    private static Rig Waiting(int milliseconds) => new(Load: 2000, Length: 0.8, TimeSpan.FromMilliseconds(milliseconds));

    private static double Median(IEnumerable<double> rounds) => rounds.Order().ElementAt(Rounds / 2);
}
