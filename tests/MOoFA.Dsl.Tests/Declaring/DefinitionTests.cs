namespace MOoFA.Tests.Declaring;

public class DefinitionTests
{
    [Fact]
    public void Each_misuse_names_its_declaration()
    {
        (Func<ProblemBuilder, ProblemBuilder> Declare, string Cause)[] cases =
        [
            (p => p.Permutation("v", -1), "needs at least 0"),
            (p => p.Sum("v", 1), "not a variable"),
            (p => p.Real("v", 0, 1).Sum("v", 1), "not a vector"),
            (p => p.Flags("v", 0).Sum("v", 1), "from 0 to 0"),
            (p => p.Flags("v", 3).Sum("v", 1).Sum("v", 1), "has one already"),
            (p => p.Flags("v", 3).Sum("v", 1.5), "a multiple of 1"),
            (p => p.Reals("v", 2, [0, 1], [0.9, 2], step: 0.5).Sum("v", 2.9), "from 1 to 2.5"),
            (p => p.Permutation("v", 3).Sum("v", 3), "a permutation"),
            (p => p.WholesOf("v", 3, [1, 2]).Sum("v", 4), "listed"),
            (p => p.Choices("v", 3, ("A", 1)).Sum("v", 3), "labels"),
            (p => p.Wholes("v", 3, [0], [2]).Unordered("v").Sum("v", 3), "labels"),
            (p => p.Wholes("v", 3, [0], [2]).Sum("v", 3).Unordered("v"), "has a sum"),
            (p => p.Real("v", 0, 2).Unordered("v"), "whole numbers"),
            (p => p.Whole("v", 1, 9, log: true).Unordered("v"), "need an order"),
            (p => p.RealOf("v"), "no values"),
            (p => p.RealOf("v", 0.0, -0.0), "0 more than once"),
            (p => p.Flag("v").ActiveWhen("v", "w"), "'w', which is not a variable"),
            (p => p.Flag("v").ActiveWhen("v", "x", 1), "real numbers"),
            (p => p.Flag("v").Flags("w", 1).ActiveWhen("v", "w"), "a vector"),
            (p => p.Flag("v").Whole("w", 1, 5).ActiveWhen("v", "w"), "must be listed"),
            (p => p.Flag("v").Whole("w", 1, 5, step: 2).ActiveWhen("v", "w", 1, 2), "never 2"),
            (p => p.Flag("v").Flag("w").ActiveWhen("v", "w").ActiveWhen("v", "w"), "already"),
            (p => p.Flag("v").Flag("w").ActiveWhen("w", "v").ActiveWhen("v", "w"), "v -> w -> v"),
            (p => p.Minimize("v").Guard("v"), "not a constraint"),
        ];

        Assert.All(cases, test =>
        {
            string message = Assert.Throws<ArgumentException>(
                () => test.Declare(new ProblemBuilder("p").Real("x", 0, 1).Minimize("f")).Build()).Message;
            Assert.StartsWith("In problem 'p', 'v' ", message);
            Assert.Contains(test.Cause, message);
        });
    }

    [Fact]
    public void A_variable_is_active_only_if_the_one_that_decides_is_too()
    {
        ProblemDefinition problem = new ProblemBuilder("p")
            .Permutation("order", 3).ActiveWhen("order", "size", 8)
            .WholeOf("size", 8, 4).ActiveWhen("size", "kind", 1)
            .Choice("kind", ("A", 5), ("B", 1))
            .Flags("none", 0).ActiveWhen("none", "kind", 5)
            .Minimize("f").Build();

        Assert.Equal([2, 0, 1, 8, 1], Rested([2, 0, 1, 8, 1]));
        Assert.Equal([0, 1, 2, 4, 1], Rested([2, 0, 1, 4, 1]));
        Assert.Equal([0, 1, 2, 8, 5], Rested([2, 0, 1, 8, 5]));
        Assert.Equal([0, 1, 2, 8, 5], Rested([2, 0, 1, 4, 5]));
        Assert.Equal(
            "order = [0, 1, 2] (inactive), size = 4, kind = B", Design.DescribeVariables(problem, [0, 1, 2, 4, 1]));

        double[] Rested(double[] point)
        {
            problem.RestInactive(point);
            return point;
        }
    }

    [Fact]
    public void Any_sum_that_some_point_has_is_accepted_and_rests_on_a_valid_point()
    {
        var random = new Random(1);
        for (int round = 0; round < 2_000; round++)
        {
            double step = random.GetItems<double>([0, 0.1, 0.25, 3, 1.0 / 3], 1)[0];
            double[] lower = [.. Enumerable.Range(0, random.Next(1, 30)).Select(_ => random.Next(-40, 40) / 10.0)];
            int[] steps = [.. lower.Select(_ => random.Next(6))];
            double unit = step > 0 ? step : random.NextDouble();
            double[] upper = [.. lower.Select((least, i) => least + (steps[i] * unit))];
            double sum = lower.Select((least, i) =>
                least + (unit * (round % 3 == 2 ? random.Next(steps[i] + 1) : round % 3 * steps[i]))).Sum();

            ProblemDefinition problem = new ProblemBuilder("p")
                .Reals("v", lower.Length, lower, upper, step: step).Sum("v", sum).Minimize("f").Build();

            double[] resting = [.. problem.Variables.Select(variable => variable.InactiveValue)];
            Assert.Null(problem.FindGroupFault(resting));
            Assert.All(resting, (value, i) => Assert.InRange(value, lower[i], upper[i]));
            Assert.All(resting, (value, i) =>
                Assert.Equal(0, step > 0 ? Math.IEEERemainder(value - lower[i], step) : 0, tolerance: 1e-12));
        }
    }

    [Fact]
    public void A_long_vector_reaches_the_sum_of_its_upper_bounds()
    {
        ProblemDefinition problem =
            new ProblemBuilder("p").Reals("v", 100_000, [0], [1e-5]).Sum("v", 1).Minimize("f").Build();

        Assert.Null(problem.FindGroupFault([.. problem.Variables.Select(variable => variable.InactiveValue)]));
    }

    [Fact]
    public void A_definition_does_not_change_when_its_builder_goes_on()
    {
        ProblemBuilder builder = new ProblemBuilder("p").Flags("v", 2).Flag("on").Minimize("f").Condition("ok");
        ProblemDefinition before = builder.Build();

        ProblemDefinition after = builder.Sum("v", 1).ActiveWhen("v", "on").Guard("ok").Build();

        Assert.True(before is { HasGuards: false, Variables: [{ Group: null, ActiveWhen: null }, ..] });
        Assert.True(after is { HasGuards: true, Variables: [{ Group.Sum: 1, ActiveWhen.Variable: 2 }, ..] });
    }
}
