using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

public class ErrorTests : ToolTests
{
    [Theory]
    [InlineData("slove ZDT1", 2, "Did you mean 'solve'?")]
    [InlineData("solve ZTD1", 2, "Did you mean 'ZDT1'?")]
    [InlineData("solve ZDT1 --algorithm adaptiv", 2, "Did you mean 'adaptive'?")]
    [InlineData("study --problems SCH --seds 3", 2, "Did you mean '--seeds'?")]
    [InlineData("solve", 2, "See 'moofa solve --help'.")]
    [InlineData("solve ZDT1 --evaluations many", 2, "--evaluations takes a whole number")]
    [InlineData("solve ZDT1 --population 99999999", 2, "PopulationSize")]
    [InlineData("solve ZDT1 -o front.xlsx", 2, "'front.xlsx' is unknown")]
    [InlineData("solve ZDT1 -o good.csv/front.csv", 1, "cannot be written")]
    [InlineData("score god.csv", 1, "Did you mean 'good.csv'?")]
    [InlineData("score bad.csv", 1, "bad.csv, line 3: column 'b' holds 'x'")]
    [InlineData("score good.csv --reference-point 1 2 3", 2, "has 3 numbers, but the front has 2")]
    [InlineData("score none.json", 2, "no feasible design")]
    [InlineData("report good.csv -o good.csv", 2, "would replace")]
    public async Task An_error_is_one_line_on_stderr(string arguments, int exitCode, string cause)
    {
        Folder.Write("good.csv", "a,b\n1,2\n");
        Folder.Write("bad.csv", "a,b\n1,2\n3,x\n");
        Folder.Write("none.json", """
            { "format": "moofa-front", "version": 1, "problem": "Cancelled at once", "variables": [], "constraints": [],
              "objectives": [{ "name": "f", "direction": "minimize" }], "designs": [] }
            """);

        Outcome outcome = await Moofa(arguments).RunAsync();

        Assert.Contains(cause, Assert.Single(outcome.Errors.TrimEnd().Split('\n')));
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Output));
    }

    [Theory]
    [InlineData("", "moofa [command]")]
    [InlineData("score --help", "moofa score <file>")]
    [InlineData("--version", ".")]
    public async Task Help_is_no_error(string arguments, string text) =>
        Assert.Contains(text, await OutputOf(arguments));
}
