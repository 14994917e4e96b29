using System.Text.Json.Nodes;
using MOoFA.Testing;

namespace MOoFA.Cli.Tests;

public class ScoreTests : ToolTests
{
    [Theory]
    [InlineData("1,2\n1,2\n2,1\n", "--reference-point 4 4", 8)]
    [InlineData("-1 -2 -3\n-3 -2 -1\n", "--reference-point 0 0 0", 10)]
    [InlineData("-3,5;-4\n", "--reference-point -1.5 -1", 6)]
    [InlineData("gain,cost\n30,300\n40,500\n", "--maximize gain --reference-point 0 600", 10_000)]
    [InlineData("gain (maximize),cost (minimize)\n30,300\n40,500\n", "--reference-point 0,600", 10_000)]
    [InlineData("1,2\n2,1\n", "--reference-point 0 0 --maximize", 3)]
    [InlineData("x,a,b\n9,1,2\n9,2,1\n", "--columns a 3 --reference-point 3 3", 3)]
    [InlineData("0,10\n10,0\n", "", 21)]
    public async Task Gives_the_hypervolume(string front, string options, double expected)
    {
        Folder.Write("front.txt", front);

        JsonNode scores = JsonNode.Parse(await OutputOf($"score front.txt {options} --json"))!;

        Assert.Equal(expected, (double)scores["hypervolume"]!);
        Assert.True((bool)scores["hypervolumeIsExact"]!);
    }

    [Fact]
    public async Task Measures_stdin_against_a_reference_front_whose_columns_are_in_another_order()
    {
        Folder.Write("true.csv", "b,a\n0,1\n10,0\n");

        Outcome outcome =
            await (Moofa("score - --reference-front true.csv") with { Input = "Title\na,b\n2,5\n" }).RunAsync();

        Assert.Matches(@"\nigd +5\.242", outcome.Succeeded());
        Assert.Matches(@"\nigdPlus +3\.549", outcome.Output);
        Assert.Contains("'Title'", outcome.Errors);
    }

    [Fact]
    public async Task The_file_may_follow_a_list()
    {
        Folder.Write("front.csv", "1,2\n");

        Assert.Matches(@"\nhypervolume +6\n", await OutputOf("score --reference-point 4 4 front.csv"));
    }

    [Fact]
    public async Task Filters_and_normalizes_when_asked()
    {
        Folder.Write("true.csv", "0,100\n10,0\n");
        Folder.Write("front.csv", "5,50\n9,90\n");

        JsonNode scores = JsonNode.Parse(await OutputOf(
            "score front.csv --reference-front true.csv --normalize --non-dominated --reference-point 1 1 --json"))!;

        Assert.Equal(
            (2, 1, 0.25), ((int)scores["points"]!, (int)scores["nonDominated"]!, (double)scores["hypervolume"]!));
        Assert.Equal(Math.Sqrt(0.5), (double)scores["gd"]!, 12);
    }

    [Fact]
    public async Task Report_takes_several_files()
    {
        Folder.Write("ours.csv", "0,1\n1,0\n");
        Folder.Write("theirs.txt", "0.5 0.75\n");

        Assert.Empty(await OutputOf("report ours.csv theirs.txt --problem ZDT1"));

        string page = File.ReadAllText(Folder["report.html"]);
        Assert.Contains("<h1>ours, theirs</h1>", page);
        Assert.Contains("\"values\":[1,0,0.75]", page);
    }
}
