using System.Globalization;
using MOoFA.Analysis;
using MOoFA.Problems;

namespace MOoFA.Cli.Tests;

public class StudyTests : ToolTests
{
    [Fact]
    public async Task Study_prints_and_saves_what_the_library_finds()
    {
        StudyRow expected = new Study
        {
            Problems = [Benchmarks.Get("FON").ToStudyProblem()],
            Algorithms = [new("adaptive", new() { MaxEvaluations = 500 })],
            Seeds = 5,
            Indicator = Indicator.IgdPlus,
        }.Run().Rows[0];

        string markdown = await OutputOf(
            "study --problems fon --algorithms adaptive,PaperRank --seeds 5 --evaluations 500 "
            + "--indicator igd+ --format markdown -o s.csv");

        Assert.Contains(
            "| Problem | Algorithm | Runs | Median | Q1 | Q3 | p (Holm) | Verdict |\n| --- | --- | ---: |", markdown);
        Assert.Matches(@"\| FON \| paper-rank \| 5 \|.*\| (better|worse|inconclusive) \|", markdown);
        Assert.Equal(expected.Scores.Median, double.Parse(
            File.ReadAllLines(Folder["s.csv"])[1].Split(',')[3], CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task Paper_sets_its_runs_beside_the_published_figures_and_draws_them()
    {
        string tables = await OutputOf("paper --problems SCH --algorithms paper-rank paper --seeds 1");

        Assert.Matches(@"Table 3(.|\n)*\nSCH +MOoFA +\S+ +\S+ +2\.57e-04 +\d+ +2977\n(.|\n)*Table 4", tables);
        Assert.Matches(@"\nSCH +NSGA-II +3\.39e-03\n", tables);
        string figures = File.ReadAllText(Folder["moofa-paper.html"]);
        Assert.Contains("Figure 1: MOoFA-rank", figures);
        Assert.Contains("Figure 2: MOoFA", figures);
    }
}
