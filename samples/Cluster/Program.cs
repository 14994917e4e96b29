using System.CommandLine;
using System.Net;
using ClusterSample;
using Microsoft.Extensions.Hosting;
using MOoFA;

var redis = new Option<string?>("--redis")
{
    Description = "Find the cluster through this Redis server (host:port) instead of localhost clustering",
    Recursive = true,
};
var clusterId = Setting("--cluster-id", "The name that the silos and callers of one cluster share", "moofa");
var gatewayPort = Port("--gateway-port", "The port on which a silo takes callers", 30000);
var port = Port("--port", "The port on which the silo talks to other silos", 11111);
var primaryPort = Port("--primary-port", "The first silo's --port, without Redis", 11111);
var address = Setting("--address", "The IP address to bind to and to advertise", "127.0.0.1");
var slots =
    Setting("--slots", "Evaluations to run at once", Math.Min(Environment.ProcessorCount, SolverLimits.MaxParallelism));
var stopWithInput = new Option<bool>("--stop-with-input") { Description = "Stop when standard input closes" };

var silo = new Command("silo", "Run one silo until Ctrl+C")
{
    clusterId, address, port, gatewayPort, primaryPort, slots, stopWithInput,
};
silo.SetAction((given, cancellation) => Explain(async () =>
{
    var membership = new Membership(given.GetRequiredValue(clusterId), given.GetValue(redis), given.GetValue(primaryPort));
    var endpoint = new IPEndPoint(IPAddress.Parse(given.GetRequiredValue(address)), given.GetValue(port));
    await SiloHost.RunAsync(
        membership, endpoint, given.GetValue(gatewayPort), given.GetValue(slots),
        given.GetValue(stopWithInput), cancellation);
    return 0;
}));

var solve = new Command("solve", "Solve on silos that are already running") { clusterId, gatewayPort };
solve.SetAction((given, cancellation) => Explain(async () =>
{
    var membership = new Membership(given.GetRequiredValue(clusterId), given.GetValue(redis));
    using IHost client = await membership.ConnectAsync([given.GetValue(gatewayPort)], cancellation);
    bool same = await Comparison.RunAsync(client, cancellation);
    await client.StopAsync(cancellation);
    return Verdict(same);
}));

var root = new RootCommand("Start two silos on loopback, solve on them, and check the front against a local run")
{
    redis, silo, solve,
};
root.SetAction((given, cancellation) => Explain(async () =>
{
    bool same;
    Console.WriteLine("Starting two silo processes on loopback...");
    await using (var cluster = new LoopbackCluster(given.GetValue(redis)))
    {
        await cluster.AddSiloAsync(slots: 2, cancellation);
        await cluster.AddSiloAsync(slots: 2, cancellation);
        same = await Comparison.RunAsync(await cluster.ConnectAsync(cancellation), cancellation);
    }

    return Verdict(same);
}));

// Ctrl+C leaves a silo time to sign off, so that the others need not wait to find it dead.
return await root.Parse(args)
    .InvokeAsync(new InvocationConfiguration { ProcessTerminationTimeout = TimeSpan.FromSeconds(30) });

static int Verdict(bool same)
{
    Console.WriteLine($"The cluster's front {(same ? "is identical to" : "DIFFERS from")} the local one.");
    return same ? 0 : 1;
}

static async Task<int> Explain(Func<Task<int>> command)
{
    try
    {
        return await command();
    }
    catch (Exception exception)
    {
        await Console.Error.WriteLineAsync(exception is OperationCanceledException ? "Cancelled." : exception.Message);
        return 2;
    }
}

static Option<T> Setting<T>(string name, string description, T byDefault) =>
    new(name) { Description = description, DefaultValueFactory = _ => byDefault };

static Option<ushort> Port(string name, string description, ushort byDefault) => Setting(name, description, byDefault);
