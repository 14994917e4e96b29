namespace MOoFA.Tests.Adaptive;

public class RestartTests
{
    [Fact]
    public void One_objective_reaches_the_end_of_a_curved_valley()
    {
        var rosenbrock = new Formula(
            new ProblemBuilder("Rosenbrock").Reals("x", 10, [-5], [10]).Minimize("F"),
            x => [x.Zip(x[1..], (a, b) => (100 * (b - (a * a)) * (b - (a * a))) + ((1 - a) * (1 - a))).Sum()]);
        Assert.InRange(MedianOfLeast(rosenbrock, 25_000), 0, 1e-6);
    }

    [Fact]
    public void One_objective_leaves_local_optima_that_lie_across_the_axes() =>
        Assert.InRange(MedianOfLeast(new Skewed(count: 1, ripple: 10, condition: 1), 60_000), 0, 1e-6);

    [Theory]
    [InlineData(10, 1)]
    [InlineData(0, 1e7)]
    public void A_long_budget_gets_past_local_fronts_and_down_narrow_valleys(double ripple, double condition) =>
        Assert.InRange(MedianOfLeast(new Skewed(count: 2, ripple, condition), 120_000), 0.5, 0.505);

    [Theory]
    [InlineData(1, 30_000)]
    [InlineData(2, 60_000)]
    public void A_run_resumes_exactly_within_its_descents(int objectives, int budget) =>
        Resumption.AssertExact(new Skewed(objectives, ripple: 10, condition: 1), budget, every: 1777);

    [Fact]
    public void A_generation_that_a_long_budget_began_is_finished_under_a_short_one()
    {
        var problem = new Skewed(count: 1, ripple: 10, condition: 1);
        byte[] saved = Solver.Create<IProblem>(problem, new() { Seed = 1, MaxEvaluations = 10_000_000 })
            .After(40_000).ToBytes();
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(problem, new() { MaxEvaluations = 41_000 });
        Assert.Equal(41_000, solver.Loaded(saved).Solve().Evaluations);
    }

    [Fact]
    public void Growing_generations_allocate_nothing()
    {
        var solver = Solver.Create(
            new Skewed(count: 1, ripple: 10, condition: 1), new() { Seed = 1, MaxEvaluations = 100_000 });
        solver.Run();
        solver.Reset(2);
        Assert.Equal(0, Runs.BytesAllocatedBy(() => solver.Run()));
    }

    private static double MedianOfLeast(IProblem problem, int budget) => Enumerable.Range(1, 3)
        .Select(seed => Solver.Solve(problem, new() { Seed = seed, MaxEvaluations = budget, MaxFrontSize = 200 }))
        .Select(result => result.Designs.Min(design => design.Objectives.ToArray().Sum()))
        .Order()
        .ElementAt(1);

    /// <summary>
    /// A rippled bowl in mirrored coordinates. One objective is least at 0; the sum of two is least at one half.
    /// </summary>
    private sealed class Skewed(int count, double ripple, double condition) : IProblem
    {
        private static readonly double[] Optimum = [1.3, -2.1, 0.6, 2.4, -0.9, 1.7];
        private static readonly double[] Normal = [0.1, 0.5, -0.4, 0.3, 0.7, 0];

        public ProblemDefinition Describe() =>
            new ProblemBuilder("Skewed").Reals("x", Optimum.Length, [-5], [5]).Minimize("F", count).Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            double along = 0, height = 0, place = 0;
            for (int i = 0; i < variables.Length; i++)
            {
                along += Normal[i] * (variables[i] - Optimum[i]);
            }

            for (int i = 0; i < variables.Length; i++)
            {
                double y = variables[i] - Optimum[i] - (2 * along * Normal[i]);
                place = i == 0 ? y : place;
                height += i == 0 ? 0 : (Math.Pow(condition, i / 5.0) * y * y) + (ripple * (1 - double.CosPi(2 * y)));
            }

            for (int k = 0; k < objectives.Length; k++)
            {
                objectives[k] = height + ((k - place) * (k - place));
            }
        }
    }
}
