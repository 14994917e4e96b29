using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

public class FindingTests : ToolTests
{
    [Fact]
    public async Task Solve_shows_the_findings_and_report_shows_them_again_from_the_export()
    {
        const string Message = "The front was still improving when the budget ran out";
        string summary = await OutputOf("solve ZDT1 --seed 1 --evaluations 300 -o front.json");
        Outcome report = await Moofa("report front.json").RunAsync();

        Assert.Matches($"StillImproving +{Message}", summary);
        Assert.Empty(report.Succeeded());
        Assert.Contains($"ZDT1: {Message}", report.Errors);
        Assert.Contains(Message, File.ReadAllText(Folder["report.html"]));
    }
}
