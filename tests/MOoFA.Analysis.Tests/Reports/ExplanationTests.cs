using System.Text.Json;
using MOoFA.Analysis.Tests.Files;
using static MOoFA.Analysis.Tests.Reports.ExplainedRuns;

namespace MOoFA.Analysis.Tests.Reports;

public class ExplanationTests(Chromium chromium) : IClassFixture<Chromium>
{
    [Fact]
    public void The_json_export_carries_the_findings_and_the_variables_summaries()
    {
        SolverResult result = Bar();
        using var json = JsonDocument.Parse(Export(result));

        JsonElement finding = json.RootElement.GetProperty("findings")[0];
        Assert.Equal("OnBound", finding.GetProperty("kind").GetString());
        Assert.Equal("height", finding.GetProperty("names")[0].GetString());
        Assert.Equal(result.Explain().Findings[0].Message, finding.GetProperty("message").GetString());
        JsonElement width = json.RootElement.GetProperty("summaries")[0];
        Assert.Equal(1, width.GetProperty("influences").GetProperty("Cost").GetDouble());
        Assert.Equal("Rising", width.GetProperty("trend").GetString());
    }

    [ChromiumFact]
    public async Task A_report_opens_with_the_findings_whether_of_a_run_or_of_its_export()
    {
        SolverResult result = Bar();
        foreach (FrontTable front in new[] { FrontTable.From(result), FrontTable.Read(Export(result), "bar.json") })
        {
            await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

            Assert.Equal(["On a bound", "Idle"], await report.TextsAsync("#findings .badge"));
            Assert.Equal(
                result.Explain().Findings.Select(one => one.Message), await report.TextsAsync("#findings span"));
            Assert.Equal(["1", "5", "1", "2", "0", "1"], await report.TextsAsync("#variables .ends small"));
            Assert.Equal(["100%", "0%", "0%"], await report.TextsAsync("#variables td:nth-child(4)"));
            Assert.Equal("at least 1", await report.TextAsync("#constraints td:nth-child(4)"));
        }
    }

    [ChromiumFact]
    public async Task An_infeasible_run_shows_its_constraints_first()
    {
        await using OpenReport report = await chromium.OpenAsync(path => Contradiction().SaveReport(path));

        Assert.Contains("'Wide' (at least 7) and 'Narrow' (at most 3)", await report.TextAsync("#findings span"));
        Assert.Equal("Constraints", await report.TextAsync("#views > :first-child h2"));
        Assert.Contains("misses by", (await report.TextsAsync("#constraints .broken"))[0]);
    }

    [ChromiumFact]
    public async Task Orders_subsets_and_shares_are_each_one_entry()
    {
        await using OpenReport report = await chromium.OpenAsync(path => Plan().SaveReport(path));

        string[] expected = ["2, 0, 3, 1", "2 of 5: 1, 4", "[2] 0.75, [0] 0.25"];
        Assert.Equal(expected, await report.TextsAsync("#design .vector td"));
        Assert.Equal(expected, await report.TextsAsync("#designs td.variable"));
        Assert.DoesNotContain("stop[0]", await report.TextsAsync("#parallel .name"));
        Assert.Equal(12, (await report.DownloadAsync()).Variables.Count);
    }

    [ChromiumFact]
    public async Task An_export_without_findings_shows_its_limits_and_does_not_claim_to_be_clean()
    {
        var front = FrontTable.Read(ExportTests.Fixture("front-v1.json"));
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        Assert.Empty(await report.TextsAsync("#findings li"));
        Assert.Equal(4, (await report.TextsAsync("#variables .spread")).Length);
        Assert.Empty(await report.TextsAsync(".influence"));
    }

    [ChromiumFact]
    public async Task The_log_is_drawn_behind_the_front_and_failures_among_the_variables()
    {
        SolverResult<Design> result = Solve(
            new ProblemBuilder("Logged").Real("x", 0, 1).Real("y", 0, 1).Minimize("F", 2).Constraint("C", atLeast: 0.3),
            x => [x[1] > 0.6 ? double.NaN : x[0], 1 - x[0] + x[1], x[1]],
            new SolverOptions { Seed = 1, MaxEvaluations = 200, KeepLog = true });
        await using OpenReport report = await chromium.OpenAsync(path => result.SaveReport(path));
        Task<double[]> Drawn(string status) =>
            report.EvaluateAsync<double[]>($"scatter.data.find(trace => trace.name === '{status}').y");

        Assert.Contains($"{result.FailedEvaluations} failed", await report.TextsAsync("#legend label"));
        double[] infeasible = await Drawn("Infeasible");
        Assert.NotEmpty(infeasible);
        Assert.Subset(
            result.Log.Where(entry => entry.Status == EvaluationStatus.Infeasible)
                .Select(entry => entry.Solution.Objectives[1]).ToHashSet(),
            infeasible.ToHashSet());
        Assert.Empty(await Drawn("Failed"));

        await report.Page.SelectAsync("#x-axis", "x");
        await report.Page.SelectAsync("#y-axis", "y");
        Assert.InRange((await Drawn("Failed")).Min(), 0.6, 1);
        await report.ClickAsync("#legend label:last-child input");
        Assert.Empty(await Drawn("Failed"));
    }

    [ChromiumFact]
    public async Task A_noisy_design_tells_how_often_it_was_measured()
    {
        var random = new Random(1);
        SolverResult<Design> result = Solve(
            new ProblemBuilder("Noisy").Real("x", 0, 1).Minimize("A").Minimize("B").Noisy("B"),
            x => [x[0], 1 - x[0] + (0.1 * random.NextDouble())]);
        var front = FrontTable.Read(Export(result), "noisy.json");
        await using OpenReport report = await chromium.OpenAsync(path => FrontReport.Save(path, [front]));

        Assert.Equal($"{result.Knee().Measurements} evaluations", await report.TextAsync("#design .measured td"));
    }

    private static MemoryStream Export(SolverResult result)
    {
        var stream = new MemoryStream();
        result.WriteJson(stream);
        stream.Position = 0;
        return stream;
    }
}
