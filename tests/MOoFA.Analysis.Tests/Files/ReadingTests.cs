using System.Text;
using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Files;

public class ReadingTests
{
    private static readonly double[][] Expected = [[1.5, -20], [2, 0.25]];

    [Theory]
    [InlineData("1.5,-20\n2,0.25")]
    [InlineData("1.5,-20\t\r\n2,0.25\t\r\n")]
    [InlineData("1.5,-20,\r2,0.25,\r")]
    [InlineData("1.5, -20\n\n  \n2, 0.25\n,\n")]
    [InlineData("1.5\t-20\n2\t.25\n")]
    [InlineData("1.500000e+00 -2.000000E+01\n2.0 2.5e-1\n#\n")]
    [InlineData("  1.5 \t  -20\n  2     0.25  \n")]
    [InlineData("1,5;-20\n2;0,25\n")]
    [InlineData("1,5\t−20\n2\t0,25\n")]
    [InlineData("1,5 -20\n2 0,25\n")]
    [InlineData("\"1,5\",\"-20\"\n\"2\",\"0,25\"\n")]
    [InlineData("# a 5\" pipe\n1.5,-20\n// another\n% a third\n2,0.25\n")]
    [InlineData("Results of run 3\n\n1.5 -20\n2 0.25\n")]
    [InlineData("```csv\n1.5,-20\n2,0.25\n```\n")]
    [InlineData("[[1.5, -20],\n [2, 0.25]]")]
    [InlineData("// saved by hand\n[[1.5, -20],\n [2, 0.25],]")]
    [InlineData("[[  1.5  -20.  ]\n [  2.     0.25]]\n")]
    [InlineData("[1.5, -20]\n[2, 0.25]\n")]
    [InlineData("(1.5, -20.0),\n(2.0, 2.5e-01)\n")]
    public void Reads_points_without_a_header(string text)
    {
        FrontTable table = Read(text);

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(["f1", "f2"], table.Objectives.Select(column => column.Name));
    }

    [Theory]
    [InlineData("cost,mass\n1.5,-20\n2,0.25\n")]
    [InlineData("\"cost\", \"mass\" \n1.5,-20\n2,0.25\n")]
    [InlineData("sep=;\ncost;mass\n1,5;-20\n2;0,25\n;\n")]
    [InlineData("# cost mass\n1.5 -20\n2 0.25\n")]
    [InlineData("My front,\n,\ncost,mass\n1.5,-20\n2,0.25\n")]
    [InlineData("Exported,2024-05-01\nRows,2\nSeed,3\n\ncost,mass\n1.5,-20\n2,0.25\n")]
    [InlineData("cost,mass\n(EUR),kg\n1.5,-20\n2,0.25\n")]
    [InlineData("Money,Physics\ncost,mass\n1.5,-20\n2,0.25\n")]
    [InlineData(",cost,mass\n0,1.5,-20\n1,2,0.25\n")]
    [InlineData("#,cost,mass\n1,1.5,-20\n2,2,0.25\n")]
    [InlineData("id,cost,when,mass,remark\n7,1.5,2024-05-01,-20,\"a, b\nc\"\n9,2,2024-05-02,0.25,\n")]
    [InlineData("x,cost (minimize),mass （Minimise）,g (constraint)\n9,1.5,-20,0\n8,2,0.25,0\n")]
    [InlineData("\"cost\" \"mass\"\n\"1\" 1.5 -20\n\"2\" 2 0.25\n")]
    [InlineData("cost\tmass\n1\t1.5\t-20\n2\t2\t0.25\n")]
    [InlineData("Best designs so far\n   cost   mass\n0   1.5 -20.00\n1   2.0   0.25\n")]
    public void Finds_the_objectives_under_a_header(string text)
    {
        FrontTable table = Read(text);

        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(["cost", "mass"], table.Objectives.Select(column => column.Name));
    }

    [Theory]
    [InlineData("x1,x2,f1,f2,cv\n7,8,1.5,-20,0\n9,6,2,0.25,0\n")]
    [InlineData(",0,1\n0,1.5,-20\n1,2,0.25\n")]
    [InlineData("# Problem = P\n# Variables = 1\n# Objectives = 2\n//NFE=100\n7 1.5 -20\n9 2 0.25\n#\n")]
    [InlineData(
        "# NumberOfVariables=1\n# NumberOfObjectives=2\n# NumberOfConstraints=1\n7 1.5 -20 0 rank=1\n9 2 0.25 0\n#\n")]
    public void Leaves_out_the_other_columns_that_optimisers_write(string text) =>
        Assert.Equal(Expected, Read(text).ToPointSet().ToArrays());

