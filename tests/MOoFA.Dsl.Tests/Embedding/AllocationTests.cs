namespace MOoFA.Tests.Embedding;

public class AllocationTests
{
    [ThreadStatic]
    private static long _allocatedAtLastCall;

    [Fact]
    public void Evaluate_allocates_nothing()
    {
        double[] tank = Tank.Problem.Point(1, 2, 0.5, Alloy.Steel, true), x = new double[12], f = new double[3],
            g = new double[2];
        AssertFreeOnceWarm(() =>
        {
            Tank.Evaluate(tank, f.AsSpan(0, 2), g);
            Dome.Evaluate(x.AsSpan(0, 9), f);
            Knapsack.Evaluate(x, f.AsSpan(0, 2));
        });
        Assert.Equal([2, 1], g.Select(Math.Ceiling));
    }

    [Theory, EveryScenario]
    public void Iterations_allocate_nothing(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 3000);
        Solver<IProblem, Design> solver = Solver.Create(
            scenario.Problem,
            scenario.Options with { StallEvaluations = 2000, GapTolerance = 1e-9, TimeLimit = Runs.Patience });
        AssertFreeWhileRunning(solver, () => solver.Step(algorithm == Algorithm.PaperDominated ? 1 : 10));
    }

    [Fact]
    public void A_whole_run_on_the_default_budget_allocates_nothing_after_its_start()
    {
        Ridge.Problem.Solver solver = Ridge.CreateSolver(new() { Seed = 1, MaxFrontSize = 100 });
        AssertFreeWhileRunning(solver, () => solver.Step(solver.Progress.Iterations == 0 ? 20 : int.MaxValue));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Thinning_a_large_front_allocates_nothing(int objectives)
    {
        // Every point is on the front, so the archive is at its cap from early on.
        var solver = Solver.Create(
            new Plane(objectives), Runs.Options(budget: 8000) with { MaxFrontSize = 1100, PopulationSize = 16 });
        solver.Step(150);
        Assert.Equal(1100, solver.Progress.FrontSize);
        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Run()));
    }

    [Theory, EveryScenario]
    public void Time_slices_and_reading_the_front_between_them_allocate_nothing(string problem, Algorithm algorithm)
    {
        Solver<IProblem, Design> solver = new Scenario(problem, algorithm, 3000).CreateSolver();
        double[] ones = [.. solver.Definition.Objectives.Select(_ => 1.0)];
        string objective = solver.Definition.Objectives[1].Name;
        double sum = 0;
        solver.After(30);
        AssertFreeWhileRunning(solver, () =>
        {
            for (int frame = 0; frame < 10; frame++)
            {
                Front<Design> front = solver.After(7).Front;
                foreach (Design design in front)
                {
                    sum += design.Objectives[0];
                }

                sum += front.Knee().Objectives[0] + front.Best(objective).Objectives[0] + solver.Progress.Fraction;
                sum += front.ByWeights(ones).Objectives[0] + front.Nearest(ones).Objectives[0];
            }
        });
        Assert.True(sum > 0);
    }

    [Fact]
    public void Typed_vectors_are_read_without_allocating()
    {
        SolverResult<Knapsack.Solution> result = Knapsack.Solve(Runs.Options());
        int packed = 0;
        AssertFreeOnceWarm(() => packed += result.Front[^1].Packed.Count(true));
        Assert.NotEqual(0, packed);
    }

    [Theory, EveryAlgorithm]
    public void Ask_and_tell_allocate_nothing(Algorithm algorithm)
    {
        Tank.Problem.Solver solver = Tank.CreateSolver(new Scenario(nameof(Tank), algorithm, 10_000).Options);
        double[] f = new double[2], g = new double[2];
        AssertFreeWhileRunning(solver, () =>
        {
            for (int batch = 0; batch < 40; batch++)
            {
                foreach (Trial<Tank.Solution> trial in solver.Ask())
                {
                    Tank.Evaluate(trial.Variables, f, g);
                    solver.Tell(trial, f[0], f[1], g[0], g[1] == 1);
                }
            }
        });
    }

    [Fact]
    public void No_thread_allocates_between_its_evaluations()
    {
        var meter = new ThreadMeter();
        Solver<ThreadMeter, Design> solver =
            Solver.Create(meter, Runs.Options(budget: 5000) with { Parallelism = 3, MaxFrontSize = 20 });
        solver.Step(10);
        (meter.Bytes, meter.Calls, _allocatedAtLastCall) = (0, 0, 0);
        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Step(30)));
        Assert.Equal(0, meter.Bytes);
        Assert.NotEqual(0, meter.Calls);
    }

    [Theory, EveryScenario]
    public void A_reused_solver_allocates_nothing(string problem, Algorithm algorithm)
    {
        Solver<IProblem, Design> solver = new Scenario(problem, algorithm, 200).CreateSolver();
        long seed = 0;
        AssertFreeOnceWarm(() =>
        {
            solver.Reset(++seed);
            solver.Run();
            solver.Reset(++seed, startFromFront: true);
            solver.Run();
        });
        Assert.NotEmpty(solver.Front);
    }

    [Fact]
    public void A_new_context_allocates_nothing_unless_it_gives_the_bounds()
    {
        Pursuit.Problem.Solver solver = Pursuit.CreateSolver(new Quarry(0), Runs.Options(budget: 100));
        Quarry[] quarries = [new(0.25), new(0.5)];
        AssertFreeOnceWarm(() =>
        {
            foreach (Quarry quarry in quarries)
            {
                solver.Reset(quarry, startFromFront: true);
                solver.Run();
            }
        });

        Shelf.Problem.Solver bounded = Shelf.CreateSolver(new Room(3, 1), Runs.Options());
        long fresh = Runs.BytesAllocatedBy(() => Shelf.CreateSolver(new Room(3, 2), Runs.Options()));
        Assert.InRange(Runs.BytesAllocatedBy(() => bounded.Reset(new Room(3, 2))), 0, fresh / 10);
    }

    private static void AssertFreeOnceWarm(Action action)
    {
        action();
        Assert.Equal(0, Runs.BytesAllocatedBy(action));
    }

    private static void AssertFreeWhileRunning<TProblem, TSolution>(Solver<TProblem, TSolution> solver, Action advance)
        where TProblem : IProblem
        where TSolution : struct, ISolution<TSolution>
    {
        advance();
        long evaluations = solver.Progress.Evaluations;
        Assert.Equal(0, Runs.BytesAllocatedBy(advance));

        // This variant stops by itself when no firefly is dominated.
        Assert.True(solver.Progress.Evaluations > evaluations
            || solver.GetResult().Options.Algorithm == Algorithm.PaperDominated);
    }

    private readonly struct Plane(int count) : IProblem
    {
        public ProblemDefinition Describe() =>
            new ProblemBuilder("Plane").Reals("x", count - 1, [0], [1]).Minimize("F", count).Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            variables.CopyTo(objectives);
            objectives[^1] = -variables[0] - variables[^1];
        }
    }

    /// <summary>Adds up what the solver's own threads allocate from one call to the next.</summary>
    private sealed class ThreadMeter : IProblem
    {
        private readonly int _caller = Environment.CurrentManagedThreadId;

        public long Bytes { get; set; }

        public long Calls { get; set; }

        public ProblemDefinition Describe() => default(Valley.Problem).Describe();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            Valley.Evaluate(variables, objectives);
            if (Environment.CurrentManagedThreadId == _caller)
            {
                Thread.Sleep(1);
                return;
            }

            lock (this)
            {
                long allocated = GC.GetAllocatedBytesForCurrentThread() + 1;
                Bytes += _allocatedAtLastCall == 0 ? 0 : allocated - _allocatedAtLastCall;
                (_allocatedAtLastCall, Calls) = (allocated, Calls + 1);
            }
        }
    }
}
