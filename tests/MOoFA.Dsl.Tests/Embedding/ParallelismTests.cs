using System.Collections.Concurrent;

namespace MOoFA.Tests.Embedding;

public class ParallelismTests
{
    [Theory, EveryScenario]
    public void Four_threads_give_the_same_front_as_one(string problem, Algorithm algorithm)
    {
        var scenario = new Scenario(problem, algorithm, 400);
        var uneven = new Spy(scenario.Problem, (call, _) => Thread.SpinWait(call % 40 == 1 ? 5000 : 0));
        Assert.Equal(
            Digest.Of(scenario.CreateSolver().Solve()),
            Digest.Of(Solver.Solve(uneven, scenario.Options with { Parallelism = 4 })));
    }

    [Fact]
    public void That_many_evaluations_really_run_at_once()
    {
        using var meeting = new Barrier(4);
        var spy = Spy.OnValley((_, _) => Assert.True(meeting.SignalAndWait(Runs.Patience)));
        Solver.Solve(spy, Runs.Options(budget: 24) with { PopulationSize = 8, Parallelism = 4 });
        Assert.Equal(6, meeting.CurrentPhaseNumber);
    }

    [Fact]
    public void Threads_blame_the_same_point_as_one_thread()
    {
        SolverOptions options = Runs.Options() with { PopulationSize = 8 };
        double[] first = Valley.CreateSolver(options).Ask()[0].Variables.ToArray();
        var slowestFirst = Spy.Throwing((_, x) =>
        {
            Thread.Sleep(x.SequenceEqual(first) ? 50 : 0);
            return true;
        });
        Assert.Equal(first, Assert.Throws<EvaluationException>(
            () => Solver.Solve(slowestFirst, options with { Parallelism = 4 })).Variables);
    }

    [Fact]
    public void Cancelling_keeps_the_evaluations_under_way_and_the_run_can_go_on()
    {
        using var source = new CancellationTokenSource();
        var spy = Spy.OnValley((call, _) =>
        {
            if (call >= 10)
            {
                source.Cancel();
            }
        });
        SolverOptions options = Runs.Options() with { PopulationSize = 100, Parallelism = 4 };
        Solver<Spy, Design> solver = Solver.Create(spy, options);
        SolverResult cancelled = solver.Solve(source.Token);
        Assert.InRange(spy.Calls, 10, 13);
        Assert.Equal((spy.Calls, StopReason.Cancelled), (cancelled.Evaluations, cancelled.StopReason));
        Assert.Equal(Digest.Of(Valley.Solve(options)), Digest.Of(solver.Solve()));
    }

    [Fact]
    public void Slices_and_saves_between_evaluations_do_not_change_a_threaded_run()
    {
        using var folder = new ScratchFolder();
        SolverOptions options = Runs.Options(budget: 100);
        Tank.Problem.Solver solver = Tank.CreateSolver(
            options with { Parallelism = 3, CheckpointPath = folder["run"], CheckpointInterval = TimeSpan.Zero });
        while (solver.Step(TimeSpan.Zero))
        {
        }

        Assert.Equal(Digest.Of(Tank.Solve(options)), Digest.Of(solver.GetResult()));
    }

    [Fact]
    public void What_other_threads_finish_is_saved_while_the_calling_thread_is_held_up()
    {
        using var folder = new ScratchFolder();
        SolverOptions options = Runs.Options(budget: 8) with { PopulationSize = 8, CheckpointPath = folder["run"] };
        int caller = Environment.CurrentManagedThreadId;
        var spy = Spy.OnValley((_, _) => Assert.True(
            Environment.CurrentManagedThreadId != caller
            || SpinWait.SpinUntil(() => Valley.CreateSolver(options).Progress.Evaluations == 7, Runs.Patience)));
        Solver.Solve(spy, options with { Parallelism = 2, CheckpointInterval = TimeSpan.Zero });
        Assert.Equal(8, Valley.CreateSolver(options).Progress.Evaluations);
    }

    [Fact]
    public void Idle_threads_end_by_themselves_and_come_back_when_needed()
    {
        using var meeting = new Barrier(2);
        var threads = new ConcurrentDictionary<Thread, bool>();
        var spy = Spy.OnValley((_, _) => threads[Thread.CurrentThread] = meeting.SignalAndWait(Runs.Patience));
        Solver<Spy, Design> solver = Solver.Create(spy, Runs.Options() with { PopulationSize = 4, Parallelism = 2 });
        solver.Step();
        Assert.All(threads.Keys.Except([Thread.CurrentThread]), worker => Assert.True(worker.Join(Runs.Patience)));
        solver.Step();
        Assert.InRange(threads.Count, 3, 10);
        Assert.DoesNotContain(false, threads.Values);
    }
}
