using MOoFA.Analysis;
using MOoFA.Problems;
using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

public class SolveTests : ToolTests
{
    [Fact]
    public async Task List_names_every_benchmark()
    {
        string[] lines = (await OutputOf("list")).TrimEnd().Split('\n');

        Assert.Equal(Benchmarks.Names.Append("Tour"), lines.Skip(1).Select(line => line.Split(' ')[0]));
        Assert.Contains(lines, line => System.Text.RegularExpressions.Regex.IsMatch(line, "^ZDT1 +30 +2 +0 "));
    }

    [Fact]
    public async Task Redirected_the_front_goes_to_stdout_and_plain_progress_to_stderr()
    {
        var expected = new StringWriter { NewLine = "\n" };
        Benchmarks.Get("SCH").Solve(new() { Seed = -3, MaxEvaluations = 600 }).WriteCsv(expected);

        Outcome outcome = await Moofa("solve sch --seed -3 --evaluations 600").RunAsync();

        Assert.Equal(expected.ToString(), outcome.Succeeded());
        Assert.Contains("SCH: 100%", outcome.Errors);
        Assert.Contains("knee", outcome.Errors);
        Assert.DoesNotContain('\u001b', outcome.Errors);
    }

    [Fact]
    public async Task One_run_is_saved_in_every_format_and_starts_the_next()
    {
        string summary =
            await OutputOf("solve WeldedBeam --seed 1 --evaluations 2000 -o a.csv -o out/a.JSON -o a.html");
        var first = FrontTable.Read(Folder["a.csv"]);
        string next = await OutputOf($"solve WeldedBeam --start out/a.JSON --evaluations {first.Count} -o b.json -o -");
        Folder.Write("b.csv", next);

        Assert.Matches("Evaluations +2,000", summary);
        Assert.Equal(first.ToPointSet().ToArrays(), FrontTable.Read(Folder["b.csv"]).ToPointSet().ToArrays());
        Assert.Contains("<h1>WeldedBeam</h1>", File.ReadAllText(Folder["a.html"]));
    }

    [SignalFact]
    public async Task Ctrl_C_keeps_the_front()
    {
        Outcome outcome = await InterruptAsync("solve ZDT1 --time-limit 600 -o front.json");

        Assert.Equal(130, outcome.ExitCode);
        var front = FrontTable.Read(Folder["front.json"]);
        Assert.Equal("Cancelled", front.Details["stopReason"]);
        Assert.NotEqual(0, front.Count);
    }

    [SignalFact]
    public async Task Ctrl_C_keeps_a_studys_finished_runs()
    {
        Outcome outcome =
            await InterruptAsync("study --problems SCH --algorithms adaptive --seeds 100000 --format csv");

        Assert.Equal(130, outcome.ExitCode);
        Assert.Matches(@"\nSCH,adaptive,[1-9]\d{0,4},", outcome.Output);
    }

    // A test runner started in the background hands down an ignored SIGINT, which env puts right.
    private Task<Outcome> InterruptAsync(string arguments) => (Moofa(arguments) with
    {
        Command = ["env", "--default-signal=INT", .. Moofa(arguments).Command],
        OnErrorLine = (id, line) => line.EndsWith(": 0%", StringComparison.Ordinal)
            ? new ChildProcess(Folder.Root, "sh", "-c", $"kill -INT {id}").RunAsync()
            : Task.CompletedTask,
    }).RunAsync();

    private sealed class SignalFactAttribute : FactAttribute
    {
        public SignalFactAttribute() => Skip = OperatingSystem.IsLinux() ? null : "Sends a signal as Linux does.";
    }
}
