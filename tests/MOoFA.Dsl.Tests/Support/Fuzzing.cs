namespace MOoFA.Tests.Support;

internal static class Fuzzing
{
    /// <summary>Set MOOFA_FUZZ_DEPTH to try that many times more samples.</summary>
    private static readonly int Depth =
        int.TryParse(Environment.GetEnvironmentVariable("MOOFA_FUZZ_DEPTH"), out int depth) ? depth : 1;

    /// <summary>Tries seeds from 0 up, and names the one that fails or hangs. Returns how many it tried.</summary>
    public static async Task<int> RunAsync(int samples, Action<Random> check)
    {
        int seed = 0;
        Task fuzzing = Task.Run(() =>
        {
            for (; seed < samples * Depth; seed++)
            {
                check(new Random(seed));
            }
        });
        Exception? failure = await Record.ExceptionAsync(() => fuzzing.WaitAsync(Runs.Patience * (1 + (Depth / 20))));
        Assert.True(failure is null, $"Seed {seed}: {failure}");
        return seed;
    }
}
