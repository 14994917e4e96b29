using System.Runtime.Intrinsics;
using MOoFA.Kernels;

namespace MOoFA.Tests.Paper;

public class OneDrawTests
{
    [Fact]
    public void Every_coordinate_of_a_move_takes_the_same_draw()
    {
        var random = new Random(1);
        double[] Row() => [.. Enumerable.Range(0, 24).Select(_ => random.NextDouble())];
        for (int seed = 0; seed < 50; seed++)
        {
            (double[] x, double[] brighter, double[] z, double[] trial) = (Row(), Row(), Row(), Row());
            MoveKernels.LevyFlight(new RandomSource(seed), 0.25, 0.05, x, brighter, z, trial, oneDraw: true);
            double levy = Draws.Levy(Vector512.Create(new RandomSource(seed).NextBits()))[0];
            Assert.Equal(
                x.Select((from, d) => Math.Clamp(
                    from + (0.25 * (brighter[d] - from)) + (0.05 * (z[d] - from + (levy * Math.Abs(from - z[d])))),
                    0,
                    1)),
                trial);
        }
    }

    [Theory]
    [InlineData(Algorithm.Paper, true)]
    [InlineData(Algorithm.Adaptive, false)]
    public void The_option_changes_only_the_papers_variants(Algorithm algorithm, bool changes)
    {
        SolverOptions options = Runs.Options(algorithm);
        Assert.Equal(
            changes,
            Digest.Of(Valley.Solve(options))
                != Digest.Of(Valley.Solve(options with { Paper = new() { OneDrawPerMove = true } })));
    }
}
