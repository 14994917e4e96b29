using ClusterSample;
using Microsoft.Extensions.DependencyInjection;

namespace MOoFA.Orleans.Tests.Processes;

public sealed class LostClusterTests : IDisposable
{
    private static readonly Rig Rig = new(2000, 0.8, TimeSpan.FromMilliseconds(100));

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("moofa-cluster");

    public void Dispose() => _folder.Delete(recursive: true);

    [Fact]
    public async Task When_the_whole_cluster_dies_the_error_has_the_result_so_far_and_the_checkpoint_resumes()
    {
        SolverOptions options = Small with { CheckpointPath = Path.Combine(_folder.FullName, "run.moofa") };
        SolverException error;
        await using (var doomed = new LoopbackCluster())
        {
            ClusterEvaluator evaluator = await StartAsync(doomed, new() { ClusterTimeout = TimeSpan.FromSeconds(15) });
            var run = Bracket.SolveAsync(Rig, options with { Evaluator = evaluator });
            await Until(() => evaluator.Silos.Sum(silo => silo.Evaluations) > 20 || run.IsCompleted);
            doomed.Silos[0].Kill();
            error = await AssertStops(ClusterFault.Unreachable, run);
            Assert.Equal(evaluator.Silos.Sum(silo => silo.Evaluations), error.Result.Evaluations);
        }

        await using var replacement = new LoopbackCluster();
        ClusterEvaluator second = await StartAsync(replacement, new());
        var resumed = await Bracket.SolveAsync(Rig, options with { Evaluator = second });

        Assert.Contains("The cluster is unreachable", error.Message);
        Assert.NotEmpty(error.GetResult<Bracket.Solution>().Front);
        AssertSameRun(Bracket.Solve(Rig with { Wait = TimeSpan.Zero }, Small), resumed);
        Assert.Equal(resumed.Evaluations - error.Result.Evaluations, second.Silos.Sum(silo => silo.Evaluations));
    }

    private static async Task<ClusterEvaluator> StartAsync(LoopbackCluster cluster, ClusterEvaluatorOptions options)
    {
        await cluster.AddSiloAsync(slots: 1).WaitAsync(Patience);
        return new ClusterEvaluator((await cluster.ConnectAsync()).Services.GetRequiredService<IClusterClient>(), options);
    }
}
