namespace MOoFA.Generator.Tests;

public class SolveTests
{
    private static readonly SolverOptions Quick = new() { Seed = 1, MaxEvaluations = 500 };

    [Fact]
    public async Task A_solution_holds_the_users_own_values_and_compares_by_them()
    {
        SolverResult<Can.Solution> result = Can.Solve(Quick);
        SolverResult<Can.Solution> again = await Can.SolveAsync(Quick);

        Assert.All(result.Front, can =>
        {
            Assert.Equal(Math.PI * can.Radius * can.Radius * can.Height, can.Volume);
            Assert.InRange(can.Slenderness, 0, 4);
        });
        Assert.True(result.Knee() == again.Knee());
        Assert.True(result.Front[0] != result.Front[1]);
        Assert.Equal(result.Front.Count, result.Front.Union(again.Front).Count());
    }

    [Fact]
    public void A_solution_has_the_users_own_types_and_prints_them()
    {
        double[] start = Gearbox.Problem.Point([12, 13], 2, true, Material.Any, [true, false, true], [0.25, 1]);

        Gearbox.Solution box = Gearbox.Solve(Quick with { StartingPoints = [start], MaxEvaluations = 1 }).Knee();

        Assert.Equal(
            (2, true, Material.Any, true, 28, 0.25m),
            (box.Stages, box.Ribbed, box.Material, box.Meshes, box.Size, box.Gap));
        Assert.Equal([12, 13], box.Teeth.ToArray());
        Assert.Equal(
            "{ Teeth = [12, 13], Stages = 2, Ribbed = True, Material = Any, Holes = [True, False, True], Shims = [0.25, 1], "
                + "Meshes = True, Size = 28, Merit = [1, 3], Gap = 0.25 }",
            box.ToString());
        Assert.Equal("{ }", default(Gearbox.Solution).ToString());
    }

    [Fact]
    public void An_outdated_solution_or_trial_prints_that_it_is()
    {
        Can.Problem.Solver solver = Can.CreateSolver(Quick);
        Trial<Can.Solution> trial = solver.Ask()[0];
        solver.Reset();
        solver.Step();
        Can.Solution knee = solver.Front.Knee();
        solver.Step();
        Assert.NotEmpty(solver.Front);

        Assert.Equal("{ outdated: the solver has moved on }", knee.ToString());
        Assert.EndsWith(": { outdated: the solver has moved on }", trial.ToString());
    }

    [Fact]
    public void A_result_prints_a_summary()
    {
        Assert.Equal(
            "Can: 2 solutions after 500 evaluations, seed 1, MaxEvaluations",
            Can.Solve(Quick with { MaxFrontSize = 2 }).ToString());
        Assert.Equal(
            "Can: no feasible solution after 1 evaluation, seed 1, MaxEvaluations",
            Can.Solve(Quick with { MaxEvaluations = 1, StartingPoints = [[1, 30]] }).ToString());
    }

    [Fact]
    public void Variables_that_differ_only_in_case_keep_their_names()
    {
        double[] start = Tube.Problem.Point(d: 2, D: 5, length: 1);

        Tube.Solution tube = Tube.Solve(Quick with { StartingPoints = [start], MaxEvaluations = 1 }).Knee();

        Assert.Equal((2, 5), (tube.d, tube.D));
        Assert.Equal("{ d = 2, D = 5, Length = 1, Mass = 21, Width = 5 }", tube.ToString());
    }

    [Fact]
    public void A_problem_left_without_variables_names_its_empty_vector() => Assert.Equal(
        "In problem 'Knapsack', 'take' has a length of 0, which leaves no variable to search.",
        Assert.Throws<ArgumentException>(new ProblemBuilder("Knapsack").Flags("take", 0).Minimize("Mass").Build).Message);

    [Fact]
    public void A_long_vector_prints_its_start() =>
        Assert.Contains(" and 68 more], Open = [", Schedule.Solve(new Plan(100), Quick).Knee().ToString());

    [Fact]
    public void A_typed_tell_gives_the_same_front_as_solving()
    {
        Gearbox.Problem.Solver solver = Gearbox.CreateSolver(Quick);
        double[] objectives = new double[3], constraints = new double[2];

        while (!solver.IsFinished)
        {
            foreach (Trial<Gearbox.Solution> trial in solver.Ask().ToList())
            {
                Gearbox.Evaluate(trial.Variables, objectives, constraints);
                solver.Tell(
                    trial,
                    size: (int)objectives[0],
                    merit: objectives.AsSpan(1),
                    meshes: constraints[0] == 1,
                    gap: (decimal)constraints[1]);
            }
        }

        Assert.Equal(Gearbox.Solve(Quick).Front, solver.GetResult().Front);
    }

    [Fact]
    public void A_reset_takes_a_new_context()
    {
        var plan = new Plan(3) { Ceiling = 2 };
        Schedule.Problem.Solver solver = Schedule.CreateSolver(new Plan(3), Quick);
        solver.Run();

        solver.Reset(plan, seed: 1);

        Assert.Equal(Schedule.Solve(plan, Quick).Front, solver.Solve().Front);
    }
}
