namespace MOoFA.Tests.Slow;

public class NoiseTests
{
    private static readonly SolverOptions Options = new() { Seed = 1, MaxEvaluations = 10_000, KeepLog = true };

    [Theory]
    [InlineData(Algorithm.Adaptive, Scheduling.Batches, 1)]
    [InlineData(Algorithm.Adaptive, Scheduling.Continuous, 4)]
    [InlineData(Algorithm.Paper, Scheduling.Batches, 1)]
    public void The_front_reports_means_that_hardly_flatter(Algorithm algorithm, Scheduling scheduling, int threads)
    {
        SolverResult result = Solver.Solve(
            Shaky(), Options with { Algorithm = algorithm, Scheduling = scheduling, Parallelism = threads });
        Assert.Equal(10_000, result.Log.Count);
        Assert.InRange(result.Designs.Count, 10, 60);
        Assert.InRange(
            result.Designs.Average(design => Slope.Outputs(design.Variables.ToArray())[1] - design.Objectives[1]),
            -0.03, 0.03);
        ILookup<string, Design> measured = result.Log.Select(entry => entry.Solution).ToLookup(Name);
        Assert.All(result.Designs, design =>
        {
            Assert.Equal(measured[Name(design)].Count(), design.Copy().Measurements);
            Assert.Equal(measured[Name(design)].Average(one => one.Objectives[1]), design.Objectives[1], 1e-12);
            Assert.Equal(design.Variables[0], design.Objectives[0]);
        });

        static string Name(Design design) => string.Join(' ', design.Variables.ToArray());
    }

    [Theory]
    [EveryAlgorithm]
    public void A_checkpoint_after_any_answer_changes_nothing(Algorithm algorithm)
    {
        SolverOptions options = Options with { Algorithm = algorithm, MaxEvaluations = 150 };
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Shaky(failsEvery: 11), options);
        while (solver.Step(TimeSpan.Zero))
        {
            solver.Loaded(solver.ToBytes());
        }

        Assert.Equal(Digest.Of(Solver.Solve(Shaky(failsEvery: 11), options)), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public void A_small_space_spends_its_budget_on_repeats()
    {
        var random = new Random(1);
        var dice = new Formula(
            new ProblemBuilder("Dice").Whole("n", 1, 6).Minimize("Loss").Noisy("Loss"),
            x => [(0.05 * Math.Abs(x[0] - 4)) + (0.2 * (random.NextDouble() - 0.5))]);
        SolverResult result = Solver.Solve(dice, Options with { MaxEvaluations = 300 });
        Assert.Equal((300, 4), (result.Evaluations, Assert.Single(result.Designs).Variables[0]));
    }

    [Fact]
    public void The_small_end_of_an_objective_that_spans_magnitudes_stays_on_the_front()
    {
        var random = new Random(1);
        var tuning = new Formula(
            new ProblemBuilder("Tuning").Real("x", 0, 1).Minimize("Error").Minimize("Time").Noisy("Time"),
            x => [1 - x[0], Math.Pow(10_000, x[0]) * (0.8 + (0.4 * random.NextDouble()))]);
        for (int seed = 1; seed <= 5; seed++)
        {
            SolverResult result = Solver.Solve(tuning, Options with { Seed = seed, MaxEvaluations = 60 });
            double fastest = result.Log.Min(entry => entry.Solution.Objectives[1]);
            Assert.InRange(result.Designs.Min(design => design.Objectives[1]), fastest, 2 * fastest);
        }
    }

    [Fact]
    public void Known_designs_keep_their_measurements()
    {
        SolverResult first = Solver.Solve(Shaky(), Options with { MaxEvaluations = 1000, KeepLog = false });
        SolverResult second =
            Solver.Create(Shaky(), Options with { KnownDesigns = first.ToKnownDesigns() }).GetResult();
        Assert.Equal(
            first.Designs.Select(design => (design, design.Measurements)),
            second.Designs.Select(design => (design, design.Measurements)));
    }

    /// <summary><see cref="Slope"/> with uniform noise of deviation 0.1 on its second objective.</summary>
    private static Formula Shaky(int failsEvery = int.MaxValue)
    {
        var random = new Random(5);
        int calls = 0;
        return new Formula(Slope.Shape().Noisy("B"), x =>
        {
            lock (random)
            {
                double noise =
                    ++calls % failsEvery == 0 ? double.NaN : 0.1 * Math.Sqrt(12) * (random.NextDouble() - 0.5);
                return [x[0], Slope.Outputs(x)[1] + noise];
            }
        });
    }
}
