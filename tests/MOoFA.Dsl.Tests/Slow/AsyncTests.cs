namespace MOoFA.Tests.Slow;

public class AsyncTests
{
    private static readonly SolverOptions Options = new() { Seed = 1, MaxEvaluations = 100, Parallelism = 4 };

    [Fact]
    public async Task An_async_problem_gives_the_same_run_as_a_plain_one() => Assert.Equal(
        Digest.Of(Solver.Solve(Slope.Plain, Options)),
        Digest.Of(await Solver.SolveAsync(new AwaitedSlope((call, token) => Task.Delay(call % 3, token)), Options)));

    [Fact]
    public async Task Solve_does_not_need_the_context_that_it_blocks()
    {
        Task<long> blocked = Task.Factory.StartNew(
            () =>
            {
                SynchronizationContext.SetSynchronizationContext(new DeadContext());
                return Solver.Solve(new AwaitedSlope(async (_, _) => await Task.Yield()), Options).Evaluations;
            },
            CancellationToken.None,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default);
        Assert.Equal(100, await blocked.WaitAsync(Runs.Patience));
    }

    [Theory]
    [InlineData(Scheduling.Batches)]
    [InlineData(Scheduling.Continuous)]
    public async Task A_timeout_frees_the_place_of_an_evaluation_that_ignores_its_token(Scheduling scheduling)
    {
        var cancelled = new TaskCompletionSource();
        var problem = new AwaitedSlope((call, token) =>
        {
            token.Register(() => cancelled.TrySetResult());
            return call == 3 ? new TaskCompletionSource().Task : Task.CompletedTask;
        });
        SolverResult result = await Solver.SolveAsync(
            problem,
            Options with { Parallelism = 1, Scheduling = scheduling, EvaluationTimeout = TimeSpan.FromSeconds(1) })
            .WaitAsync(Runs.Patience);
        Assert.Equal(100, result.Evaluations);
        Assert.Contains(
            result.Log, entry => entry.Error?.StartsWith("TimeoutException", StringComparison.Ordinal) == true);
        await cancelled.Task.WaitAsync(Runs.Patience);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_late_synchronous_evaluation_is_told_to_stop_and_fails_whatever_it_returns(int threads)
    {
        var problem = new BlockingSlope((call, token) => token.WaitHandle.WaitOne(call == 3 ? Runs.Patience : default));
        SolverResult result = Solver.Solve(
            problem,
            Options with { Parallelism = threads, KeepLog = true, EvaluationTimeout = TimeSpan.FromSeconds(0.5) });
        Assert.Equal(100, result.Evaluations);
        Assert.Contains(
            result.Log, entry => entry is { Status: EvaluationStatus.Failed, Duration.TotalSeconds: < 100 });
    }

    [Fact]
    public void A_time_limit_cancels_what_is_in_flight_and_counts_no_failure()
    {
        SolverOptions options = Options with { TimeLimit = TimeSpan.FromSeconds(0.3) };
        IProblem[] problems =
        [
            new AwaitedSlope((_, token) => Task.Delay(Timeout.Infinite, token)),
            new BlockingSlope((_, token) => new SemaphoreSlim(0).Wait(token)),
        ];
        Assert.All(
            problems.Select(problem => Solver.Solve(problem, options)),
            result => Assert.Equal((0, StopReason.TimeLimit), (result.Evaluations, result.StopReason)));
    }

    [Fact]
    public async Task An_exception_stops_the_run_and_the_others_in_flight_and_is_retried()
    {
        var problem = new AwaitedSlope((call, token) =>
            call < 4 ? Task.Delay(Timeout.Infinite, token)
            : call == 4 ? throw new IOException("Lost.")
            : Task.CompletedTask);
        Solver<AwaitedSlope, Design> solver = Solver.Create(problem, Options);
        EvaluationException error = await Assert.ThrowsAsync<EvaluationException>(() => solver.SolveAsync());
        Assert.IsType<IOException>(error.InnerException);
        Assert.Equal(Digest.Of(Solver.Solve(Slope.Plain, Options)), Digest.Of(await solver.SolveAsync()));
    }

    private sealed class DeadContext : SynchronizationContext
    {
        public override void Post(SendOrPostCallback d, object? state)
        {
        }
    }
}
