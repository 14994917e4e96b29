namespace MOoFA.Generator.Tests;

public class StructuredTests
{
    private static readonly Shop Small = new(jobs: 3, staff: 7);

    [Fact]
    public void Each_kind_is_described()
    {
        var variables = new Workshop.Problem(Small).Describe().Variables.ToDictionary(variable => variable.Name);

        Assert.True(variables["order[2]"] is { Upper: 2, Group: { Name: "order", Length: 3, IsPermutation: true } });
        Assert.Equal([("Old", 3), ("New", -2)], variables["on[1]"].Choices);
        Assert.True(variables["crew[0]"].Group is { Start: 6, Sum: 7, IsPermutation: false });
        Assert.Equal([32, 16, 128], variables["batch"].Values);
        Assert.True(variables["batch"] is { Kind: VariableKind.Whole, Lower: 16, InactiveValue: 32 });
        Assert.True(variables["batch"].ActiveWhen is { Variable: 17, Values: [1] });
        Assert.True(variables["share[1]"] is { Group.Sum: 1, ActiveWhen: { Variable: 8, Values: [16, 128] } });
        Assert.True(variables["open[2]"] is { Kind: VariableKind.Flag, Group.Sum: 1 });
        Assert.True(variables["supplier"].Unordered);
        Assert.True(variables["feed[1]"] is { Kind: VariableKind.Real, Values: [0.5, 0.25] });
    }

    [Fact]
    public void A_methods_Sum_and_Unordered_go_with_its_range_or_length()
    {
        IReadOnlyList<VariableInfo> variables = new Covered.Problem().Describe().Variables;

        Assert.Equal(["a[0]", "a[1]"], variables.Where(item => item.Group?.Sum == 3).Select(item => item.Name));
        Assert.Equal(["e"], variables.Where(item => item.Unordered).Select(item => item.Name));
    }

    [Theory]
    [InlineData(3, 19, "'crew' cannot have a sum of 19: the bounds allow only sums from 2 to 18")]
    [InlineData(10_001, 7, "'order' has 10,001 elements")]
    public void A_bad_value_from_the_context_is_refused_before_any_evaluation(int jobs, int staff, string cause)
    {
        var shop = new Shop(jobs, staff);

        Assert.Contains(cause, Assert.Throws<ArgumentException>(() => Workshop.Solve(shop)).Message);
        Assert.Equal(0, shop.Runs);
    }

    [Fact]
    public void A_point_reaches_the_methods_and_the_solution_in_its_own_types()
    {
        Workshop.Solution solution = Assert.Single(
            Workshop.Solve(new Shop(3, 7), new() { StartingPoints = [Point()], MaxEvaluations = 1 }).Front);

        Assert.Equal((1804.016, 15.5), (solution.Time, solution.Cost));
        Assert.Equal([2, 0, 1], solution.Order);
        Assert.Equal([Lathe.Old, Lathe.Old, Lathe.New], solution.On.ToArray());
        Assert.Equal([0.25, 0.75], solution.Share);
        Assert.Equal(16, solution.Batch);
        Assert.StartsWith("{ Order = [2, 0, 1], On = [Old, Old, New], Crew = [3, 4], Batch = 16,", solution.ToString());
    }

    [Fact]
    public void Vectors_of_enums_keep_the_ends_of_their_types()
    {
        (Serial[] serial, Offset[] offset) = ([Serial.Last, Serial.First], [Offset.Least, Offset.Most]);
        double[] point = WideEnums.Problem.Point(serial, offset, [DayOfWeek.Monday, DayOfWeek.Friday]);

        WideEnums.Solution solution = WideEnums.Solve(new() { StartingPoints = [point], MaxEvaluations = 1 }).Knee();

        Assert.Equal(3, solution.Ends);
        Assert.Equal(serial, solution.Serial.ToArray());
        Assert.Equal(offset, solution.Offset.ToArray());
        Assert.Equal([DayOfWeek.Monday, DayOfWeek.Friday], solution.Day.ToArray());
    }

    [Fact]
    public void Point_refuses_a_broken_order_or_sum()
    {
        AssertRefused("order", "from 0 to 2 once, but has 0 twice", () => Point(order: [0, 1, 0]));
        AssertRefused("order", "but has 3.", () => Point(order: [1, 2, 3]));
        AssertRefused("share", "must sum to 1, but sums to 0.9", () => Point(share: [0.4, 0.5]));
        AssertRefused("share", "sums to NaN", () => Point(share: [double.NaN, 0.5]));
        AssertRefused("open", "sums to 2", () => Point(open: [true, true, false]));

        static void AssertRefused(string name, string cause, Func<object> point) =>
            Assert.Contains(cause, Assert.Throws<ArgumentException>(name, point).Message);
    }

    [Fact]
    public void Guards_run_only_what_they_need_and_write_only_their_own_entries()
    {
        var shop = new Shop(jobs: 2, staff: 0);
        var problem = new Guarded.Problem(shop);
        double[] point = Guarded.Problem.Point(x: 3, n: 1, on: [true, true]);
        double[] guards = [.. Enumerable.Repeat(-9.0, 305)], all = new double[305];

        problem.EvaluateGuards(point, guards);

        Assert.Equal(0, shop.Runs);
        Assert.Equal([.. Enumerable.Repeat(-9.0, 301), 1, 2, 6, -2], guards);
        Assert.Equal(guards.Select(value => value != -9), problem.Describe().Constraints.Select(item => item.IsGuard));
        problem.Evaluate(point, new double[2], all);
        Assert.Equal(guards[301..], all[301..]);
        Assert.False(typeof(Workshop.Problem).IsAssignableTo(typeof(IGuardedProblem)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(5_000)]
    public void Nothing_is_allocated(int jobs)
    {
        var shop = new Shop(jobs, 7);
        double[] workshop = new double[(2 * jobs) + 12], guarded = new double[jobs + 2];
        double[] objectives = new double[2], constraints = new double[305];
        EvaluateAll();

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
        {
            EvaluateAll();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void EvaluateAll()
        {
            Workshop.Evaluate(shop, workshop, objectives);
            new Guarded.Problem(shop).EvaluateGuards(guarded, constraints);
        }
    }

    private static double[] Point(int[]? order = null, double[]? share = null, bool[]? open = null) =>
        Workshop.Problem.Point(
            order ?? [2, 0, 1], [Lathe.Old, Lathe.Old, Lathe.New], crew: [3, 4], batch: 16, share ?? [0.25, 0.75],
            open ?? [false, true, false], supplier: 4, feed: [0.5, 0.25], night: true);
}
