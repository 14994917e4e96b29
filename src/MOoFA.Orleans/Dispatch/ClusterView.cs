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
        long key = Interlocked.Read(ref _rosterKey);
        try
        {
            return await Await(grains.GetGrain<IRosterGrain>(key).Read(), cancellationToken);
        }
        catch (Exception) when (!cancellationToken.IsCancellationRequested)
        {
            ChangeGateway(key);
            throw;
        }
    }

    /// <summary>A client sends one key through one gateway, and that gateway may be the fault.</summary>
    public void ChangeGateway() => ChangeGateway(Interlocked.Read(ref _rosterKey));

    public SiloRoute RouteTo(SiloAddress silo) => _routes.GetOrAdd(silo, silo => new SiloRoute(grains, silo));

    public SessionId SessionOn(SiloAddress silo, string digest) => new(silo, _caller, digest);

    /// <summary>Waits for a call until cancelled, without leaving its later failure unobserved.</summary>
    public static Task<T> Await<T>(Task<T> call, CancellationToken cancellationToken)
    {
        call.Ignore();
        return call.WaitAsync(cancellationToken);
    }

    private void ChangeGateway(long faultyKey) => Interlocked.CompareExchange(ref _rosterKey, faultyKey + 1, faultyKey);
}
