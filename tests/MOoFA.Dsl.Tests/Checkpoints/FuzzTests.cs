namespace MOoFA.Tests.Checkpoints;

public class FuzzTests
{
    private const int Budget = 90;

    private static readonly byte[][] Nasty =
    [
        .. new[] { -1, 0, 1, 2, 3, 8, 9, 24, 65, 160, 1_000_000, int.MaxValue, int.MinValue }.Select(BitConverter.GetBytes),
        .. new[] { 0, 1L << 40, long.MaxValue / 4, long.MaxValue }.Select(BitConverter.GetBytes),
        .. new[] { double.NaN, double.PositiveInfinity, double.MaxValue, double.MinValue, double.Epsilon, -0.0, 1, -1 }
            .Select(BitConverter.GetBytes),
    ];

    [Theory, EveryScenario]
    public async Task A_damaged_checkpoint_with_good_checksums_is_refused_or_runs_to_the_end(
        string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, Budget);
        byte[][] files =
            [.. new[] { 3, 26, 81 }.Select(evaluations => scenario.CreateSolver().After(evaluations).ToBytes())];
        byte[][] payloads = [.. files.Append(Frames.WithOtherSearch(files[2])).Select(Frames.Unwrap)];
        Solver<IProblem, Design> solver = scenario.CreateSolver().Loaded(files[2]);
        long honestLoad = Runs.BytesAllocatedBy(() => solver.Loaded(Frames.WithOtherSearch(files[2])));

        int loaded = 0;
        int samples = await Fuzzing.RunAsync(150, random =>
        {
            byte[] file = Frames.Wrap(Damage(payloads[random.Next(payloads.Length)], random));
            Exception? refusal = null;
            long allocated = Runs.BytesAllocatedBy(() => refusal = Record.Exception(() => solver.Loaded(file)));
            Assert.InRange(allocated, 0, honestLoad + (20 * file.Length));
            Assert.True(refusal is null or CheckpointException, $"{refusal}");
            loaded += refusal is null ? RunToTheEnd(solver, scenario) : 0;
        });
        Assert.InRange(loaded, samples / 20, samples - (samples / 20));
    }

    private static int RunToTheEnd(Solver<IProblem, Design> solver, Scenario scenario)
    {
        long before = solver.Progress.Evaluations;
        Exception? error = Record.Exception(() => solver.Run());
        Assert.True(error is null || error.Message.StartsWith("All ", StringComparison.Ordinal), $"{error}");
        Assert.True(solver.IsFinished);
        Assert.InRange(solver.Progress.Evaluations, before, Math.Max(before, scenario.Options.MaxEvaluations!.Value));
        SolverResult result = solver.GetResult();
        Assert.True(!result.IsFeasible || result.Designs.SelectMany(Digest.Row).All(double.IsFinite));
        return 1;
    }

    private static byte[] Damage(byte[] payload, Random random)
    {
        List<byte> bytes = [.. payload];
        for (int faults = random.Next(1, 4); faults > 0; faults--)
        {
            int at = PickPlace(bytes, random);
            switch (random.Next(10))
            {
                case 0:
                    bytes.RemoveRange(at, random.Next(1, 9));
                    break;
                case 1:
                    bytes.InsertRange(at, bytes.GetRange(random.Next(bytes.Count - 8), 8));
                    break;
                case 2 or 3:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
                default:
                    byte[] value = Nasty[random.Next(Nasty.Length)];
                    bytes.RemoveRange(at, value.Length);
                    bytes.InsertRange(at, value);
                    break;
            }
        }

        return [.. bytes];
    }

    /// <summary>
    /// The start of a field; half the time one that looks like a count or an index, which are few but matter most.
    /// </summary>
    private static int PickPlace(List<byte> bytes, Random random)
    {
        // The name, whose length is the second field, decides how all later fields are aligned.
        int alignment = bytes[4] % 4;
        for (int tries = random.Next(2) * 100; ; tries--)
        {
            int at = (4 * random.Next((bytes.Count / 4) - 3)) + alignment;
            if (tries == 0 || (bytes[at] != 0 && (bytes[at + 1] | bytes[at + 2] | bytes[at + 3]) == 0))
            {
                return at;
            }
        }
    }
}
