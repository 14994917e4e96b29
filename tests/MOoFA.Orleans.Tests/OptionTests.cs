using Microsoft.Extensions.Hosting;

namespace MOoFA.Orleans.Tests;

public sealed class OptionTests
{
    [Fact]
    public void A_bad_option_is_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("MaxAttempts", () => new ClusterEvaluatorOptions { MaxAttempts = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(
            "SiloTimeout", () => new ClusterEvaluatorOptions { SiloTimeout = TimeSpan.Zero });
        Assert.Throws<ArgumentOutOfRangeException>(
            "ClusterTimeout", () => new ClusterEvaluatorOptions { ClusterTimeout = TimeSpan.FromSeconds(-5) });
    }

    [Fact]
    public void An_infinite_timeout_never_expires() =>
        Assert.Equal(TimeSpan.MaxValue,
            new ClusterEvaluatorOptions { ClusterTimeout = Timeout.InfiniteTimeSpan }.ClusterTimeout);

    [Theory]
    [InlineData(0)]
    [InlineData(SolverLimits.MaxParallelism + 1)]
    public void A_bad_number_of_slots_is_refused(int slots) => Assert.Throws<ArgumentOutOfRangeException>(
        nameof(slots), () => new HostBuilder().UseOrleans(silo => silo.UseEvaluationSlots(slots)).Build());
}
