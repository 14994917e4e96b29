namespace MOoFA.Orleans.Tests;

public sealed class SchedulingTests
{
    private static readonly SolverOptions OneBatch = Small with { MaxEvaluations = 16 };

    [Fact]
    public async Task A_slow_point_holds_up_no_other_point()
    {
        using var othersDone = new CountdownEvent(15);
        int started = 0;
        var problem = new Hooked(_ =>
        {
            if (Interlocked.Increment(ref started) == 1)
            {
                Assert.True(othersDone.Wait(Patience));
            }
            else
            {
                othersDone.Signal();
            }
        });
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 1);
        await cluster.AddSiloAsync(problem, slots: 1);

        var result = await Solver.SolveAsync(new Hooked(), OneBatch with { Evaluator = await cluster.EvaluatorAsync() });

        AssertSameRun(Solver.Solve(new Hooked(), OneBatch), result);
    }

    [Fact]
    public async Task Two_callers_fill_a_silos_slots_and_never_exceed_them()
    {
        using var gate = new ManualResetEventSlim();
        var problem = new Hooked(_ => gate.Wait(Patience));
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(problem, slots: 3);
        ClusterEvaluator[] callers = [await cluster.EvaluatorAsync(), await cluster.EvaluatorAsync()];

        var runs = Task.WhenAll(
            callers.Select(caller => Solver.SolveAsync(new Hooked(), OneBatch with { Evaluator = caller })));
        await Until(() => problem.Calls >= 3 && callers.All(caller => caller.Silos.Any(silo => silo.Slots == 3)));
        await Task.Delay(500);
        int atOnce = problem.Calls;
        gate.Set();
        await runs;

        Assert.Equal((3, 32), (atOnce, problem.Calls));
    }

    [Fact]
    public async Task A_silo_that_joins_gets_work_from_the_batch_under_way()
    {
        using var restDone = new CountdownEvent(15);
        var newcomer = new Hooked(_ => restDone.Signal());
        var first = new Hooked(_ => Assert.True(restDone.Wait(Patience)));
        await using var cluster = new TestCluster();
        await cluster.AddSiloAsync(first, slots: 1);

        var run = Solver.SolveAsync(new Hooked(), OneBatch with { Evaluator = await cluster.EvaluatorAsync() });
        await Until(() => first.Calls == 1);
        await cluster.AddSiloAsync(newcomer);

        AssertSameRun(Solver.Solve(new Hooked(), OneBatch), await run);
        Assert.Equal((1, 15), (first.Calls, newcomer.Calls));
    }
}
