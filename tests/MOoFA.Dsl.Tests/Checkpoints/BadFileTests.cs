namespace MOoFA.Tests.Checkpoints;

public class BadFileTests
{
    private static readonly Scenario Scenario = new(nameof(Valley), Algorithm.Adaptive, 100);
    private static readonly byte[] Good = Scenario.CreateSolver().After(30).ToBytes();

    [Fact]
    public void The_framing_is_as_documented()
    {
        Assert.Equal(Good, Frames.Wrap(Frames.Unwrap(Good)));
        Assert.Equal(Good, Scenario.CreateSolver().Loaded(Frames.Wrap(Frames.Unwrap(Good), chunkLength: 7)).ToBytes());
    }

    [Fact]
    public void Each_kind_of_bad_file_is_named_and_left_untouched()
    {
        byte[] payload = Frames.Unwrap(Good);
        AssertRefused("radius,height\n1,2\n"u8.ToArray(), CheckpointFault.NotACheckpoint, "not a MOoFA checkpoint");
        AssertRefused([], CheckpointFault.Truncated, "truncated");
        AssertRefused(Good[..^1], CheckpointFault.Truncated, "truncated");
        AssertRefused([.. Good[..500], .. new byte[Good.Length - 500]], CheckpointFault.Corrupt, "corrupt");
        AssertRefused(Frames.Wrap(payload[..^8]), CheckpointFault.Corrupt, "corrupt");
        AssertRefused(Frames.Wrap([.. payload, 0]), CheckpointFault.Corrupt, "corrupt");
        AssertRefused(Frames.Wrap(payload, version: 3), CheckpointFault.NewerVersion, "newer format version 3");
        AssertRefused(Dome.CreateSolver(Scenario.Options).ToBytes(), CheckpointFault.OtherProblem, "'Dome', not 'Valley'");
    }

    [Fact]
    public void A_problem_of_the_same_name_with_other_declarations_is_another_problem()
    {
        AssertOther(shape => shape.Reals("x", 5, [0], [1]).Minimize("Width").Minimize("Height"), "with 5 variables");
        AssertOther(shape => shape.Reals("x", 4, [0], [2]).Minimize("Width").Minimize("Height"), "other names, bounds");
        AssertOther(shape => shape.Wholes("x", 4, [0], [1]).Minimize("Width").Minimize("Height"), "other names, bounds");
        AssertOther(shape => shape.Reals("x", 4, [0], [1]).Minimize("Width").Maximize("Height"), "directions");
        AssertOther(shape => shape.Reals("x", 4, [0], [1]).Minimize("Height").Minimize("Width"), "other names");

        static void AssertOther(Func<ProblemBuilder, ProblemBuilder> declare, string cause) => AssertRefused(
            Solver.Create(new Formula(declare(new ProblemBuilder("Valley")), x => x), Scenario.Options).ToBytes(),
            CheckpointFault.OtherProblem,
            cause);
    }

    [Fact]
    public void Options_that_shape_the_search_must_be_the_same()
    {
        AssertOther(Scenario.Options with { Algorithm = Algorithm.PaperRank }, "Algorithm = PaperRank");
        AssertOther(Scenario.Options with { PopulationSize = 12 }, "PopulationSize = 12");
        AssertOther(Scenario.Options with { Seed = 2 }, "Seed = 2");

        static void AssertOther(SolverOptions options, string cause) =>
            AssertRefused(Valley.CreateSolver(options).ToBytes(), CheckpointFault.OtherOptions, cause);
    }

    [Fact]
    public void Every_cut_and_every_flipped_bit_is_noticed_and_leaves_the_solver_as_it_was()
    {
        Solver<IProblem, Design> solver = Scenario.CreateSolver().After(11);
        IEnumerable<int> places =
            Enumerable.Range(0, Good.Length).Where(at => at < 40 || at > Good.Length - 40 || at % 37 == 0);
        foreach (int at in places)
        {
            Assert.Equal(CheckpointFault.Truncated, FaultOf(Good[..at]));
            byte[] flipped = [.. Good];
            flipped[at] ^= (byte)(1 << (at % 8));
            Assert.Equal(at < 8 ? CheckpointFault.NotACheckpoint : CheckpointFault.Corrupt, FaultOf(flipped));
        }

        Assert.Equal(Digest.Of(Scenario.CreateSolver().Solve()), Digest.Of(solver.Solve()));

        CheckpointFault FaultOf(byte[] file) => Assert.Throws<CheckpointException>(() => solver.Loaded(file)).Fault;
    }

    private static void AssertRefused(byte[] file, CheckpointFault fault, string cause)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder["run"], file);
        var spy = Spy.OnValley();
        CheckpointException error =
            Assert.Throws<CheckpointException>(
                () => Solver.Solve(spy, Scenario.Options with { CheckpointPath = folder["run"] }));
        Assert.Equal((fault, 0), (error.Fault, spy.Calls));
        Assert.Contains(cause, error.Message);
        Assert.Contains(folder["run"], error.Message);
        Assert.Equal(file, File.ReadAllBytes(Assert.Single(Directory.GetFiles(folder.Root))));
    }
}
