namespace MOoFA.Tests.Archive;

public class RecyclingTests
{
    [Fact]
    public void Runs_that_share_pooled_buffers_leave_each_other_and_their_results_alone()
    {
        SolverOptions[] runs = [.. Enumerable.Range(1, 12).Select(seed => Runs.Options() with { Seed = seed })];
        string[] expected = Array.ConvertAll(runs, options => Digest.Of(Valley.CreateSolver(options).Solve()));
        SolverResult[] results = [.. runs.AsParallel().AsOrdered().Select(options => Valley.Solve(options))];
        Assert.Equal(expected, results.Select(Digest.Of));
    }
}
