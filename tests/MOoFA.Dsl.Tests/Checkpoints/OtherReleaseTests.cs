namespace MOoFA.Tests.Checkpoints;

public class OtherReleaseTests
{
    [Theory, EveryScenario]
    public void With_an_unknown_search_the_front_counts_and_trials_are_kept_and_the_run_goes_on(
        string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 300);
        SolverOptions options = scenario.Options with { MaxFrontSize = null };
        foreach (int evaluations in new[] { 0, 5, 101 })
        {
            Solver<IProblem, Design> solver = Solver.Create(scenario.Problem, options).After(evaluations);
            string[] trials = [.. solver.Ask().Select(trial => $"{trial}")];
            Solver<IProblem, Design> later =
                Solver.Create(scenario.Problem, options).Loaded(Frames.WithOtherSearch(solver.ToBytes()));
            Assert.Equal(Digest.Of(solver.GetResult().Designs), Digest.Of(later.GetResult().Designs));
            Assert.Equal(solver.Progress.Evaluations, later.Progress.Evaluations);
            Assert.Equal(trials, later.Ask().Select(trial => $"{trial}").Take(trials.Length));

            SolverResult result = later.Loaded(later.ToBytes()).Solve();
            Assert.True(result.Evaluations >= 300 || algorithm == Algorithm.PaperDominated);
            result.AssertSound(scenario.Problem);
        }
    }

    [Fact]
    public void The_rebuilt_search_starts_from_the_front()
    {
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(default(Dome.Problem), Runs.Options(budget: 10_000));
        var spy = new Spy(default(Dome.Problem));
        byte[] saved = Frames.WithOtherSearch(solver.After(3000).ToBytes());
        Solver.Create<IProblem>(spy, Runs.Options(budget: 3200)).Loaded(saved).Run();

        // The front lies at 0.3 in the last seven variables. A random point is about 0.86 from there, squared.
        Assert.InRange(
            spy.Points.Skip(100).Select(x => x[2..].Sum(v => (v - 0.3) * (v - 0.3))).Order().ElementAt(50), 0, 0.15);
    }
}
