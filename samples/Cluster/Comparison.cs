using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using MOoFA;
using MOoFA.Orleans;

namespace ClusterSample;

/// <summary>Solves the problem on a cluster and in this process, from one seed.</summary>
public static class Comparison
{
    public static async Task<bool> RunAsync(IHost client, CancellationToken cancellation)
    {
        var cluster = new ClusterEvaluator(client.Services.GetRequiredService<IClusterClient>());
        int slots = await cluster.CountSlotsAsync<Bracket.Problem>(cancellation);

        // Several points a slot, so that few slots stand idle while a batch's last points finish.
        int swarm = Math.Clamp(8 * slots, 32, SolverLimits.MaxPopulationSize);
        var options = new SolverOptions { Seed = 1, PopulationSize = swarm, MaxEvaluations = 5 * swarm };
        var rig = new Rig(Load: 2000, Length: 0.8, TimeSpan.FromMilliseconds(50), Unevenness: 0.5);

        var remote = await Bracket.SolveAsync(rig, options with { Evaluator = cluster }, cancellation);
        Describe($"On {slots} slots", remote);
        foreach (SiloReport silo in cluster.Silos)
        {
            Console.WriteLine($"  silo {silo.Address.Endpoint}: {silo.Refusal ?? $"{silo.Evaluations} evaluations"}");
        }

        // The wait changes no value, and a large cluster's budget would take one thread hours.
        var local = await Bracket.SolveAsync(rig with { Wait = TimeSpan.Zero }, options, cancellation);
        cancellation.ThrowIfCancellationRequested();
        Describe("Locally, without the wait", local);
        Console.WriteLine($"Best compromise: {remote.Knee()}");
        return remote.Evaluations == local.Evaluations && Rows(remote).SequenceEqual(Rows(local));
    }

    private static void Describe(string where, SolverResult<Bracket.Solution> result) => Console.WriteLine(
        $"{where}: {result.Evaluations} evaluations in {result.Elapsed.TotalSeconds:F1} s, "
        + $"a front of {result.Front.Count}");

    private static IEnumerable<(double, double, double, double, double)> Rows(SolverResult<Bracket.Solution> result) =>
        result.Front.Select(
            design => (design.Width, design.Depth, design.Kilograms, design.SagMillimetres, design.Megapascals));
}
