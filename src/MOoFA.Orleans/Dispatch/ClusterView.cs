using System.Collections.Concurrent;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>One evaluator's way to the cluster's silos.</summary>
internal sealed class ClusterView(IGrainFactory grains)
{
    /// <summary>How often silos are greeted and listed, and failed calls are repeated.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);

    private readonly Guid _caller = Guid.NewGuid();
    private readonly ConcurrentDictionary<SiloAddress, SiloRoute> _routes = [];
    private long _rosterKey;

    public async Task<Roster> ReadRosterAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await Await(grains.GetGrain<IRosterGrain>(Interlocked.Read(ref _rosterKey)).Read(), cancellationToken);
        }
        catch (Exception) when (!cancellationToken.IsCancellationRequested)
        {
            // A client sends one key through one gateway, and that gateway may be the fault.
            Interlocked.Increment(ref _rosterKey);
            throw;
        }
    }

    public SiloRoute RouteTo(SiloAddress silo) => _routes.GetOrAdd(silo, silo => new SiloRoute(grains, silo));

    public SessionId SessionOn(SiloAddress silo, string digest) => new(silo, _caller, digest);

    /// <summary>Waits for a call until cancelled, without leaving its later failure unobserved.</summary>
    public static Task<T> Await<T>(Task<T> call, CancellationToken cancellationToken)
    {
        call.Ignore();
        return call.WaitAsync(cancellationToken);
    }
}
