using MOoFA.Space;

namespace MOoFA.Tests.Solving;

public class RepeatTests
{
    public static TheoryData<string, Algorithm> Cases
    {
        get
        {
            var cases = new TheoryData<string, Algorithm>();
            foreach (string kind in new[] { "few reals", "many reals", "log", "whole", "mixed" })
            {
                cases.Add(kind, Algorithm.Adaptive);
                cases.Add(kind, Algorithm.Paper);
            }

            return cases;
        }
    }

    [Theory, MemberData(nameof(Cases))]
    public void No_point_is_evaluated_twice_when_the_best_lie_on_the_bounds(string kind, Algorithm algorithm)
    {
        var spy = new Spy(Cornered(kind));
        Solver.Solve(spy, Runs.Options(algorithm, 5_000));
        Assert.Equal(5_000, Distinct(spy));
    }

    [Theory, EveryAlgorithm]
    public void A_starting_point_is_evaluated_once(Algorithm algorithm)
    {
        var spy = new Spy(Cornered("few reals"));
        double[][] points = [[0, 0, 0], [0.1, 0.2, 0.3], [-0.0, 0, 0], [0.1, 0.2, 0.3], [1, 0, 0]];
        Solver.Solve(spy, Runs.Options(algorithm) with { StartingPoints = points });
        Assert.Equal([points[0], points[1], points[4]], spy.Points.Take(3));
        Assert.Equal(spy.Calls, Distinct(spy));
    }

    [Fact]
    public void A_run_that_resumes_with_a_larger_budget_remembers_its_points()
    {
        var spy = new Spy(Cornered("few reals"));
        Solver<IProblem, Design> first = Solver.Create<IProblem>(spy, Runs.Options(budget: 512));
        first.Run();
        Solver.Create<IProblem>(spy, Runs.Options(budget: 3_000)).Loaded(first.ToBytes()).Run();
        Assert.Equal((3_000, 3_000), (spy.Calls, Distinct(spy)));
    }

    [Fact]
    public void Bounds_that_hold_few_numbers_are_used_up_before_any_is_repeated()
    {
        var spy = new Spy(new Formula(
            new ProblemBuilder("Tight").Real("x", 1e15, 1e15 + 25).Minimize("F"), x => [x[0]]));
        Solver.Solve(spy, Runs.Options(budget: 100));
        Assert.Equal(100, Distinct(spy));
    }

    [Fact]
    public void The_window_holds_exactly_the_latest_hashes()
    {
        var random = new Random(1);
        var window = new HashWindow(64);
        var latest = new List<ulong>();
        for (int i = 1; i <= 20_000; i++)
        {
            ulong hash = (ulong)random.Next(200) * 0x9E3779B97F4A7C15;
            bool isNew = !latest.TakeLast(64).Contains(hash);
            Assert.Equal(isNew, window.Add(hash));
            latest.AddRange(isNew ? [hash] : []);
            if (i % 1_000 == 0)
            {
                window.Clear();
                latest.Clear();
            }
        }
    }

    private static int Distinct(Spy spy) => spy.Points.Select(FrontChecks.Text).Distinct().Count();

    private static Formula Cornered(string kind)
    {
        var shape = new ProblemBuilder("Cornered");
        shape = kind switch
        {
            "few reals" => shape.Reals("x", 3, [0], [1]),
            "many reals" => shape.Reals("x", 11, [0], [1]),
            "log" => shape.Reals("x", 3, [1], [100], log: true),
            "whole" => shape.Wholes("x", 9, [0], [9]),
            _ => shape.Real("x", 0, 1).Flags("on", 4).Whole("n", 0, 5),
        };
        return new Formula(shape.Minimize("F", 2), x => [x.Sum(), x.Sum() - (2 * x[0])]);
    }
}
