using MOoFA.Analysis;
using MOoFA.Testing;

namespace MOoFA.Problems.Tests;

/// <summary>Floors under the default search, far enough from its usual results that no lucky seed is needed.</summary>
public class SearchQualityTests
{
    [ReferenceDataTheory]
    [InlineData("fronts/WeldedBeam.txt")]
    public void The_welded_beam_comes_close_to_the_published_front(string file)
    {
        var published = new PointSet(ReferenceData.Read(file));
        Assert.InRange(MedianIgd(Benchmarks.Get("WeldedBeam"), published, new SolverOptions(), seeds: 7), 0, 0.005);
    }

    [Theory]
    [InlineData("ZDT1-shifted", 2_000, 0.08)]
    [InlineData("ZDT2-rotated", 25_000, 0.01)]
    [InlineData("ZDT4-shifted", 25_000, 0.002)]
    [InlineData("DTLZ4", 10_000, 0.04)]
    [InlineData("OSY", 10_000, 0.005)]
    [InlineData("Hyperboloid", 10_000, 0.005)]
    public void Adaptive_reaches_the_front(string name, int evaluations, double igd)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        var options = new SolverOptions { MaxEvaluations = evaluations };
        Assert.InRange(MedianIgd(benchmark, benchmark.ReferenceFront(), options, seeds: 3), 0, igd);
    }

    private static double MedianIgd(Benchmark benchmark, PointSet reference, SolverOptions options, int seeds) =>
        Summary.Of(Enumerable.Range(1, seeds).Select(seed =>
        {
            SolverResult result = benchmark.Solve(options with { Seed = seed });
            Assert.True(result.IsFeasible);
            return Indicators.Igd(PointSet.From(result).Normalize(reference), reference.Normalize(reference));
        })).Median;
}
