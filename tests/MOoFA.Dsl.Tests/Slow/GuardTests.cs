namespace MOoFA.Tests.Slow;

public class GuardTests
{
    private static readonly SolverOptions Options = new() { Seed = 1, MaxEvaluations = 300, KeepLog = true };

    private static Fenced Half => Fenced.OnReals(x => x[2] + x[3] - 0.7);

    [Theory]
    [EveryAlgorithm]
    public void A_refused_point_is_neither_evaluated_nor_counted_nor_logged(Algorithm algorithm)
    {
        SolverResult result = Solver.Solve(Half, Options with { Algorithm = algorithm, MaxEvaluations = 80 });
        Assert.Equal((80, 0, 80), (result.Evaluations, result.FailedEvaluations, result.Log.Count));
        Assert.All(result.Log, entry => Assert.Equal(EvaluationStatus.Feasible, entry.Status));
    }

    [Fact]
    public void Threads_evaluators_asking_and_resuming_all_give_the_same_run()
    {
        string expected = Digest.Of(Solver.Solve(Half, Options));
        Assert.Equal(expected, Digest.Of(Solver.Solve(Half, Options with { Parallelism = 3 })));
        Assert.Equal(expected, Digest.Of(Solver.Solve(Half, Options with { Evaluator = new LocalEvaluator() })));
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Half, Options);
        while (solver.Ask() is [Trial<Design> trial, ..])
        {
            solver.Answer(Half, trial);
            solver.Loaded(solver.ToBytes());
        }

        Assert.Equal(expected, Digest.Of(solver.GetResult()));
    }

    [Theory]
    [InlineData(Scheduling.Batches)]
    [InlineData(Scheduling.Continuous)]
    public void The_search_follows_the_violation_to_a_region_that_no_random_point_hits(Scheduling scheduling)
    {
        var needle = Fenced.OnReals(x => x.Sum(value => Math.Abs(value - 0.62)) - 0.01);
        SolverResult result = Solver.Solve(needle, Options with { Scheduling = scheduling, Parallelism = 2 });
        Assert.Equal((true, 300), (result.IsFeasible, result.Evaluations));
    }

    [Theory]
    [InlineData(Scheduling.Batches, 1)]
    [InlineData(Scheduling.Continuous, 3)]
    public void Guards_that_cannot_be_met_end_the_run_at_the_closest_point(Scheduling scheduling, int threads)
    {
        SolverResult result = Solver.Solve(
            Fenced.OnReals(x => 1 + x[2]), Options with { Scheduling = scheduling, Parallelism = threads });
        Assert.Equal((false, 0, StopReason.Stalled), (result.IsFeasible, result.Evaluations, result.StopReason));
        Assert.Equal(1, Assert.Single(result.Designs).Constraints[0], 1e-3);
    }

    [Fact]
    public void Asking_under_an_undefined_guard_returns_nothing()
    {
        Solver<Fenced, Design> solver = Solver.Create(Fenced.OnReals(_ => double.NaN), Options);
        Assert.Empty(solver.Ask());
        Assert.True(solver.IsFinished);
        Assert.False(solver.GetResult().IsFeasible);
    }

    [Fact]
    public void A_slice_ends_although_no_point_passes() =>
        Assert.True(Solver.Create(Fenced.OnReals(_ => 1), Options).Step(TimeSpan.Zero));

    [Theory]
    [InlineData(12, 79, StopReason.Exhausted)]
    [InlineData(24, 301, StopReason.Stalled)]
    public void Each_allowed_point_of_a_discrete_space_is_evaluated_once(int flags, int allowed, StopReason reason)
    {
        var pairs = new Fenced(new ProblemBuilder("Pairs").Flags("on", length: flags), x => x.Sum() - 2);
        SolverResult result = Solver.Solve(pairs, Options with { MaxEvaluations = 1000 });
        Assert.Equal(reason, result.StopReason);
        Assert.InRange(result.Evaluations, reason == StopReason.Exhausted ? allowed : allowed / 2, allowed);
        Assert.Distinct(result.Log.Select(entry => string.Concat(entry.Solution.Variables.ToArray())));
    }

    [Fact]
    public void A_guard_that_throws_follows_the_exception_policy()
    {
        var brittle = Fenced.OnReals(x => x[2] > 0.5 ? throw new InvalidDataException("Bent.") : 0);
        Assert.True(Assert.Throws<EvaluationException>(() => Solver.Create(brittle, Options).Ask()).Variables[2] > 0.5);
        SolverResult result = Solver.Solve(brittle, Options with { OnException = ExceptionPolicy.CountAsFailure });
        Assert.Contains(result.Log, entry => entry.Error == "InvalidDataException: Bent.");
    }

    [Fact]
    public void Guards_without_their_interface_are_refused() => Assert.Contains(
        "IGuardedProblem", Assert.Throws<ArgumentException>(() => Solver.Create(new Spy(Half))).Message);

    [Fact]
    public void Guards_allocate_nothing()
    {
        Pipe.Problem.Solver solver = Pipe.CreateSolver(new SolverOptions { Seed = 1, MaxFrontSize = 20 });
        solver.Run();
        solver.Reset(seed: 2);
        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Run()));
    }
}

internal static partial class Pipe
{
    [Constraint(AtLeast = 1, Guard = true), Bounds(5, 50)]
    private static double Wall(double inner, double outer) => outer - inner;

    [Objective]
    private static double Loss(double inner, double outer) => inner / (outer - inner);

    [Objective]
    private static double Size(double outer) => outer;
}
