using MOoFA.Analysis;
using MOoFA.Performance;

namespace MOoFA.Problems.Tests;

/// <summary>The default search gets past constraints, and follows them to the front's ends.</summary>
public class ConstraintSearchTests
{
    public static TheoryData<string> Forms => [.. BeamForms.All.Keys];

    [Theory]
    [InlineData("MW1", 10_000)]
    [InlineData("MW10", 15_000)]
    [InlineData("C1-DTLZ3", 60_000)]
    [InlineData("DC2-DTLZ1", 60_000)]
    public void The_search_crosses_infeasible_ground(string name, int budget)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        PointSet best = benchmark.ReferenceFront(300);
        double[] corner = [.. Enumerable.Repeat(1.1, best.ObjectiveCount)];
        double volume = MedianOfThree(budget, options =>
        {
            SolverResult result = benchmark.Solve(options);
            return result.IsFeasible ? Indicators.Hypervolume(PointSet.From(result).Normalize(best), corner) : 0;
        });
        Assert.InRange(volume / Indicators.Hypervolume(best.Normalize(best), corner), 0.9, 1.1);
    }

    [Theory, MemberData(nameof(Forms))]
    public void The_beam_reaches_its_cheap_end_however_it_is_declared(string form) => Assert.InRange(
        MedianOfThree(25_000, options => BeamForms.Shortfall(Solver.Solve(BeamForms.All[form], options))),
        -1e-5,
        0.005);

    [Theory]
    [InlineData("transport")]
    [InlineData("spheres")]
    [InlineData("balls")]
    [InlineData("dispatch")]
    [InlineData("gaps")]
    public void A_front_along_many_constraints_is_found(string kind)
    {
        var problem = (FencedProblem)Named(kind);
        Assert.InRange(
            MedianOfThree(8_000, options => problem.ShareOf(Solver.Solve<IProblem>(problem, options))), 0.97, 1.01);
    }

    [Fact]
    public void Equalities_in_conflict_end_without_a_feasible_point_and_close_to_both()
    {
        var problem = new FencedProblem(
            FencedProblem.Box(6, 0, 1).Equality("Low", 1).Equality("High", 1.1),
            (x, f, c) => (f[0], f[1], c[0], c[1]) = (x[0], x[1], x[2] + x[3], x[2] + x[3]));
        SolverResult result = Solver.Solve<IProblem>(problem, new() { Seed = 1, MaxEvaluations = 2_000 });
        Assert.False(result.IsFeasible);
        Assert.InRange(result.Designs[0].Constraints[0], 0.999, 1.101);
    }

    [Theory]
    [InlineData("transport")]
    [InlineData("balls")]
    [InlineData("gaps")]
    [InlineData("True or false")]
    public void A_run_resumes_exactly_and_allocates_nothing(string kind)
    {
        IProblem problem = Named(kind);
        var options = new SolverOptions { Seed = 1, MaxEvaluations = 3_000, MaxFrontSize = 50 };
        Solver<IProblem, Design> moved = Relay.Run(problem, options, stepsEach: 47);
        Solver.Create(problem, options).Run();
        Solver<IProblem, Design> whole = Solver.Create(problem, options);
        whole.Step(1);
        long before = GC.GetAllocatedBytesForCurrentThread();
        whole.Run();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(PointSet.From(whole.GetResult()).ToArrays(), PointSet.From(moved.GetResult()).ToArrays());
    }

    private static IProblem Named(string kind) => kind switch
    {
        "transport" => FencedProblems.Transport(new Random(1), 7),
        "spheres" => FencedProblems.Spheres(new Random(1), 24, 6, isSolid: false),
        "balls" => FencedProblems.Spheres(new Random(1), 16, 4, isSolid: true),
        "dispatch" => FencedProblems.Dispatch(new Random(1), 6, 4),
        "gaps" => FencedProblems.Gaps(new Random(1), 12),
        _ => BeamForms.All[kind],
    };

    private static double MedianOfThree(int budget, Func<SolverOptions, double> score) => Enumerable.Range(1, 3)
        .Select(seed => score(new() { Seed = seed, MaxEvaluations = budget, MaxFrontSize = 500 }))
        .Order()
        .ElementAt(1);
}
