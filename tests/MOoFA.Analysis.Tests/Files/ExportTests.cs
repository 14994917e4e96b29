using System.Globalization;
using System.Text.Json;
using MOoFA.Testing;
using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Files;

public sealed class ExportTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Files", "Fixtures", name);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("csv", "de-DE")]
    [InlineData("json", "de-DE")]
    [InlineData("csv", "sv-SE")]
    [InlineData("json", "tr-TR")]
    public void A_run_comes_back_bit_for_bit(string format, string culture)
    {
        SolverResult result = Solve(Bracket);
        CultureInfo.CurrentCulture = new CultureInfo(culture);

        FrontTable table = SaveAndRead(result, format);

        Assert.Equal(result.Designs.Select(design => design.Objectives.ToArray()), table.ToPointSet().ToArrays());
        Assert.Equal(result.ToStartingPoints(), table.ToStartingPoints(result.Definition));
        Assert.Equal(result.Designs.Select(design => design.Constraints[0]), table.Constraints[0].Values);
        Assert.Equal([false, true], table.ToPointSet().Maximize);
        Assert.Equal(
            ("Bracket", "7", "1500"), (table.Name, table.Details["seed"], table.Details["options.maxEvaluations"]));
        Assert.Matches("^(Steel|Aluminium|Titanium)$", table.Variables[3].Format(0));
        Assert.Empty(table.Notes);
    }

    [Fact]
    public void Any_finite_number_survives_csv()
    {
        var random = new Random(3);
        double[] values =
        [
            -0.0, double.Epsilon, double.MaxValue, double.MinValue, 1.234, 1e23,
            .. Enumerable.Range(0, 5_000).Select(
                _ => BitConverter.Int64BitsToDouble(random.NextInt64(long.MinValue, long.MaxValue)))
                .Where(double.IsFinite),
        ];
        var text = new StringWriter();

        FrontTable.FromPoints("numbers", new PointSet(values, 1)).WriteCsv(text);

        Assert.Equal(
            values.Select(BitConverter.DoubleToInt64Bits),
            Read(text.ToString()).Objectives[0].Values.Select(BitConverter.DoubleToInt64Bits));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void Hostile_names_come_back_unchanged(string format)
    {
        SolverResult result = Solve(Hostile);

        FrontTable table = SaveAndRead(result, format);

        Assert.Equal(result.Definition.Name, table.Name);
        Assert.Equal(
            result.Definition.Variables.Select(variable => variable.Name),
            table.Variables.Select(column => column.Name));
        Assert.Equal(HostileNames[..2], table.Objectives.Select(column => column.Name));
        Assert.Equal(result.ToStartingPoints(), table.ToStartingPoints(result.Definition));
    }

    [Fact]
    public void No_cell_is_a_formula_whichever_separator_the_spreadsheet_expects()
    {
        var text = new StringWriter();

        Solve(Hostile).WriteCsv(text);

        Assert.Contains("'=1+1 (maximize)", text.ToString());
        Assert.All(text.ToString().Split(',', ';', '\t', '\n'), cell => Assert.DoesNotMatch("^[\" ]*[=+@-]", cell));
    }

    [Fact]
    public void An_export_survives_a_german_spreadsheet()
    {
        SolverResult result = Solve(Bracket);
        var text = new StringWriter();
        result.WriteCsv(text);
        IEnumerable<string> saved = text.ToString().Split(text.NewLine).Select(line => line.StartsWith('#')
            ? line + ";;;;;;;"
            : line.Replace(',', ';').Replace('.', ',').Replace("true", "TRUE").Replace("false", "FALSE"));

        FrontTable table = Read(string.Join("\r\n", saved));

        Assert.Equal(result.ToStartingPoints(), table.ToStartingPoints(result.Definition));
        Assert.Equal("7", table.Details["seed"]);
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void An_exported_front_starts_a_new_run(string format)
    {
        SolverResult first = Solve(Bracket);
        IReadOnlyList<double[]> points = SaveAndRead(first, format).ToStartingPoints(Bracket.Describe());

        SolverResult second =
            Solver.Solve(Bracket, new() { Seed = 8, StartingPoints = points, MaxEvaluations = points.Count });

        Assert.Equal(PointSet.From(first).ToArrays(), PointSet.From(second).ToArrays());
    }

    [Theory]
    [InlineData("thickness,bolts,ribbed,material\n0.01,3,true,steel\n0.01,3,false,Wood\n",
        "line 3: design 2 has 'Wood' for 'material'")]
    [InlineData("thickness,bolts,ribbed,material\n0.01,3.5,true,Steel\n", "a whole number from 2 to 9")]
    [InlineData("thickness,bolts,ribbed,material\n5,3,true,Steel\n", "a number from 0.001 to 0.1")]
    [InlineData("thickness,ribbed,material\n0.01,true,Steel\n", "front.csv: the variable 'bolts' needs")]
    [InlineData("# format: moofa-front\n# version: 1\n# problem: Can\nx,f (minimize)\n1,2\n", "front.csv: the variable")]
    public void A_starting_point_that_does_not_fit_is_refused_by_name(string text, string cause) =>
        Assert.Contains(
            cause, Assert.Throws<FrontFormatException>(() => Read(text).ToStartingPoints(Bracket.Describe())).Message);

    [Fact]
    public void Chosen_solutions_give_a_plain_table()
    {
        FrontTable.From(Solve(Bracket).Thin(3)).SaveCsv(_folder["new/few.csv"]);

        string[] lines = File.ReadAllLines(_folder["new/few.csv"]);
        Assert.Equal(
            "thickness,bolts,ribbed,material,Mass (minimize),Stiffness (maximize),Stress (constraint),Fits (constraint)",
            lines[0]);
        Assert.Equal(4, lines.Length);
    }

    [Fact]
    public void Json_holds_designs_by_name_in_their_own_types()
    {
        SolverResult result = Solve(Bracket);
        result.SaveJson(_folder["front.json"]);

        using var json = JsonDocument.Parse(File.ReadAllBytes(_folder["front.json"]));

        JsonElement design = json.RootElement.GetProperty("designs")[0];
        Assert.Equal(result.Designs[0].Variables[1], design.GetProperty("bolts").GetInt32());
        Assert.Equal(result.Designs[0].Variables[2] == 1, design.GetProperty("ribbed").GetBoolean());
        Assert.Equal(JsonValueKind.String, design.GetProperty("material").ValueKind);
        Assert.Equal(7, json.RootElement.GetProperty("run").GetProperty("seed").GetInt64());
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("json")]
    public void An_infeasible_run_is_not_scored_as_a_front(string format)
    {
        FrontTable table = SaveAndRead(Solve(Impossible), format);

        Assert.Equal((1, 0), (table.Count, table.ToPointSet().Count));
    }

    [Theory]
    [InlineData("front-v1.csv")]
    [InlineData("front-v1.json")]
    public void Version_1_stays_readable(string name)
    {
        var table = FrontTable.Read(Fixture(name));

        Assert.Equal([[0.1, 2.5], [0.30000000000000004, 7]], table.ToPointSet().ToArrays());
        Assert.Equal([false, true], table.ToPointSet().Maximize);
        Assert.Equal([[0.004, 2, 0, 10], [0.05, 9, 1, 5]], table.ToStartingPoints(Bracket.Describe()));
        Assert.Equal(
            ("Bracket", "-7", "200"), (table.Name, table.Details["seed"], table.Details["options.maxFrontSize"]));
    }

    [Theory]
    [InlineData("front-v1.csv", "version: ")]
    [InlineData("front-v1.json", "\"version\": ")]
    public void A_newer_version_is_refused(string name, string key) => Assert.Contains(
        "version is '2'",
        Assert.Throws<FrontFormatException>(() => Read(File.ReadAllText(Fixture(name)).Replace(key + 1, key + 2)))
            .Message);

    [Fact]
    public void A_failed_save_leaves_the_old_file_and_nothing_else()
    {
        string path = _folder.Write("front.csv", "old");

        Assert.Throws<IOException>(() => SafeFile.Write(path, stream =>
        {
            stream.WriteByte(1);
            throw new IOException("The disk is full.");
        }));

        Assert.Equal("old", File.ReadAllText(Assert.Single(Directory.GetFiles(_folder.Root))));
    }

    private FrontTable SaveAndRead(SolverResult result, string format)
    {
        string path = _folder["front." + format];
        (format == "csv" ? (Action<string>)result.SaveCsv : result.SaveJson)(path);
        return FrontTable.Read(path);
    }
}
