using MOoFA.Analysis;
using MOoFA.Testing;
using static MOoFA.Problems.Tests.Evaluation;

namespace MOoFA.Problems.Tests;

public class ReferenceFrontTests
{
    public static TheoryData<string> Names { get; } = [.. Benchmarks.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_front_has_the_size_asked_for_and_no_dominated_point(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        Assert.All(
            [1, 2, 3, 7, 500], count => Assert.Equal(count, benchmark.ReferenceFront(count).NonDominated().Count));
    }

    [Theory]
    [InlineData("SCH", 0, 0)]
    [InlineData("FON", 0, 0)]
    [InlineData("KUR", 3, 0.1)]
    [InlineData("POL", 1, 0.1)]
    [InlineData("ZDT1", 0, 0)]
    [InlineData("ZDT2", 0, 0)]
    [InlineData("ZDT3", 4, 0)]
    [InlineData("ZDT6", 0, 0)]
    [InlineData("BNH", 0, 0)]
    [InlineData("SRN", 0, 0)]
    [InlineData("TNK", 2, 0)]
    [InlineData("OSY", 0, 0.3)]
    [InlineData("WeldedBeam", 0, 0)]
    [InlineData("Hyperboloid", 0, 0)]
    public void Steps_along_a_curve_are_equal_but_for_its_gaps(string name, int gaps, double shortestAtCorners)
    {
        PointSet front = Benchmarks.Get(name).ReferenceFront(2_000);
        double[][] points = front.Normalize(front).ToArrays();
        double[] steps = [.. points.Zip(points[1..], (a, b) => double.Hypot(a[0] - b[0], a[1] - b[1]))];
        double usual = Summary.Of(steps).Median;

        Assert.Equal(gaps, steps.Count(step => step > 1.001 * usual));
        Assert.True(steps.Min() > (0.99 - shortestAtCorners) * usual, $"{steps.Min() / usual}");
    }

    // The area of the unit square, or the volume of the cube, that each exact front dominates.
    [Theory]
    [InlineData("ZDT1", 2, 2.0 / 3, 1e-4)]
    [InlineData("ZDT2", 2, 1.0 / 3, 1e-4)]
    [InlineData("SCH", 2, 5.0 / 6, 1e-4)]
    [InlineData("Hyperboloid", 2, 1 - (Math.PI / 4), 1e-4)]
    [InlineData("DTLZ1", 2, 0.5, 1e-4)]
    [InlineData("DTLZ2", 2, 1 - (Math.PI / 4), 1e-4)]
    [InlineData("DTLZ1", 3, 5.0 / 6, 4e-3)]
    [InlineData("DTLZ2", 3, 1 - (Math.PI / 6), 6e-3)]
    public void A_dense_front_has_nearly_the_exact_hypervolume(
        string name, int objectives, double exact, double shortfall)
    {
        PointSet front = Benchmarks.Get(name, objectives: objectives).ReferenceFront(20_000);
        Assert.InRange(
            Indicators.Hypervolume(front.Normalize(front), [.. Enumerable.Repeat(1.0, objectives)]),
            exact - shortfall,
            exact);
    }

    [Theory]
    [InlineData("DTLZ1", 3)]
    [InlineData("DTLZ1", 6)]
    [InlineData("DTLZ2", 3)]
    [InlineData("DTLZ2", 4)]
    [InlineData("DTLZ2", 5)]
    [InlineData("DTLZ7", 3)]
    [InlineData("DTLZ7", 4)]
    public void Points_lie_on_a_surface_and_leave_no_hole(string name, int objectives)
    {
        Benchmark benchmark = Benchmarks.Get(name, objectives: objectives);
        PointSet dense = benchmark.ReferenceFront(20_000);
        double[][] sparse = benchmark.ReferenceFront(200).Normalize(dense).ToArrays();
        double closest = sparse.Min(a => sparse.Where(b => b != a).Min(b => Distance(a, b)));
        double widestHole = dense.Normalize(dense)
            .ToArrays().Where((_, i) => i % 10 == 0).Max(a => sparse.Min(b => Distance(a, b)));

        Assert.InRange(widestHole / closest, 0.5, 1.6);
        Assert.All(dense.ToArrays(), f => Assert.Equal(0, name switch
        {
            "DTLZ1" => f.Sum() - 0.5,
            "DTLZ2" => f.Sum(value => value * value) - 1,
            _ => f[^1] - benchmark.Evaluate([.. f[..^1], .. new double[20]]).Objectives[^1],
        }, 1e-12));
        Assert.Equal(dense.Count, dense.NonDominated().Count);

        static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (x, y) => (x - y) * (x - y)).Sum());
    }

    [Theory]
    [InlineData("DTLZ1", 5, 0.1, 1.0 / 30 / 2)]
    [InlineData("DTLZ2", 3, 0.5, 1.0 / 3)]
    [InlineData("DTLZ2", 5, 0.375, 0.2)]
    public void A_large_front_is_uniform_by_area(string name, int objectives, double mean, double meanSquare)
    {
        double[][] points = Benchmarks.Get(name, objectives: objectives).ReferenceFront(20_000).ToArrays();
        Assert.All(Enumerable.Range(0, objectives), k =>
            AssertClose([mean, meanSquare], [points.Average(p => p[k]), points.Average(p => p[k] * p[k])], 1e-3));
    }

    // The solver took no part in making these fronts, so it is an independent witness from both sides.
    [Theory]
    [InlineData("FON")]
    [InlineData("KUR")]
    [InlineData("POL")]
    [InlineData("ZDT6")]
    [InlineData("DTLZ5")]
    [InlineData("BNH")]
    [InlineData("SRN")]
    [InlineData("TNK")]
    [InlineData("OSY")]
    [InlineData("WeldedBeam")]
    public void A_long_search_comes_close_to_the_front_and_never_beats_it(string name)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        PointSet truth = benchmark.ReferenceFront(50_000);
        PointSet found = PointSet.From(benchmark.Solve(new SolverOptions { Seed = 1, MaxEvaluations = 50_000 }))
            .Normalize(truth);

        Assert.InRange(Indicators.Epsilon(truth.Normalize(truth), found), -1e-3, 1e-4);
        Assert.InRange(Indicators.Gd(found, truth.Normalize(truth)), 0, 1e-2);
    }

    // The published fronts are approximations, and the welded beam's has three digits.
    [ReferenceDataTheory]
    [InlineData("KUR", "Kursawe.csv", 1e-4, 2e-3)]
    [InlineData("ZDT3", "ZDT3.csv", 1e-4, 2e-3)]
    [InlineData("SRN", "Srinivas.csv", 1e-4, 2e-3)]
    [InlineData("TNK", "Tanaka.csv", 1e-4, 1e-2)]
    [InlineData("OSY", "Osyczka2.csv", 1e-4, 1e-2)]
    [InlineData("WeldedBeam", "WeldedBeam.txt", 2e-3, 1e-2)]
    public void A_published_front_lies_along_ours_and_does_not_beat_it(
        string name, string file, double lead, double distance)
    {
        PointSet truth = Benchmarks.Get(name).ReferenceFront(50_000);
        PointSet ours = truth.Normalize(truth);
        PointSet theirs = new PointSet(ReferenceData.Read($"fronts/{file}")).NonDominated().Normalize(truth);

        Assert.InRange(Indicators.Epsilon(ours, theirs), -distance, lead);
        Assert.InRange(Indicators.Gd(theirs, ours), 0, distance);
        Assert.InRange(Indicators.Igd(theirs, ours), 0, distance);
    }
}
