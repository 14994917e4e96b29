using MOoFA.Analysis;
using MOoFA.Testing;
using static MOoFA.Problems.Tests.Evaluation;

namespace MOoFA.Problems.Tests;

public class ConstrainedFrontTests
{
    public static TheoryData<string> Names { get; } =
        [.. Benchmarks.Names.Where(name => name is ['M', 'W', ..] or ['C', ..] or ['D', 'C', ..])];

    public static TheoryData<string> Mw { get; } = [.. Benchmarks.Names.Where(name => name is ['M', 'W', ..])];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_point_is_reached_by_a_feasible_design(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        var designs = new SuiteDesigns(benchmark);
        Assert.All(benchmark.ReferenceFront(200).ToArrays(), point =>
        {
            double[] x = designs.Reaching(point);
            AssertClose(point, benchmark.Evaluate(x).Objectives, 1e-6);
            Assert.InRange(benchmark.Violation(x), 0, 1e-6);
        });
    }

    // From one side no design beats the front, and from the other the best designs leave none of it far away.
    [Theory]
    [MemberData(nameof(Names))]
    public void Designs_near_the_optimum_approach_the_front_and_never_beat_it(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        var designs = new SuiteDesigns(benchmark);
        var random = new Random(1);
        PointSet truth = benchmark.ReferenceFront(20_000);
        PointSet ours = truth.Normalize(truth);
        PointSet found = new PointSet(Enumerable.Range(0, 20_000)
                .Select(_ => benchmark.Evaluate(designs.Random(random)))
                .Where(design => design.IsFeasible)
                .Select(design => design.Objectives))
            .NonDominated().Normalize(truth);

        Assert.InRange(Indicators.Epsilon(ours, found), -0.01, ours.ObjectiveCount == 2 ? 1e-4 : 0.012);
        Assert.InRange(Indicators.IgdPlus(found, ours), 0, 0.04);
    }

    // The published fronts of MW12 and MW13 run on a little past the first variable's upper bound.
    [ReferenceDataTheory]
    [MemberData(nameof(Mw))]
    public void A_published_front_has_our_place_and_our_hypervolume(string name)
    {
        PointSet truth = Benchmarks.Get(name).ReferenceFront(20_000);
        PointSet ours = truth.Normalize(truth);
        PointSet theirs = new PointSet(ReferenceData.Read($"fronts/{name}.txt")).NonDominated().Normalize(truth);
        double[] corner = [.. Enumerable.Repeat(1.1, ours.ObjectiveCount)];
        (double near, double sparse, double volume) = corner.Length == 2 ? (1e-4, 3e-3, 1e-3) : (4e-3, 0.015, 0.01);

        Assert.InRange(Indicators.Gd(theirs, ours), 0, near);
        Assert.InRange(Indicators.Epsilon(theirs, ours), 0, sparse);
        Assert.InRange(
            Indicators.Hypervolume(theirs, corner) / Indicators.Hypervolume(ours, corner),
            1 - volume,
            name is "MW12" or "MW13" ? 1.001 : 1);
    }

    // The published points are almost all infeasible, so the amount says much more than the verdict.
    [ReferenceDataTheory]
    [MemberData(nameof(Mw))]
    public void Violations_of_MW_match_pymoo(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        AssertClose(
            ReferenceData.Read($"evaluations/{name}.cv").Select(row => row[0]),
            ReferenceData.Read($"evaluations/{name}.x").Select(benchmark.Violation));
    }

    [Theory]
    [InlineData("MW5", 14)]
    [InlineData("MW11", 1)]
    public void Lone_points_are_kept_and_crowded_arcs_hold_no_dominated_one(string name, int lone)
    {
        PointSet front = Benchmarks.Get(name).ReferenceFront(5_000);
        double[][] points = front.ToArrays();
        bool[] gaps = [.. points.Zip(points[1..], (a, b) => double.Hypot(a[0] - b[0], a[1] - b[1]) > 0.01)];

        Assert.Equal(lone, gaps.Zip(gaps[1..]).Count(sides => sides is (true, true)));
        Assert.Equal(front.Count, front.NonDominated().Count);
    }
}
