namespace MOoFA.Tests.Embedding;

public class AskTellTests
{
    private static readonly IProblem Problem = default(Valley.Problem);

    [Theory, EveryScenario]
    public void Answers_in_any_order_give_the_same_run_as_solving(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 400);
        Solver<IProblem, Design> solver = scenario.CreateSolver();
        var random = new Random(1);
        while (solver.Ask() is { Count: > 0 } waiting)
        {
            solver.Answer(scenario.Problem, waiting[random.Next(waiting.Count)]);
        }

        Assert.True(solver.IsFinished);
        Assert.Equal(Digest.Of(scenario.CreateSolver().Solve()), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public void Answers_may_come_from_several_threads()
    {
        SolverOptions options = Runs.Options(budget: 4000) with { PopulationSize = 400 };
        Solver<IProblem, Design> solver = Solver.Create(Problem, options);
        while (solver.Ask() is { Count: > 0 } trials)
        {
            Parallel.ForEach(trials, trial => solver.Answer(Problem, trial));
        }

        Assert.Equal(Digest.Of(Valley.Solve(options)), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public void Trials_and_answers_are_in_the_problems_own_types_and_signs()
    {
        Tank.Problem.Solver solver =
            Tank.CreateSolver(new() { StartingPoints = [Tank.Problem.Point(2, 3, 0.7, Alloy.Titanium, true)] });
        Trial<Tank.Solution> trial = Assert.Single(solver.Ask());
        Tank.Solution asked = trial.Solution;
        Assert.Equal((2, 3, 0.7, Alloy.Titanium, true), (asked.Radius, asked.Rings, asked.Wall, asked.Alloy, asked.Ribbed));
        solver.Tell(trial, volume: 12, cost: 5, stress: 1, stands: true);
        Tank.Solution told = Assert.Single(solver.Front);
        Assert.Equal((12, 5, 1, true), (told.Volume, told.Cost, told.Stress, told.Stands));
    }

    [Theory, EveryAlgorithm]
    public void A_wrong_answer_is_a_clear_error_that_changes_nothing(Algorithm algorithm)
    {
        Solver<IProblem, Design> solver = Solver.Create(Problem, Runs.Options(algorithm));
        Trial<Design> foreign = Solver.Create(Problem, Runs.Options(algorithm)).Ask()[1];
        AssertRefused("Trial 1 was not asked for", () => solver.Tell(1, [0, 0]));
        Trial<Design>[] trials = [.. solver.Ask()];
        solver.Answer(Problem, trials[0]);

        AssertRefused("Trial 1 was already told", () => solver.Tell(trials[0], [0, 0]));
        AssertRefused("Trial 1 was already told", () => solver.TellFailure(trials[0]));
        AssertRefused("was not asked for", () => solver.Tell(trials[^1].Id + 1, [0, 0]));
        AssertRefused("was not asked for", () => solver.Tell(long.MinValue, [0, 0]));
        AssertRefused("did not ask for that trial", () => solver.Tell(foreign, [0, 0]));
        AssertRefused("did not ask for that trial", () => solver.Tell(default(Trial<Design>), [0, 0]));
        AssertRefused("has 2 objectives and 0 constraints, but 3 and 0", () => solver.Tell(trials[1], [0, 0, 0]));
        AssertRefused("has 2 objectives and 0 constraints, but 2 and 1", () => solver.Tell(trials[1], [0, 0], [0]));
        Assert.Equal(trials[1..].Select(trial => trial.Id), solver.Ask().Select(trial => trial.Id));

        Assert.Equal(Digest.Of(Valley.Solve(Runs.Options(algorithm))), Digest.Of(solver.Solve()));
        AssertRefused("already told", () => solver.Tell(trials[1], [0, 0]));
    }

    [Fact]
    public void An_answer_from_before_a_reset_is_not_taken_for_a_new_trial()
    {
        Solver<IProblem, Design> solver = Solver.Create(Problem, Runs.Options());
        Trial<Design> old = solver.Ask()[0];
        solver.Reset();
        Assert.DoesNotContain(old.Id, solver.Ask().Select(trial => trial.Id));
        AssertRefused("dropped by a reset", () => solver.Tell(old, [0, 0]));
    }

    [Fact]
    public void Failures_are_counted_and_a_run_of_nothing_else_is_an_error()
    {
        Solver<IProblem, Design> solver = Solver.Create(Problem, Runs.Options(budget: 3));
        TrialList<Design> trials = solver.Ask();
        solver.TellFailure(trials[0]);
        solver.Tell(trials[1], [0, double.NegativeInfinity]);
        Assert.Equal(2, solver.Progress.FailedEvaluations);
        Assert.Empty(solver.Front);
        Assert.StartsWith(
            "All 3 evaluations", Assert.Throws<SolverException>(() => solver.TellFailure(trials[2].Id)).Message);
    }

    [Theory, EveryAlgorithm]
    public void An_unfinished_run_always_has_something_to_ask(Algorithm algorithm)
    {
        // The first four starting points fill the swarm, and the rest only repeat them.
        IProblem problem = default(Knapsack.Problem);
        double[][] starts = [.. Enumerable.Range(0, 8).Select(
            i => Enumerable.Range(0, 12).Select(item => item == i % 4 ? 1.0 : 0).ToArray())];
        var solver =
            Solver.Create(problem, Runs.Options(algorithm, 50) with { PopulationSize = 4, StartingPoints = starts });
        while (solver.Ask() is { Count: > 0 } trials)
        {
            solver.Answer(problem, trials[0]);
        }

        Assert.True(solver.IsFinished);
    }

    [Fact]
    public void Time_runs_out_while_answers_are_awaited_and_late_ones_still_count()
    {
        var reports = new Reports();
        var solver = Solver.Create(
            Problem, new() { TimeLimit = TimeSpan.FromSeconds(1), Progress = reports, ProgressInterval = Runs.Patience });
        Trial<Design>[] trials = [.. solver.Ask()];
        Assert.True(SpinWait.SpinUntil(() => solver.IsFinished, Runs.Patience));
        Assert.Empty(solver.Ask());
        Assert.Equal(StopReason.TimeLimit, Assert.Single(reports.All).StopReason);
        Assert.All(trials, trial => solver.Answer(Problem, trial));
        Assert.Equal((trials.Length, reports.All[0].Elapsed), (solver.Progress.Evaluations, solver.Progress.Elapsed));
    }

    private static void AssertRefused(string cause, Action tell) =>
        Assert.Contains(cause, Assert.Throws<ArgumentException>(tell).Message);
}
