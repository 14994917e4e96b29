namespace MOoFA.Generator.Tests;

public class EvaluateTests
{
    [Fact]
    public void It_writes_what_the_methods_returned()
    {
        double[] objectives = new double[2], constraints = new double[1];

        Can.Evaluate([2, 5], objectives, constraints);

        Assert.Equal([2 * Math.PI * 2 * 7, Math.PI * 2 * 2 * 5], objectives);
        Assert.Equal([2.5], constraints);
    }

    [Theory]
    [InlineData(1, 2, 1, "variables", "has 2 variables, but the span holds 1")]
    [InlineData(3, 2, 1, "variables", "has 2 variables, but the span holds 3")]
    [InlineData(2, 1, 1, "objectives", "has 2 objectives, but the span holds 1")]
    [InlineData(2, 2, 0, "constraints", "has 1 constraints, but the span holds 0")]
    public void A_wrong_length_is_named(int variables, int objectives, int constraints, string span, string message)
    {
        ArgumentException error = Assert.Throws<ArgumentException>(
            span, () => Can.Evaluate(new double[variables], new double[objectives], new double[constraints]));

        Assert.Contains($"Problem 'Can' {message}", error.Message);
    }

    [Fact]
    public void A_derived_value_is_computed_once_and_an_objective_may_also_be_a_constraint()
    {
        var plan = new Plan(2);
        double[] objectives = new double[2], constraints = new double[1];

        Schedule.Evaluate(plan, Schedule.Problem.Point([3, 4], [false, true], wage: 1.5), objectives, constraints);

        Assert.Equal(1, plan.Simulations);
        Assert.Equal([6, 4], objectives);
        Assert.Equal([6], constraints);
    }

    [Fact]
    public void The_marked_overload_is_the_one_called()
    {
        double[] objectives = new double[1];

        Overloaded.Evaluate([5], objectives);

        Assert.Equal([2.5], objectives);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(49_999)]
    public void It_allocates_nothing(int count)
    {
        var plan = new Plan(count);
        double[] schedule = new double[(2 * count) + 1];
        double[] gearbox = Gearbox.Problem.Point([12, 13], 1, true, Material.Any, [true, false, true], [0, 1]);
        double[] objectives = new double[3], constraints = new double[2];
        EvaluateAll();

        long before = GC.GetAllocatedBytesForCurrentThread();
        for (int i = 0; i < 100; i++)
        {
            EvaluateAll();
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);

        void EvaluateAll()
        {
            Can.Evaluate(gearbox.AsSpan(0, 2), objectives, constraints);
            Gearbox.Evaluate(gearbox, objectives, constraints);
            new Schedule.Problem(plan).Evaluate(schedule, objectives, constraints);
        }
    }

    [Fact]
    public void Long_vectors_are_safe_on_several_threads_with_small_stacks()
    {
        const int Count = 49_999;
        int wrong = 0;
        List<Thread> threads = [.. Enumerable.Range(1, 4).Select(hours => new Thread(() => Work(hours), 128 * 1024))];

        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        Assert.Equal(0, wrong);

        void Work(int hours)
        {
            var plan = new Plan(Count);
            double[] point = [.. Enumerable.Repeat<double>(hours, Count), .. Enumerable.Repeat(1.0, Count + 1)];
            double[] objectives = new double[2];
            for (int i = 0; i < 50; i++)
            {
                Schedule.Evaluate(plan, point, objectives, new double[1]);
                Interlocked.Add(ref wrong, objectives[1] == hours * Count ? 0 : 1);
            }
        }
    }
}
