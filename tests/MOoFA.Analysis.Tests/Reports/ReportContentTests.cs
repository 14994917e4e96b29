using static MOoFA.Analysis.Tests.Files.SampleRuns;

namespace MOoFA.Analysis.Tests.Reports;

public class ReportContentTests
{
    [Fact]
    public void The_knee_respects_direction_and_ignores_dominated_rows()
    {
        FrontTable front = Read("a (minimize),b (maximize)\n50,-900\n0,0\n1,1000\n0.2,800\n0.9,990\n");

        Assert.Equal(3, new ReportContent([front], new()).KneeOf(front));
    }

    [Fact]
    public void Convergence_is_the_scaled_distance_to_the_reference_front()
    {
        var front = FrontTable.Read(Files.ExportTests.Fixture("front-v1.json"));
        var content = new ReportContent([front], new() { ReferenceFront = new double[][] { [0, 2], [0.1, 4] } });

        // Scaled and minimised, the reference is (0, 1), (1, 0), and the snapshots are (2, 1) and then (1, 0.75).
        Assert.Equal([(100, (2 + Math.Sqrt(2)) / 2), (1500, (1 + 0.75) / 2)], content.ConvergenceOf(front));
    }

    [Theory]
    [InlineData("1,2,3\n", "2 objectives in 'first', but 3 in 'front'")]
    [InlineData("a (maximize),b (minimize)\n1,2\n", "Different objectives are maximised")]
    public void Fronts_that_cannot_be_compared_are_refused(string other, string cause)
    {
        FrontTable first = Read("a (minimize),b (maximize)\n1,2\n") with { Name = "first" };

        Assert.Contains(cause, Assert.Throws<ArgumentException>(() =>
            FrontReport.Write(TextWriter.Null, [first, Read(other)])).Message);
    }

    [Fact]
    public void Too_many_designs_are_refused()
    {
        var front = FrontTable.FromPoints("many", new PointSet(new double[FrontReport.MaxDesigns + 1], 1));

        Assert.Contains("200,000 designs", Assert.Throws<ArgumentException>(() =>
            FrontReport.Write(TextWriter.Null, [front])).Message);
    }
}
