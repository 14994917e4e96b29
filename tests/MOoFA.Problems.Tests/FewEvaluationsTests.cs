using MOoFA.Analysis;

namespace MOoFA.Problems.Tests;

/// <summary>The problems on which Bayesian optimisers are compared, with BoTorch's reference points.</summary>
public class FewEvaluationsTests
{
    public static TheoryData<string, double[], double> Published { get; } = new()
    {
        { "BraninCurrin", [18, 6], 59.360 },
        { "VehicleSafety", [1864.72022, 11.81993945, 0.2903999384], 246.816 },
    };

    // The published figures come from approximate fronts, so they are a little low.
    [Theory, MemberData(nameof(Published))]
    public void A_dense_front_has_the_published_hypervolume(string name, double[] reference, double best) =>
        Assert.InRange(Indicators.Hypervolume(Benchmarks.Get(name).ReferenceFront(20_000), reference) / best, 1, 1.005);

    [Theory, MemberData(nameof(Published))]
    public void The_surrogate_finds_most_of_it_in_forty_evaluations(string name, double[] reference, double best)
    {
        IEnumerable<double> volumes = Enumerable.Range(1, 5)
            .Select(seed => new SolverOptions { Algorithm = Algorithm.Surrogate, MaxEvaluations = 40, Seed = seed })
            .Select(options => Indicators.Hypervolume(PointSet.From(Benchmarks.Get(name).Solve(options)), reference));
        Assert.InRange(Summary.Of(volumes).Median / best, 0.96, 1);
    }

    // A search can lead by half the distance between the points of a surface.
    [Theory]
    [InlineData("BraninCurrin", 1e-4)]
    [InlineData("VehicleSafety", 5e-3)]
    public void A_long_search_does_not_beat_the_front(string name, double lead)
    {
        Benchmark benchmark = Benchmarks.Get(name);
        PointSet truth = benchmark.ReferenceFront(20_000);
        PointSet found = PointSet.From(benchmark.Solve(new SolverOptions { Seed = 1 })).Normalize(truth);
        Assert.InRange(Indicators.Epsilon(truth.Normalize(truth), found), -1e-2, lead);
    }
}
