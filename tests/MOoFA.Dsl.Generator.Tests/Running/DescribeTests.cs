namespace MOoFA.Generator.Tests;

public class DescribeTests
{
    [Fact]
    public void A_constant_shape_is_described_once() =>
        Assert.Same(default(Can.Problem).Describe(), default(Can.Problem).Describe());

    [Fact]
    public void Every_kind_of_declaration_is_described()
    {
        ProblemDefinition definition = default(Gearbox.Problem).Describe();

        Assert.Equal(
            "teeth[0] Whole, teeth[1] Whole, stages Whole, ribbed Flag, material Choice, holes[0] Flag, holes[1] Flag, "
                + "holes[2] Flag, shims[0] Real, shims[1] Real",
            string.Join(", ", definition.Variables.Select(variable => $"{variable.Name} {variable.Kind}")));
        Assert.Equal([("Steel", 1), ("Bronze", 5), ("Any", ulong.MaxValue)], definition.Variables[4].Choices);
        Assert.Equal(0.25, definition.Variables[^1].Step);
        Assert.Equal(
            [("Size", false), ("Merit[0]", true), ("Merit[1]", true)],
            definition.Objectives.Select(objective => (objective.Name, objective.Maximize)));
        Assert.True(definition.Constraints[0].IsCondition);
        Assert.Equal(0.25 + ProblemBuilder.DefaultTolerance, definition.Constraints[1].AtMost);
    }

    [Fact]
    public void Lengths_and_bounds_come_from_any_usual_kind_of_member() => Assert.Equal(
        [(1, 3.5), (2, 4), (5, 7), (6, 8), (-1, 0), (-2, 0), (1, 10)],
        new Bounded.Problem(new Limits()).Describe().Variables.Select(variable => (variable.Lower, variable.Upper)));

    [Fact]
    public void Bad_run_time_bounds_are_refused_before_any_evaluation()
    {
        AssertRefused(new Plan(2) { Ceiling = -1 }, "'shifts[0]' has bounds [0, -1]");
        AssertRefused(new Plan(2) { Ceiling = double.NaN }, "must be finite");
        AssertRefused(new Plan(2) { Floors = [0, 0, 0] }, "'shifts' has 2 elements, but 3 lower");
        AssertRefused(new Plan(2) { Floors = null }, "context.Floors");
        AssertRefused(new Plan(SolverLimits.MaxVariables), "past the limit");
        Assert.Throws<ArgumentNullException>("context", () => Schedule.Solve(null!));

        static void AssertRefused(Plan plan, string message)
        {
            Assert.Contains(message, Assert.ThrowsAny<ArgumentException>(() => Schedule.Solve(plan)).Message);
            Assert.Equal(0, plan.Simulations);
        }
    }

    [Fact]
    public void A_problem_can_be_rebuilt_from_its_context()
    {
        var plan = new Plan(4);

        var problem = (IContextProblem)((IContextProblem)default(Schedule.Problem)).WithContext(plan);

        Assert.Equal(typeof(Plan), problem.ContextType);
        Assert.Same(plan, problem.Context);
        Assert.Equal(9, problem.Describe().Variables.Count);
    }

    [Fact]
    public void A_point_refuses_a_vector_of_the_wrong_length() => Assert.Throws<ArgumentOutOfRangeException>(
        "teeth.Length", () => Gearbox.Problem.Point([12], 1, true, Material.Steel, [true, true, true], [0, 0]));
}
