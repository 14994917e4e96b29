using System.Text.Json.Nodes;
using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

public class RunsTests : ToolTests
{
    public RunsTests() => Folder.Write("runs.dat", "0 10\n5 5\n\n10 0\n");

    [Fact]
    public async Task Runs_are_merged_with_a_note()
    {
        Outcome outcome = await Moofa("score runs.dat --reference-point 11 11").RunAsync();

        Assert.Matches(@"\nhypervolume +46\n", outcome.Succeeded());
        Assert.Contains("--runs", outcome.Errors);
    }

    [Fact]
    public async Task Runs_are_scored_apart_against_one_reference_point()
    {
        JsonArray runs = JsonNode.Parse(await OutputOf("score runs.dat --runs --json"))!["runs"]!.AsArray();

        Assert.Equal(
            [("1", 41.0), ("2", 11.0)], runs.Select(run => ((string)run!["run"]!, (double)run["hypervolume"]!)));
        Assert.Matches(
            @"referencePoint +11, 11\n(.|\n)*\n1 +2 +2 +41 .*\n2 +1 +1 +11 ", await OutputOf("score runs.dat --runs"));
    }

    [Fact]
    public async Task The_report_shows_each_run() =>
        Assert.Contains("runs, run 2", await OutputOf("report runs.dat --runs -o -"));
}