    [Theory]
    [InlineData("a,b\n1,2\n3,n/a\n", 3, "'n/a', which is not a number")]
    [InlineData("a,b\nn/a,n/a\n3,4\n", 2, "'n/a'")]
    [InlineData("1,oops\n3,4\n5,6\n", 1, "'oops'")]
    [InlineData("oops,2\n3,4\n5,6\n", 1, "'oops'")]
    [InlineData("a,b\n1,2\n\n# note\n#DIV/0!,4\n", 5, "'#DIV/0!'")]
    [InlineData("a,b\n1,2\n#N/A,4\n", 3, "'#N/A'")]
    [InlineData("a,b\n1,\n3,4\n", 2, "'b' is empty")]
    [InlineData("1,2\nNaN,4\n", 2, "not a finite number")]
    [InlineData("1,2\n1e999,4\n", 2, "not a finite number")]
    [InlineData("a,b\n1,2 kg\n3,4 kg\n", 2, "'2 kg'")]
    [InlineData("a,b\n1 m,2 kg\n3 m,4 kg\n", 2, "'1 m'")]
    [InlineData("1 2\n3 4\n5 6 7\n", 3, "this row has 3")]
    [InlineData("1\n3 4\n5 6\n", 1, "this row has 1")]
    [InlineData("a,b\n1,5,2,5\n3,5,4,5\n", 2, "the header on line 1 has 2")]
    [InlineData("1,5;2\n3.5;4\n", 2, "the decimal separator is ','")]
    [InlineData("1,234\t5\n6\t7\n", 1, "thousands")]
    [InlineData("1.234;5\n6;7\n", 1, "thousands")]
    [InlineData("a,b,c\n1,2,5\" pipe\n3,4,6\" pipe\n", 2, "quote")]
    [InlineData("name,a,b\np,1,2\nq,3,4\nTotal,4,6\n", 4, "summary")]
    [InlineData("a,b\n1,2\na,b\n3,4\n", 3, "'a'")]
    [InlineData("[[1, 2],\n [3, null]]", 2, "a number is needed")]
    [InlineData("[[1, 2],\n [3]]", 2, "where 2 are needed")]
    [InlineData("[[1, 2],\n\n [3, 4", 3, "not valid JSON")]
    [InlineData("[[1. 2.]\n ...\n [3. 4.]]", 2, "'...'")]
    [InlineData("[[1. 2. 3.\n  4. 5. 6.]\n [1. 2. 3.\n  4. 5. 7.]]", 1, "'[[1.'")]
    [InlineData("a,b\n1,5,2\n2,5,3\n", 2, "the header on line 1 has 2")]
    [InlineData("{\"front\": []}", 1, "neither")]
    [InlineData("", null, "no rows of numbers")]
    [InlineData("a,b\n", null, "no rows of numbers")]
    [InlineData("PK\u0003\u0004", null, "workbook")]
    public void Names_the_line_and_the_cause(string text, int? line, string cause)
    {
        FrontFormatException error = Assert.Throws<FrontFormatException>(() => Read(text));

        Assert.Contains(cause, error.Message);
        Assert.Equal(line, error.Line);
        Assert.StartsWith(line is null ? "front.csv: " : $"front.csv, line {line}: ", error.Message);
        Assert.DoesNotContain('\n', error.Message);
    }

    [Theory]
    [InlineData("1,234;5\n", null, 1.234)]
    [InlineData("1,234\t5\n", ',', 1.234)]
    [InlineData("1.234;5\n", '.', 1.234)]
    [InlineData("1.234;0.5\n", null, 1.234)]
    [InlineData("1.234,5;0,5\n", null, 1234.5)]
    [InlineData("1\u00A0234,5;0,5\n", null, 1234.5)]
    [InlineData("\"1,234.5\",0.5\n", null, 1234.5)]
    public void Settles_the_decimal_separator(string text, char? stated, double first) =>
        Assert.Equal(first, Read(text, new() { DecimalSeparator = stated }).Objectives[0].Values[0]);

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Detects_the_encoding(int codePage, bool marked)
    {
        Encoding encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        byte[] bytes =
            [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes("Größe\t€\r\n1.5\t-20\r\n2\t0.25\r\n")];

        var table = FrontTable.Read(new MemoryStream(bytes), "front");

        Assert.Equal(["Größe", "€"], table.Objectives.Select(column => column.Name));
        Assert.Equal(Expected, table.ToPointSet().ToArrays());
        Assert.Equal(codePage == 1252, table.Notes.Any(note => note.Contains("Windows-1252")));
    }

