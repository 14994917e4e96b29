using System.Diagnostics;

// These tests mostly wait, for Orleans's timeouts and for other processes.
[assembly: CollectionBehavior(MaxParallelThreads = 5)]

namespace MOoFA.Orleans.Tests.Support;

internal static class Checks
{
    /// <summary>Far longer than anything should take: reaching it means a hang, not a slow machine.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(4);

    public static readonly SolverOptions Small = new() { Seed = 7, PopulationSize = 16, MaxEvaluations = 64 };

    public static async Task Until(Func<bool> condition)
    {
        long start = Stopwatch.GetTimestamp();
        while (!condition())
        {
            Assert.True(Stopwatch.GetElapsedTime(start) < Patience, "The condition never came true.");
            await Task.Delay(10);
        }
    }

    public static async Task UntilSlots<TProblem>(ClusterEvaluator evaluator, int slots)
        where TProblem : IProblem
    {
        using var patience = new CancellationTokenSource(Patience);
        while (await evaluator.CountSlotsAsync<TProblem>(patience.Token) < slots)
        {
            await Task.Delay(50);
        }
    }

    public static void AssertSameRun(SolverResult expected, SolverResult actual)
    {
        Assert.NotEmpty(expected.Designs);
        Assert.Equal(Rows(expected), Rows(actual));
        Assert.Equal(
            (expected.Evaluations, expected.FailedEvaluations, expected.Iterations, expected.StopReason),
            (actual.Evaluations, actual.FailedEvaluations, actual.Iterations, actual.StopReason));
    }

    /// <summary>Awaits a run that the cluster must stop, and returns what the caller is told.</summary>
    public static async Task<SolverException> AssertStops(ClusterFault fault, Task run)
    {
        SolverException error = await Assert.ThrowsAsync<SolverException>(() => run.WaitAsync(Patience));
        Assert.Equal(fault, Assert.IsType<ClusterException>(error.InnerException).Fault);
        return error;
    }

    private static double[][] Rows(SolverResult result) =>
        [.. result.Designs.Select(design => (double[])[.. design.Variables, .. design.Objectives, .. design.Constraints])];
}
