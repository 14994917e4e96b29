using ClusterSample;

namespace MOoFA.Orleans.Tests.Processes;

public sealed class RedisTests
{
    [RedisFact]
    public Task A_Redis_cluster_survives_the_loss_of_its_first_silo_and_takes_a_new_one() =>
        KillAndJoin.CheckAsync(RedisFactAttribute.Server, victimIndex: 0);

    [RedisFact]
    public async Task The_sample_solves_on_a_deployment_that_it_finds_through_Redis()
    {
        await using var deployment = new LoopbackCluster(RedisFactAttribute.Server);
        SiloProcess silo = await deployment.AddSiloAsync(slots: 4).WaitAsync(Patience);

        (int exitCode, string[] lines) = await SampleTests.RunAsync(
            "solve", "--redis", RedisFactAttribute.Server!, "--cluster-id", deployment.Membership.ClusterId);

        Assert.Equal((0, SampleTests.Identical), (exitCode, lines[^1]));
        Assert.Contains($"  silo 127.0.0.1:{silo.Port}: 160 evaluations", lines);
    }
}
