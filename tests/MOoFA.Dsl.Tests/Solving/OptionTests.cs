using System.Globalization;

namespace MOoFA.Tests.Solving;

public class OptionTests
{
    private static readonly (string Option, string Allowed, SolverOptions Options)[] Invalid =
    [
        ("Algorithm", "Adaptive, Paper", new() { Algorithm = (Algorithm)9 }),
        ("OnException", "Stop or CountAsFailure", new() { OnException = (ExceptionPolicy)9 }),
        ("MaxEvaluations", "at least 1", new() { MaxEvaluations = 0 }),
        ("MaxIterations", "at least 1", new() { MaxIterations = -1 }),
        ("StallEvaluations", "at least 1", new() { StallEvaluations = 0 }),
        ("TimeLimit", "greater than 0", new() { TimeLimit = TimeSpan.Zero }),
        ("GapTolerance", "greater than 0", new() { GapTolerance = 0 }),
        ("GapTolerance", "finite", new() { GapTolerance = double.NaN }),
        ("PopulationSize", "from 2 to 10,000", new() { PopulationSize = 1 }),
        ("PopulationSize", "from 2 to 10,000", new() { PopulationSize = int.MaxValue }),
        ("MaxFrontSize", "from 1 to 10,000,000", new() { MaxFrontSize = 0 }),
        ("MaxFrontSize", "from 1 to 10,000,000", new() { MaxFrontSize = 10_000_001 }),
        ("Parallelism", "from 1 to 1,024", new() { Parallelism = 0 }),
        ("Parallelism", "from 1 to 1,024", new() { Parallelism = 1025 }),
        ("ProgressInterval", "at least 0", new() { ProgressInterval = TimeSpan.FromSeconds(-1) }),
        ("CheckpointInterval", "at least 0", new() { CheckpointInterval = TimeSpan.FromSeconds(-1) }),
        ("CheckpointPath", "a file", new() { CheckpointPath = " " }),
        ("CheckpointPath", "a file", new() { CheckpointPath = "a\0b" }),
        ("CheckpointPath", "a file", new() { CheckpointPath = AppContext.BaseDirectory }),
        ("Paper", "PaperOptions", new() { Paper = null! }),
        ("Paper.Beta0", "from 0 to 2", new() { Paper = new() { Beta0 = double.NaN } }),
        ("Paper.AlphaMax", "but is 1.5", new() { Paper = new() { AlphaMax = 1.5 } }),
        ("Paper.AlphaMin", "to AlphaMax", new() { Paper = new() { AlphaMin = 0.6 } }),
        ("Paper.GammaMax", "finite", new() { Paper = new() { GammaMax = double.PositiveInfinity } }),
        ("Paper.GammaMin", "greater than 0", new() { Paper = new() { GammaMin = 0 } }),
        ("Paper.Weights", "2 numbers", new() { Paper = new() { Weights = [1] } }),
        ("Paper.Weights", "sum to 1", new() { Paper = new() { Weights = [0.5, 0.6] } }),
    ];

    [Fact]
    public void An_invalid_option_is_named_with_its_range_before_any_evaluation_under_any_culture()
    {
        var decimalComma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (decimalComma.NumberFormat.NumberDecimalSeparator, decimalComma.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = decimalComma;
        var spy = Spy.OnValley();
        Assert.All(Invalid, row =>
        {
            ArgumentException error = Assert.Throws<ArgumentException>(row.Option, () => Solver.Solve(spy, row.Options));
            Assert.Contains($"SolverOptions.{row.Option} must be", error.Message);
            Assert.Contains(row.Allowed, error.Message);
        });
        Assert.Equal(0, spy.Calls);
    }

    [Fact]
    public void With_no_options_a_run_makes_25000_evaluations_from_a_seed_that_it_reports()
    {
        SolverResult result = Valley.Solve();
        Assert.Equal((25_000, StopReason.MaxEvaluations), (result.Evaluations, result.StopReason));
        Assert.Equal(Algorithm.Adaptive, result.Options.Algorithm);
        Assert.InRange(result.Designs.Count, 100, 10_000);
    }

    [Theory, EveryAlgorithm]
    public void The_reported_seed_repeats_an_unseeded_run(Algorithm algorithm)
    {
        SolverOptions unseeded = Runs.Options(algorithm, 200) with { Seed = null };
        SolverResult result = Valley.Solve(unseeded);
        Assert.Equal(Digest.Of(result), Digest.Of(Valley.Solve(unseeded with { Seed = result.Seed })));
        Assert.NotEqual(Digest.Of(result), Digest.Of(Valley.Solve(unseeded)));
    }

    [Theory, EveryAlgorithm]
    public void The_ends_of_each_allowed_range_work(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 200);
        SolverOptions[] edges =
        [
            options with { PopulationSize = 2 },
            options with { PopulationSize = 3, MaxFrontSize = 1 },
            options with { MaxFrontSize = SolverLimits.MaxFrontSize, Seed = long.MinValue },
            options with { MaxEvaluations = long.MaxValue, MaxIterations = 1, TimeLimit = TimeSpan.MaxValue },
            options with { StallEvaluations = 1, GapTolerance = double.Epsilon, MaxIterations = int.MaxValue },
            options with { Progress = new Reports(), ProgressInterval = TimeSpan.MaxValue, StallEvaluations = long.MaxValue },
            options with { Paper = new() { Beta0 = 0, AlphaMax = 0, AlphaMin = 0, Weights = null } },
            options with { Paper = new() { Beta0 = 2, AlphaMax = 1, GammaMin = double.Epsilon, GammaMax = double.MaxValue } },
        ];
        foreach (IProblem problem in new IProblem[] { default(Valley.Problem), default(Dome.Problem) })
        {
            Assert.All(edges, edge => Solver.Solve(problem, edge).AssertSound(problem));
        }
    }
}
