using MOoFA.Tests.Checkpoints;
using static MOoFA.Tests.Explaining.Bowls;

namespace MOoFA.Tests.Explaining;

/// <summary>What a run notes for its explanation: through checkpoints, resets and odd values.</summary>
public class EvidenceTests
{
    private static readonly IProblem Eventful = new Formula(
        Shape().Real("unused", 0, 1).Real("tight", 1, 2).Both().Constraint("All", atLeast: 0.5),
        x => x[2] < 0.1 ? [double.NaN, 0, 1] : [.. At(x, -0.1 * x[4]), x[1]]);

    private static readonly IProblem Contradictory = new Formula(
        Shape().Both().Constraint("Wide", atLeast: 0.7).Constraint("Narrow", atMost: 0.3), x => [.. At(x), x[0], x[0]]);

    [Theory]
    [InlineData(5)]
    [InlineData(700)]
    [InlineData(2990)]
    public void A_resumed_run_explains_itself_as_an_unbroken_one_does(int evaluations)
    {
        foreach (IProblem problem in new[] { Eventful, Contradictory })
        {
            SolverOptions options = Options(budget: 3000);
            byte[] checkpoint = Solver.Create(problem, options).After(evaluations).ToBytes();
            Assert.Equal(
                Solver.Solve(problem, options).Explain().ToString(),
                Solver.Create(problem, options).Loaded(checkpoint).Solve().Explain().ToString());
        }
    }

    [Fact]
    public void A_run_resumed_without_its_evidence_claims_only_what_its_closest_design_shows()
    {
        Solver<IProblem, Design> solver = Solver.Create(Contradictory, Options(budget: 500));
        solver.Run();
        SolverResult result = solver.Loaded(Frames.WithOtherSearch(solver.ToBytes())).Solve();
        Assert.StartsWith("No point met all the constraints together. The closest", result.Says(FindingKind.Unmet));
    }

    [Fact]
    public void A_result_keeps_its_explanation_when_the_solver_is_reused()
    {
        Solver<IProblem, Design> solver = Solver.Create(Eventful, Options());
        SolverResult first = solver.Solve();
        solver.Reset(new Formula(Shape().Real("a", 0, 1).Real("b", 1, 2).Both().Constraint("All", atLeast: -1), x =>
            [.. At(x, Square(x[3] - 0.5) + Square(x[4] - 1.5)), x[1]]));
        Assert.Empty(solver.Solve().Found());
        Assert.Equal(["Failures Left", "OnBound tight", "Idle unused", "Binding All"], first.Found());
    }

    [Fact]
    public void Explaining_costs_no_evaluation_and_leaves_the_run_as_it_is()
    {
        int calls = 0;
        IProblem problem = new Formula(Shape().Both(), x => At(x, 0 * calls++));
        Solver<IProblem, Design> solver = Solver.Create(problem, Options(budget: 1000));
        while (solver.Step(20))
        {
            Assert.NotEmpty(solver.GetResult().Explain().ToString());
        }

        Assert.Equal(1000, calls);
        Assert.Equal(Solver.Solve(problem, Options(budget: 1000)).Designs, solver.GetResult().Designs);
    }

    [Theory]
    [InlineData(1e308)]
    [InlineData(1e-320)]
    [InlineData(0)]
    public void Outputs_at_the_edge_of_the_doubles_are_explained_in_numbers(double scale)
    {
        Explanation explanation = new ProblemBuilder("Edge").Real("x", -1e300, 1e300).Real("y", 0, 1).Both()
            .Constraint("C", atMost: 0)
            .Solve(x => [scale * (x[0] / 1e300), -scale * (x[0] / 1e300), scale * (x[1] - 0.5)], 800).Explain();
        Assert.DoesNotMatch("(?<!gave )NaN|Infinity", explanation.ToString());
        Assert.All(
            explanation.Variables.SelectMany(variable => variable.Influences), share => Assert.InRange(share, 0, 1));
    }

    [Theory, EveryScenario]
    public void Any_run_can_be_explained_at_any_time(string problem, Algorithm algorithm)
    {
        Solver<IProblem, Design> solver = new Scenario(problem, algorithm, 120).CreateSolver();
        foreach (int evaluations in new[] { 0, 1, 1, 10, 40, 100 })
        {
            SolverResult result = solver.After(evaluations).GetResult();
            Assert.DoesNotMatch("(?<!gave )NaN|Infinity", result.Explain().ToString());
            Assert.DoesNotContain('\n', result.ToString());
        }
    }
}