    [Fact]
    public void Takes_a_stated_code_page()
    {
        Encoding cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251)!;

        var table = FrontTable.Read(
            new MemoryStream(cyrillic.GetBytes("цена;вес\n1;2\n")), "front", new() { Encoding = cyrillic });

        Assert.Equal("вес", table.Objectives[1].Name);
    }

    [Fact]
    public void Says_what_it_skipped_and_assumed()
    {
        Assert.Empty(Read("a,b\n1,2\n").Notes);
        Assert.Contains("'My title'", Assert.Single(Read("My title\na,b\n1,2\n").Notes));
        Assert.Contains("'id'", Assert.Single(Read("id,a,b\n1,2,3\n").Notes));
        Assert.Contains("Line 1 is read as a point", Assert.Single(Read("0,1\n0.5,0.25\n").Notes));
    }

    [Fact]
    public void Obeys_a_statement_about_the_header()
    {
        Assert.Equal([[0.5, 0.25]], Read("0,1\n0.5,0.25\n", new() { HasHeader = true }).ToPointSet().ToArrays());
        Assert.Equal(
            1, Assert.Throws<FrontFormatException>(() => Read("a,b\n1,2\n", new() { HasHeader = false })).Line);
    }

    [Fact]
    public void Chooses_columns_and_directions_by_name_or_number()
    {
        FrontTable table =
            Read("x,Cost,bad,Yield\n1,2,n/a,3\n4,5,6,7\n", new() { Columns = ["yield", "2"], Maximize = ["1"] });

        Assert.Equal([[3, 2], [7, 5]], table.ToPointSet().ToArrays());
        Assert.Equal([true, false], table.ToPointSet().Maximize);
        Assert.Equal(["x", "bad"], table.Variables.Select(column => column.Name));
    }

    [Theory]
    [InlineData("cots", "Did you mean 'cost'?")]
    [InlineData("4", "from 1 to 3")]
    [InlineData("mass", "several columns")]
    [InlineData("cost 1", "chosen twice")]
    public void Refuses_a_choice_that_does_not_fit(string columns, string cause) => Assert.Contains(
        cause,
        Assert.Throws<FrontFormatException>(() =>
            Read("cost,mass,mass\n1,2,3\n", new() { Columns = columns.Split(' ') })).Message);

    [Fact]
    public void Refuses_a_file_past_the_limit_without_reading_it()
    {
        using var folder = new Testing.TempFolder();
        using FileStream file = File.Create(folder["huge.csv"]);
        file.SetLength(FrontTable.MaxFileBytes + 1L);

        Assert.Contains(
            "256 MiB", Assert.Throws<FrontFormatException>(() => FrontTable.Read(file, "huge.csv")).Message);
        Assert.Equal(0, file.Position);
    }

    [Fact]
    public void Refuses_too_many_cells() => Assert.Contains(
        "10,000,000 cells",
        Assert.Throws<FrontFormatException>(() => Read("1,2\n" + new string(',', FrontTable.MaxCells))).Message);

    [Theory]
    [InlineData("front-v1.csv")]
    [InlineData("front-v1.json")]
    public void A_damaged_file_is_read_or_refused_but_never_crashes(string fixture) =>
        Damage.NeverCrashes(File.ReadAllText(ExportTests.Fixture(fixture)), text => Read(text).ToPointSet());

    [PublishedFrontsFact]
    public void Reads_every_line_of_the_published_fronts()
    {
        string[] files = Directory.GetFiles(PublishedFrontsFactAttribute.Folder!);

        Assert.NotEmpty(files);
        Assert.All(files, file => Assert.Equal(
            File.ReadLines(file).Where(line => line.Trim().Length > 0).Select(line => line
                .Split([',', '\t', ' '], StringSplitOptions.RemoveEmptyEntries)
                .Select(cell => double.Parse(cell, System.Globalization.CultureInfo.InvariantCulture))
                .ToArray()),
            FrontTable.Read(file).ToPointSet().ToArrays()));
    }

    private sealed class PublishedFrontsFactAttribute : FactAttribute
    {
        public PublishedFrontsFactAttribute() => Skip = Folder is null ? "MOOFA_REFERENCE_DATA is not set." : null;

        public static string? Folder =>
            Environment.GetEnvironmentVariable("MOOFA_REFERENCE_DATA") is { Length: > 0 } root
                ? Path.Combine(root, "fronts")
                : null;
    }
}
