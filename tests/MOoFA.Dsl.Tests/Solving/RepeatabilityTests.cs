using System.Runtime.Intrinsics.X86;

namespace MOoFA.Tests.Solving;

public class RepeatabilityTests
{
    private static readonly Lazy<string[]> OwnFronts = new(() =>
        [.. Scenario.All.Select(scenario => $"{scenario} {Digest.Of(scenario.CreateSolver().Solve())}")]);

    [Theory]
    [InlineData("DOTNET_PreferredVectorBitWidth", "512", 512)]
    [InlineData("DOTNET_EnableAVX512", "0", 256)]
    [InlineData("DOTNET_EnableHWIntrinsic", "0", 0)]
    public async Task A_seed_gives_the_same_bits_with_any_vector_width(string variable, string value, int widest)
    {
        using var child = new Child(["fronts"], (variable, value));
        string[] lines = await child.ReadAllLinesAsync();
        int hardware = Avx512F.IsSupported ? 512 : Avx2.IsSupported ? 256 : 128;
        Assert.Equal($"{Math.Min(widest, hardware)}", lines[0]);
        Assert.Equal(OwnFronts.Value, lines[1..]);
    }

    [Theory, EveryAlgorithm]
    public async Task Solvers_that_run_at_once_do_not_disturb_each_other(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 1500);
        string alone = Digest.Of(Tank.Solve(options));
        Assert.All(
            await Task.WhenAll(Tank.SolveAsync(options), Tank.SolveAsync(options), Tank.SolveAsync(options)),
            result => Assert.Equal(alone, Digest.Of(result)));
    }

    [Theory, EveryScenario]
    public void Reading_the_front_or_saving_never_changes_a_run(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 500);
        Solver<IProblem, Design> watched = scenario.CreateSolver();
        while (!watched.After(13).IsFinished)
        {
            Assert.Equal(Digest.Of(watched.Front), Digest.Of(watched.GetResult().Designs));
            watched.Save(Stream.Null);
        }

        Assert.Equal(Digest.Of(scenario.CreateSolver().Solve()), Digest.Of(watched.GetResult()));
    }
}
