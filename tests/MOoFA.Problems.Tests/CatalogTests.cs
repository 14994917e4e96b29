namespace MOoFA.Problems.Tests;

public class CatalogTests
{
    [Theory]
    [InlineData("zdt1", null, null, "ZDT1", 30, 2)]
    [InlineData("ZDT4", null, null, "ZDT4", 10, 2)]
    [InlineData("zdt1_Rotated", 300, 2, "ZDT1-rotated", 300, 2)]
    [InlineData("welded beam", 4, null, "WeldedBeam", 4, 2)]
    [InlineData("DTLZ1", null, null, "DTLZ1", 7, 3)]
    [InlineData("DTLZ2", null, 10, "DTLZ2", 19, 10)]
    [InlineData("DTLZ7", 6, 5, "DTLZ7", 6, 5)]
    [InlineData("mw1", null, null, "MW1", 15, 2)]
    [InlineData("MW14", 8, 3, "MW14", 8, 3)]
    [InlineData("c3dtlz4", null, null, "C3-DTLZ4", 7, 3)]
    [InlineData("DC2-DTLZ3", null, null, "DC2-DTLZ3", 12, 3)]
    [InlineData("knapsack", null, null, "Knapsack", 100, 2)]
    public void Names_are_forgiving_and_sizes_can_be_chosen(
        string typed, int? variables, int? objectives, string name, int expectedVariables, int expectedObjectives)
    {
        Benchmark benchmark = Benchmarks.Get(typed, variables, objectives);
        Assert.Equal(
            (name, expectedVariables, expectedObjectives),
            (benchmark.Name, benchmark.Definition.Variables.Count, benchmark.Definition.Objectives.Count));
    }

    [Fact]
    public void A_result_carries_the_name_in_the_catalog()
    {
        var once = new SolverOptions { MaxEvaluations = 1 };
        Benchmark[] benchmarks = [.. Benchmarks.All, Benchmarks.Get("dtlz4", objectives: 5)];
        string[] names = [.. Benchmarks.Names, "DTLZ4"];

        Assert.Equal(names, benchmarks.Select(benchmark => benchmark.Solve(once).Definition.Name));
        Assert.Equal(names, benchmarks.Select(benchmark => Solver.Solve(benchmark.Problem, once).Definition.Name));
    }

    [Theory]
    [InlineData("ZDT5", null, null, "No benchmark is named 'ZDT5'. The names are SCH, FON")]
    [InlineData("SCH", 2, null, "SCH always has 1 variable, not 2.")]
    [InlineData("ZDT1", null, 3, "ZDT1 always has 2 objectives, not 3.")]
    [InlineData("ZDT1", 1, null, "ZDT1 takes 2 to 100,000 variables, not 1.")]
    [InlineData("ZDT1-rotated", int.MaxValue, null, "ZDT1-rotated takes 2 to 1,000 variables")]
    [InlineData("DTLZ2", 4, 5, "DTLZ2 takes 5 to 100,000 variables, not 4.")]
    [InlineData("DTLZ2", null, 1, "DTLZ2 takes 2 to 256 objectives, not 1.")]
    [InlineData("MW4", null, 5, "MW4 always has 3 objectives, not 5.")]
    [InlineData("Knapsack", 1, null, "Knapsack takes 2 to 2,000 variables, not 1.")]
    public void Mistakes_are_named(string name, int? variables, int? objectives, string message) =>
        Assert.StartsWith(
            message, Assert.Throws<ArgumentException>(() => Benchmarks.Get(name, variables, objectives)).Message);

    [Theory]
    [InlineData(0)]
    [InlineData(Benchmark.MaxReferenceFrontSize + 1)]
    public void A_reference_front_of_an_impossible_size_is_refused(int count) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Benchmarks.Get("SCH").ReferenceFront(count));
}
