using System.Collections.Concurrent;
using System.Net;
using ClusterSample;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace MOoFA.Orleans.Tests.Support;

/// <summary>Silos in this process, where a test can watch their problems, joined by real loopback sockets.</summary>
internal sealed class TestCluster : IAsyncDisposable
{
    private readonly Membership _membership = new("tests", null, FreePorts.Next());
    private readonly List<IHost> _hosts = [];

    public int Gateway { get; } = FreePorts.Next();

    /// <summary>What the evaluators logged.</summary>
    public ConcurrentQueue<string> Log { get; } = [];

    /// <summary>The first silo holds the membership table and is the only gateway, so tests stop only the others.</summary>
    public async Task<IHost> AddSiloAsync(Action<ISiloBuilder> configure)
    {
        (int port, int gateway) =
            _hosts.Count == 0 ? (_membership.PrimaryPort, Gateway) : (FreePorts.Next(), FreePorts.Next());
        return await StartAsync(new HostBuilder().UseOrleans(silo =>
        {
            _membership.Join(silo, new IPEndPoint(IPAddress.Loopback, port), gateway);
            configure(silo);
        }));
    }

    public Task<IHost> AddSiloAsync(IProblem problem, int slots = 2) =>
        AddSiloAsync(silo => silo.AddProblem(problem).UseEvaluationSlots(slots));

    public async Task<IClusterClient> ConnectAsync(Action<IClientBuilder>? configure = null)
    {
        IHost host = await StartAsync(new HostBuilder()
            .ConfigureServices(services => services.AddSingleton<ILogger<ClusterEvaluator>>(new Recorder(Log)))
            .UseOrleansClient(client =>
            {
                client.UseLocalhostClustering(Gateway, "moofa", _membership.ClusterId);
                configure?.Invoke(client);
            }));
        return host.Services.GetRequiredService<IClusterClient>();
    }

    public Task<IClusterClient> ConnectAsync(FaultyNetwork network) =>
        ConnectAsync(client => client.Services.AddSingleton<IOutgoingGrainCallFilter>(network));

    public async Task<ClusterEvaluator> EvaluatorAsync(ClusterEvaluatorOptions? options = null) =>
        new(await ConnectAsync(), options);

    public async ValueTask DisposeAsync()
    {
        foreach (IHost host in Enumerable.Reverse(_hosts))
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(20));
            await host.StopAsync(patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            host.Dispose();
        }
    }

    private async Task<IHost> StartAsync(IHostBuilder builder)
    {
        IHost host = builder.Build();
        _hosts.Add(host);
        await Task.Run(() => host.StartAsync()).WaitAsync(Patience);
        return host;
    }

    private sealed class Recorder(ConcurrentQueue<string> lines) : ILogger<ClusterEvaluator>
    {
        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public bool IsEnabled(LogLevel logLevel) => true;

        public void Log<TState>(
            LogLevel logLevel, EventId eventId, TState state, Exception? exception,
            Func<TState, Exception?, string> formatter) =>
            lines.Enqueue($"{logLevel}: {formatter(state, exception)}");
    }
}
