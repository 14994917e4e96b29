using System.Net;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;

namespace ClusterSample;

/// <summary>How silos and callers find each other: through Redis, or else through a first silo on this machine.</summary>
public sealed record Membership(string ClusterId, string? Redis, int PrimaryPort = 11111)
{
    private const string ServiceId = "moofa";
    private const int ConnectionAttempts = 10;

    public void Join(ISiloBuilder silo, IPEndPoint endpoint, int gatewayPort)
    {
        if (Redis is not null)
        {
            silo.UseRedisClustering(Redis).Configure<ClusterOptions>(Name)
                .ConfigureEndpoints(endpoint.Address, endpoint.Port, gatewayPort);
        }
        else if (endpoint.Address.Equals(IPAddress.Loopback))
        {
            silo.UseLocalhostClustering(
                endpoint.Port, gatewayPort, new IPEndPoint(IPAddress.Loopback, PrimaryPort), ServiceId, ClusterId);
        }
        else
        {
            throw new ArgumentException("--address needs --redis: localhost clustering stays on 127.0.0.1.");
        }
    }

    /// <param name="gatewayPorts">The silos to try without Redis, which otherwise lists them.</param>
    /// <param name="cancellation">Stops the attempt.</param>
    public Task<IHost> ConnectAsync(int[] gatewayPorts, CancellationToken cancellation)
    {
        int attempts = 0;
        return new HostBuilder()
            .ConfigureLogging(
                logging => logging.AddConsole().SetMinimumLevel(LogLevel.None).AddFilter("MOoFA", LogLevel.Warning))
            .UseOrleansClient(client =>
            {
                _ = Redis is null
                    ? client.UseLocalhostClustering(gatewayPorts, ServiceId, ClusterId)
                    : client.UseRedisClustering(Redis).Configure<ClusterOptions>(Name);
                client.UseConnectionRetryFilter(async (_, stop) =>
                {
                    await Task.Delay(TimeSpan.FromSeconds(1), stop);
                    return ++attempts < ConnectionAttempts;
                });
            })
            .StartAsync(cancellation);
    }

    private void Name(ClusterOptions cluster) => (cluster.ServiceId, cluster.ClusterId) = (ServiceId, ClusterId);
}
