namespace MOoFA.Tests.Checkpoints;

public class KillTests
{
    [Fact]
    public async Task A_process_killed_at_fifty_random_moments_loses_nothing()
    {
        using var folder = new ScratchFolder();
        Scenario scenario = Scenario.Endless;
        Solver<IProblem, Design> undisturbed = scenario.CreateSolver();
        var random = new Random(1);
        for (int kill = 0; kill < 50; kill++)
        {
            // The child saves after every evaluation, so it spends nearly all its time writing.
            using (var child = new Child(["save-until-killed", folder["run"]]))
            {
                Assert.Equal("running", await child.ReadLineAsync());
                await Task.Delay(random.Next(30));
                Assert.False(child.HasExited);
            }

            SolverResult saved =
                Solver.Create(scenario.Problem, scenario.Options with { CheckpointPath = folder["run"] }).GetResult();
            long gained = saved.Evaluations - undisturbed.Progress.Evaluations;
            Assert.True(gained > 0);
            Assert.Equal(Digest.Of(undisturbed.After((int)gained).GetResult()), Digest.Of(saved));
        }
    }
}
