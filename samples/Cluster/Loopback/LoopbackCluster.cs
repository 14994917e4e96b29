using Microsoft.Extensions.Hosting;

namespace ClusterSample;

/// <summary>Silo processes on free ports of this machine, which last no longer than this object or this process.</summary>
public sealed class LoopbackCluster(string? redis = null) : IAsyncDisposable
{
    private readonly List<SiloProcess> _silos = [];
    private IHost? _client;

    public Membership Membership { get; } = new($"loopback-{Guid.NewGuid():N}", redis, FreePorts.Next());

    public IReadOnlyList<SiloProcess> Silos => _silos;

    public async Task<SiloProcess> AddSiloAsync(int slots, CancellationToken cancellation = default)
    {
        var silo = new SiloProcess(
            Membership, _silos.Count == 0 ? Membership.PrimaryPort : FreePorts.Next(), FreePorts.Next(), slots);
        _silos.Add(silo);
        await silo.Ready.WaitAsync(cancellation);
        return silo;
    }

    public async Task<IHost> ConnectAsync(CancellationToken cancellation = default) =>
        _client ??= await Membership.ConnectAsync([.. _silos.Select(silo => silo.GatewayPort)], cancellation);

    public async ValueTask DisposeAsync()
    {
        try
        {
            await (_client?.StopAsync() ?? Task.CompletedTask);
            _client?.Dispose();
        }
        finally
        {
            // The first silo goes last: without Redis it holds the membership table.
            for (int i = _silos.Count - 1; i >= 0; i--)
            {
                await _silos[i].DisposeAsync();
            }
        }
    }
}
