namespace MOoFA.Tests.Slow;

public class KnownDesignTests
{
    private static readonly SolverOptions Options = new() { Seed = 1, MaxEvaluations = 400, KeepLog = true };

    private static Formula Dial => new(
        new ProblemBuilder("Dial").Whole("n", 0, 9).Minimize("A").Maximize("B"), x => [x[0], x[0] * x[0]]);

    [Theory]
    [EveryAlgorithm]
    public void They_are_on_the_front_and_are_neither_evaluated_nor_counted(Algorithm algorithm)
    {
        SolverResult first = Solver.Solve(Slope.Plain, Options);
        SolverOptions options =
            Options with { Algorithm = algorithm, MaxEvaluations = 20, KnownDesigns = first.ToKnownDesigns() };
        var spy = new Spy(Slope.Plain);
        Solver<Spy, Design> solver = Solver.Create(spy, options);
        Assert.Equal(first.Designs, solver.GetResult().Designs);

        SolverResult second = solver.Solve();
        Assert.Equal((20, 20, 420), (spy.Calls, second.Evaluations, second.ToKnownDesigns().Count));
        Assert.Empty(first.Log.Select(entry => entry.Solution).Intersect(second.Log.Select(entry => entry.Solution)));
    }

    [Fact]
    public void The_search_goes_on_from_them()
    {
        SolverResult first = Solver.Solve(Slope.Plain, Options with { MaxEvaluations = 2000, KeepLog = false });
        Assert.Equal(first.Designs.Count, first.ToKnownDesigns().Count);
        SolverResult second =
            Solver.Solve(Slope.Plain, Options with { MaxEvaluations = 20, KnownDesigns = first.ToKnownDesigns() });
        Assert.InRange(
            second.Log.Select(entry => Slope.Distance(entry.Solution.Variables)).Order().ElementAt(10), 0, 0.2);
    }

    [Fact]
    public void Columns_are_found_by_name_and_rows_outside_the_bounds_are_left_out_with_a_note()
    {
        var known = new KnownDesigns(
            ["b", "Remark", "A", "n"],
            [[4, 0, 2, 2], [144, 0, 12, 12], [9, 0, 3, 3], [double.NaN, 0, 4, 4], [4, 0, 2, 2]]);
        SolverResult result = Solver.Solve(Dial, Options with { KnownDesigns = known });
        Assert.Equal((7, 9, StopReason.Exhausted), (result.Evaluations, result.Designs.Count, result.StopReason));
        Assert.EndsWith(
            ". 1 of 5 known designs was left out. Row 2 has n = 12, but it must be a whole number from 0 to 9.",
            result.ToString());
    }

    [Fact]
    public void A_space_that_is_known_whole_needs_no_evaluation()
    {
        SolverResult again =
            Solver.Solve(Dial, Options with { KnownDesigns = Solver.Solve(Dial, Options).ToKnownDesigns() });
        Assert.Equal((0, 10, StopReason.Exhausted), (again.Evaluations, again.Designs.Count, again.StopReason));
    }

    [Fact]
    public void A_missing_column_is_named() => Assert.Contains(
        "no column for 'B'",
        Assert.Throws<ArgumentException>(
            () => Solver.Create(Dial, new() { KnownDesigns = new(["n", "A"], []) })).Message);

    [Fact]
    public void A_run_with_them_resumes_and_resets_alike()
    {
        SolverOptions options =
            Options with { Seed = 2, KnownDesigns = Solver.Solve(Slope.Plain, Options).ToKnownDesigns() };
        Solver<IProblem, Design> solver = Solver.Create<IProblem>(Slope.Plain, options);
        string expected = Digest.Of(solver.Solve());
        solver.Reset();
        Assert.Equal(expected, Digest.Of(solver.Loaded(solver.After(77).ToBytes()).Solve()));
    }
}
