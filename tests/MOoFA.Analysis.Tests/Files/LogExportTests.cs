using System.Text.Json.Nodes;
using MOoFA.Testing;
using static MOoFA.Analysis.Tests.Files.KnownDesignFileTests;

namespace MOoFA.Analysis.Tests.Files;

public sealed class LogExportTests : IDisposable
{
    private const string Complaint = "=1+1, \"größer\"\n# line two";

    private static readonly double[][] Expected =
    [
        [0.25, 4, 0.25, 1, 0.5, 1],
        [0.5, 2, double.NaN, double.NaN, double.NaN, double.NaN],
        [0.75, 2, double.NegativeInfinity, double.NaN, 1.5, 0],
    ];

    private readonly TempFolder _folder = new();
    private readonly SolverResult<Design> _result = Solver.Solve(new Kiln(), new SolverOptions
    {
        Seed = 1,
        MaxEvaluations = 3,
        KeepLog = true,
        OnException = ExceptionPolicy.CountAsFailure,
        StartingPoints = [.. Expected.Select(row => row[..2])],
    });

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void A_log_reads_back_whole_and_so_does_the_first_version(string format) => Assert.All(
        [Save(format), ExportTests.Fixture("log-v1." + format)],
        path =>
        {
            Assert.Equal(Expected, Rows(FrontTable.ReadKnownDesigns(path, _result.Definition)));

            var table = FrontTable.Read(path);
            Assert.Equal([[0.25, 1]], table.ToPointSet().ToArrays());
            Assert.Equal([false, true], table.ToPointSet().Maximize);
            Assert.Equal(["heat", "shift"], table.Variables.Select(column => column.Name));
            Assert.Equal(("Kiln", "3"), (table.Name, table.Details["evaluations"]));
            Assert.Equal(["1 failed evaluation was left out.", "1 infeasible design was left out."], table.Notes);
        });

    [Fact]
    public void Json_keeps_each_record()
    {
        JsonArray entries = JsonNode.Parse(File.ReadAllText(Save("json")))!["evaluations"]!.AsArray();

        Assert.Equal(
            _result.Log.Select(entry => (entry.Id, $"{entry.Status}", entry.Duration.TotalSeconds, entry.Error)),
            entries.Select(e => ((long)e!["id"]!, (string)e["status"]!, (double)e["seconds"]!, (string?)e["error"])));
        Assert.Contains(Complaint, (string)entries[1]!["error"]!);
    }

    [Fact]
    public void Csv_has_a_line_for_each_evaluation_and_is_marked_for_Excel()
    {
        string[] lines = [.. File.ReadLines(Save("csv")).Where(line => line[0] != '#')];

        Assert.Equal(
            "evaluation.id,evaluation.status,evaluation.seconds,heat,shift,Fuel (minimize),Yield (maximize),"
                + "Smoke (constraint),Whole (constraint),evaluation.error",
            lines[0]);
        Assert.Matches("""^\d+,Failed,[^,]+,0.5,Night,,,,,".*""größer"" # line two"$""", lines[2]);
        Assert.Equal((4, 0xEF), (lines.Length, File.ReadAllBytes(Save("csv"))[0]));
    }

    [Theory]
    [InlineData("log-v1.csv", "version: ")]
    [InlineData("log-v1.json", "\"version\": ")]
    public void A_newer_version_is_refused_and_damage_never_crashes(string fixture, string key)
    {
        string text = File.ReadAllText(ExportTests.Fixture(fixture));

        Assert.Contains(
            "version is '2'",
            Assert.Throws<FrontFormatException>(() => SampleRuns.Read(text.Replace(key + 1, key + 2))).Message);
        Damage.NeverCrashes(text, damaged => Known(damaged, _result.Definition));
    }

    [Fact]
    public void A_run_that_kept_no_log_says_so_and_writes_nothing()
    {
        Assert.Contains(
            "KeepLog",
                Assert.Throws<InvalidOperationException>(() => SampleRuns.Rota().SaveLogCsv(_folder["log"])).Message);
        Assert.Empty(Directory.GetFiles(_folder.Root));
    }

    private string Save(string format)
    {
        (format == "csv" ? (Action<string>)_result.SaveLogCsv : _result.SaveLogJson)(_folder["log." + format]);
        return _folder["log." + format];
    }

    private sealed class Kiln : IProblem
    {
        public ProblemDefinition Describe() => new ProblemBuilder("Kiln")
            .Real("heat", 0, 1).Choice("shift", ("Day", 4), ("Night", 2))
            .Minimize("Fuel").Maximize("Yield").Constraint("Smoke", atMost: 1).Condition("Whole")
            .Build();

        public void Evaluate(ReadOnlySpan<double> variables, Span<double> objectives, Span<double> constraints)
        {
            double heat = variables[0];
            double[] row =
                heat == 0.5 ? throw new InvalidOperationException(Complaint) : Expected.First(row => row[0] == heat);
            row.AsSpan(2, 2).CopyTo(objectives);
            row.AsSpan(4).CopyTo(constraints);
        }
    }
}
