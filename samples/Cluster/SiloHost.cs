using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using MOoFA.Orleans;

namespace ClusterSample;

/// <summary>A silo that evaluates <see cref="Bracket"/>.</summary>
public static class SiloHost
{
    public const string ReadyLine = "The silo is ready on";

    private static readonly TimeSpan LongestShutdown = TimeSpan.FromSeconds(10);

    public static async Task RunAsync(
        Membership membership, IPEndPoint endpoint, int gatewayPort, int slots, bool stopWithInput,
        CancellationToken cancellation)
    {
        using IHost host = new HostBuilder()
            .ConfigureLogging(logging => logging.AddConsole().SetMinimumLevel(LogLevel.Warning))
            .UseOrleans(silo =>
            {
                membership.Join(silo, endpoint, gatewayPort);
                silo.AddProblem<Bracket.Problem>().UseEvaluationSlots(slots);
            })
            .Build();

        if (stopWithInput)
        {
            new Thread(() => StopWhenInputCloses(host)) { IsBackground = true }.Start();
        }

        await host.StartAsync(cancellation);
        Console.WriteLine($"{ReadyLine} {endpoint} with {slots} slots.");
        await host.WaitForShutdownAsync(cancellation);
    }

    // The pipe closes however the parent ends, even when it is killed.
    private static void StopWhenInputCloses(IHost host)
    {
        var lifetime = host.Services.GetRequiredService<IHostApplicationLifetime>();
        Console.OpenStandardInput().CopyTo(Stream.Null);
        lifetime.StopApplication();

        // Signing off takes minutes to fail if the silo that held the membership table went first.
        Thread.Sleep(LongestShutdown);
        Environment.Exit(0);
    }
}
