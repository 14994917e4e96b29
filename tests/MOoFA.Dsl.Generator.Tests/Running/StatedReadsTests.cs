namespace MOoFA.Generator.Tests;

public class StatedReadsTests
{
    [Fact]
    public void Reads_are_merged_and_default_to_the_whole_point()
    {
        ProblemDefinition definition = Builder()
            .Reads("F[1]", "z", "x[1]", "x[0]").Reads("F[1]", "x[1]").Reads("G").Reads("H", "x", "y").Build();

        Assert.Equal([[0..5], [0..2, 4..5]], definition.Objectives.Select(objective => objective.Reads));
        Assert.Equal([[], [0..4], [0..4]], definition.Constraints.Select(constraint => constraint.Reads));
    }

    [Theory]
    [InlineData("F", "w", "'F' reads 'w', which is not a variable")]
    [InlineData("F", "x[3]", "'F' reads 'x[3]', which is not a variable")]
    [InlineData("y", "x", "'y' is not an objective or a constraint")]
    public void An_unknown_name_is_refused(string output, string variable, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(Builder().Reads(output, variable).Build).Message);

    [Fact]
    public void A_new_name_keeps_the_rest()
    {
        ProblemDefinition definition = Builder().Noisy("F").Reads("F", "y").Guard("G").Async().Build().WithName("Q");

        Assert.True(definition is { IsAsync: true, Objectives: [{ IsNoisy: true }, { IsNoisy: true }] });
        Assert.True(definition.Constraints[0] is { IsGuard: true, IsCondition: true });
        Assert.Equal([3..4], definition.Objectives[1].Reads);
    }

    private static ProblemBuilder Builder() => new ProblemBuilder("P")
        .Flags("x", 3).Real("y", 0, 1).Flag("z").Minimize("F", count: 2).Condition("G").Constraint("H", 0, count: 2);
}
