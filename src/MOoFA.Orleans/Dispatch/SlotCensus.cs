using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

internal static class SlotCensus
{
    public static async Task<int> CountAsync(
        ClusterView cluster, string typeName, ClusterEvaluatorOptions options, CancellationToken cancellationToken)
    {
        long start = Stopwatch.GetTimestamp();
        Exception? lastError = null;
        while (Stopwatch.GetElapsedTime(start) < options.ClusterTimeout)
        {
            try
            {
                Roster roster = await cluster.ReadRosterAsync(cancellationToken);
                Greeting?[] greetings = await Task.WhenAll(roster.Silos.Select(GreetAsync));
                if (greetings.All(greeting => greeting is not null))
                {
                    return greetings.Sum(greeting => greeting!.Slots);
                }
            }
            catch (Exception exception) when (!cancellationToken.IsCancellationRequested)
            {
                lastError = exception;
            }

            await Task.Delay(ClusterView.Heartbeat, cancellationToken);
        }

        throw new ClusterException(
            ClusterFault.Unreachable,
            "The cluster's slots could not be counted, because its silos did not all answer.",
            lastError);

        Task<Greeting?> GreetAsync(SiloAddress silo) => cluster.RouteTo(silo)
            .CallAsync(grain => grain.Greet(cluster.SessionOn(silo, digest: ""), typeName), cancellationToken);
    }
}
