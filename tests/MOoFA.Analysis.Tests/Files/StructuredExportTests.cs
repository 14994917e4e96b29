using System.Text;
using System.Text.Json.Nodes;
using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Files;

public class StructuredExportTests
{
    private readonly SolverResult<Design> _result = Rota();

    [Fact]
    public void Both_formats_give_the_points_back()
    {
        Assert.Equal(2, _result.Designs.Count);
        Assert.All([Csv(), Json()], text =>
            Assert.Equal(_result.ToStartingPoints(), Read(text).ToStartingPoints(_result.Definition)));
    }

    [Theory]
    [InlineData("variables", 1, """ "group":"order","permutation":true} """)]
    [InlineData("variables", 3, """ "group":"share","sum":1} """)]
    [InlineData("variables", 6, """ "choices":["Day","Night"],"values":[4,2]} """)]
    [InlineData("variables", 7, """ "upper":5,"unordered":true} """)]
    [InlineData("variables", 8, """ "values":[32,16],"activeWhen":"late","activeValues":[true]} """)]
    [InlineData("constraints", 0, """ "kind":"condition","guard":true} """)]
    public void Json_states_each_declaration(string list, int place, string ending) =>
        Assert.EndsWith(ending.Trim(), JsonNode.Parse(Json())![list]![place]!.ToJsonString());

    [Theory]
    [InlineData("\n0,2,1,", "\n0,2,2,", "'order' must hold each number from 0 to 2 once, but has 2 twice")]
    [InlineData("0.25,0.75", "0.25,0.5", "'share' must sum to 1, but sums to 0.75")]
    [InlineData(",16,true", ",20,true", "'load', which takes one of '32', '16'")]
    public void A_row_that_breaks_a_declaration_is_named(string cells, string edited, string cause)
    {
        string text = Csv().Replace(cells, edited);
        int line = Array.FindIndex(text.Split('\n'), row => row.Contains("0.25,")) + 1;

        var error = Assert.Throws<FrontFormatException>(() => Read(text).ToStartingPoints(_result.Definition));

        Assert.Contains(cause, error.Message);
        Assert.Contains($"line {line}", error.Message);
    }

    private string Csv()
    {
        var writer = new StringWriter { NewLine = "\n" };
        _result.WriteCsv(writer);
        return writer.ToString();
    }

    private string Json()
    {
        var stream = new MemoryStream();
        _result.WriteJson(stream);
        return Encoding.UTF8.GetString(stream.ToArray());
    }
}
