namespace MOoFA.Orleans.Tests.Processes;

public sealed class KilledSiloTests
{
    [Fact]
    public Task With_one_silo_killed_and_another_added_the_front_is_the_local_one_and_each_evaluation_counts_once() =>
        KillAndJoin.CheckAsync(redis: null, victimIndex: 1);
}
