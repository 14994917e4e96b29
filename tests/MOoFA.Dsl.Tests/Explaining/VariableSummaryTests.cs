using System.Globalization;
using static MOoFA.Tests.Explaining.Bowls;

namespace MOoFA.Tests.Explaining;

public class VariableSummaryTests
{
    [Theory, EveryAlgorithm, InlineData(Algorithm.Surrogate)]
    public void Influences_are_the_shares_of_variance(Algorithm algorithm)
    {
        // Slopes of 3, 2 and 1 over equal ranges have variances of 9, 4 and 1 parts in 14.
        Explanation explanation = Shape().Real("unused", 0, 1).Both()
            .Solve(x => [(3 * x[0]) + (2 * x[1]) + x[2], -x[0]], 600, algorithm: algorithm).Explain();
        Assert.All(
            explanation.Variables.Zip([9 / 14.0, 4 / 14.0, 1 / 14.0, 0]),
            pair => Assert.Equal(pair.Second, pair.First.Influences[0], 0.12));
        Assert.Equal([1, 0, 0, 0], explanation.Variables.Select(variable => Math.Round(variable.Influences[1], 3)));
    }

    [Fact]
    public void Too_few_evaluations_give_no_estimate() => Assert.All(
        Shape().Both().Solve(x => At(x), budget: 5).Explain().Variables,
        variable => Assert.All(variable.Influences, share => Assert.Equal(double.NaN, share)));

    [Fact]
    public void Each_variable_is_constant_rising_falling_or_switching()
    {
        Explanation explanation = new ProblemBuilder("Part")
            .Real("size", 0, 1).Real("gap", 0, 1).Real("angle", 0, 1).Choice("metal", ("Steel", 0), ("Alloy", 1))
            .Real("unused", 0, 1).Minimize("Cost").Maximize("Strength")
            .Solve(x =>
            [
                x[0] + Square(x[1] - 0.9 + (0.8 * x[0])) + Square(x[2] - 0.4),
                x[3] == 0 ? 0.5 * x[0] : (1.5 * x[0]) - 0.5,
            ]).Explain();
        Assert.Equal(
            ["Rising", "Falling", "Constant", "Switching", "Irregular"],
            explanation.Variables.Select(variable => $"{variable.Trend}"));
        Assert.Contains("as 'Cost' rises, which buys a higher 'Strength'.", explanation.Variables[0].Message);
        Assert.Matches(
            "^'metal' switches from Steel to Alloy where 'Cost' reaches 0.(49|5)", explanation.Variables[3].Message);
    }

    [Fact]
    public void An_order_is_one_variable()
    {
        VariableSummary order = Assert.Single(new ProblemBuilder("Queue").Permutation("order", 6).Both()
            .Solve(x => [x[0] + (2 * x[1]), -x[0] - x[1]], 300).Explain().Variables);
        Assert.Equal("order", order.Name);
        Assert.Equal([1, 1], order.Influences);
    }

    [Fact]
    public void An_explanation_reads_the_same_under_any_culture()
    {
        static string Explain() => Shape().Both().Constraint("All", atLeast: 0.5).Solve(x => [.. At(x), x[1]], 1500)
            .Explain().ToString();
        (string expected, CultureInfo original) = (Explain(), CultureInfo.CurrentCulture);
        var strange = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (strange.NumberFormat.NumberDecimalSeparator, strange.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = strange;
        try
        {
            Assert.Equal(expected, Explain());
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}
