using MOoFA.Analysis;
using MOoFA.Performance;

namespace MOoFA.Problems.Tests;

/// <summary>The default search finds, and then follows, a limit that only ever says yes or no.</summary>
public class UnslopedSearchTests
{
    [Theory]
    [InlineData("budget", nameof(Refusal.Condition), 0.95)]
    [InlineData("budget", nameof(Refusal.CutOffExcess), 0.95)]
    [InlineData("budget", nameof(Refusal.Failure), 0.95)]
    [InlineData("budget", nameof(Refusal.FixedPenalty), 0.95)]
    [InlineData("ball", nameof(Refusal.Condition), 0.95)]
    [InlineData("ball", nameof(Refusal.AddedPenalty), 0.95)]
    [InlineData("knapsack", nameof(Refusal.Condition), 0.8)]
    [InlineData("knapsack", nameof(Refusal.Failure), 0.8)]
    [InlineData("knapsack", nameof(Refusal.FixedPenalty), 0.8)]
    [InlineData("knapsack", nameof(Refusal.AddedPenalty), 0.8)]
    public void The_front_is_found(string kind, string refusal, double leastShare)
    {
        IEnumerable<double> shares =
            from seed in Enumerable.Range(1, 3)
            let problem = Draw(kind, refusal, seed)
            select problem.ShareOf(Solver.Solve<IProblem>(problem, new() { Seed = seed, MaxEvaluations = 12_000 }));
        Assert.InRange(shares.Order().ElementAt(1), leastShare, 1.1);
    }

    [Theory]
    [InlineData("budget", nameof(Refusal.Condition))]
    [InlineData("budget", nameof(Refusal.CutOffExcess))]
    [InlineData("budget", nameof(Refusal.Failure))]
    [InlineData("ball", nameof(Refusal.FixedPenalty))]
    [InlineData("knapsack", nameof(Refusal.AddedPenalty))]
    public void A_run_resumes_exactly_and_allocates_nothing(string kind, string refusal)
    {
        IProblem problem = Draw(kind, refusal, 1);
        var options = new SolverOptions { Seed = 1, MaxEvaluations = 2_500, MaxFrontSize = 50 };
        Solver<IProblem, Design> moved = Relay.Run(problem, options, stepsEach: 97);
        Solver<IProblem, Design> whole = Solver.Create(problem, options);
        whole.Run();
        whole.Reset(problem, seed: 1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        whole.Run();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(PointSet.From(whole.GetResult()).ToArrays(), PointSet.From(moved.GetResult()).ToArrays());
    }

    [Fact]
    public void A_yes_or_no_guard_that_random_points_never_pass_is_met()
    {
        SolverResult result = Solver.Solve(new FewOfMany(), new() { Seed = 1, MaxEvaluations = 500 });
        Assert.True(result.IsFeasible);
        Assert.Equal(-FewOfMany.Most, result.Designs.Min(design => design.Objectives[0]));
    }

    private static FencedProblem Draw(string kind, string refusal, int seed) => kind switch
    {
        "budget" => UnslopedProblems.Budget(new Random(seed), 14, Enum.Parse<Refusal>(refusal)),
        "ball" => UnslopedProblems.Ball(new Random(seed), 16, Enum.Parse<Refusal>(refusal)),
        _ => UnslopedProblems.Knapsack(new Random(seed), 80, Enum.Parse<Refusal>(refusal)),
    };

    private sealed class FewOfMany : IGuardedProblem
    {
        public const int Most = 12;

        public ProblemDefinition Describe() =>
            new ProblemBuilder("Few").Flags("x", 200).Minimize("Missed").Condition("Few").Guard("Few").Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            objectives[0] = -variables.Count(1.0);
            EvaluateGuards(variables, constraints);
        }

        public void EvaluateGuards(ReadOnlySpan<double> variables, Span<double> constraints) =>
            constraints[0] = variables.Count(1.0) <= Most ? 1 : 0;
    }
}
