namespace MOoFA.Tests.Embedding;

public class BatchEvaluatorTests
{
    [Theory, EveryAlgorithm]
    public async Task Answers_from_any_thread_in_any_order_give_the_same_run(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 150);
        var service = new Service((batch, _) => Task.WhenAll(
            Enumerable.Range(0, batch.Count).Reverse().Select(
                index => Task.Run(() => Complete(batch, index), CancellationToken.None))));
        Assert.Equal(
            Digest.Of(Tank.Solve(options)), Digest.Of(await Tank.SolveAsync(options with { Evaluator = service })));
    }

    [Fact]
    public void A_repeated_or_late_answer_is_ignored_and_a_wrong_one_refused()
    {
        EvaluationBatch? kept = null;
        var service = Service.Of(batch =>
        {
            kept = batch;
            Assert.Throws<ArgumentException>(() => batch.Complete(0, [1]));
            Assert.Throws<ArgumentOutOfRangeException>(() => batch.GetVariables(batch.Count));
            Assert.All(Enumerable.Range(0, batch.Count), index => Assert.True(Complete(batch, index)));
            Assert.False(batch.Complete(0, [-1, -1]));
        });
        Valley.Problem.Solver solver = Valley.CreateSolver(Runs.Options(budget: 50) with { Evaluator = service });
        solver.Run();
        Assert.False(kept!.Fail(0, new TimeoutException()));
        Assert.Equal(Digest.Of(Valley.Solve(Runs.Options(budget: 50))), Digest.Of(solver.GetResult()));
    }

    [Theory]
    [InlineData(true, "The batch evaluator failed: The line is down.")]
    [InlineData(false, "The batch evaluator failed: It returned with 7 points unanswered.")]
    public void An_evaluator_that_breaks_off_stops_the_run_and_is_later_given_only_the_rest(bool throws, string message)
    {
        var sizes = new List<int>();
        var service = Service.Of(batch =>
        {
            sizes.Add(batch.Count);
            Assert.All(Enumerable.Range(0, sizes.Count == 1 ? 3 : batch.Count), index => Complete(batch, index));
            if (sizes.Count == 1 && throws)
            {
                throw new IOException("The line is down.");
            }
        });
        SolverOptions options = Runs.Options(budget: 20) with { PopulationSize = 10 };
        Valley.Problem.Solver solver = Valley.CreateSolver(options with { Evaluator = service });
        SolverException error = Assert.Throws<SolverException>(() => solver.Solve());
        Assert.Equal((message, 3), (error.Message, error.Result.Evaluations));
        Assert.NotEmpty(error.GetResult<Valley.Solution>().Front);
        Assert.Equal(Digest.Of(Valley.Solve(options)), Digest.Of(solver.Solve()));
        Assert.Equal([10, 7, 10], sizes);
    }

    [Fact]
    public void A_point_that_fails_follows_the_exception_policy()
    {
        var cause = new TimeoutException();
        var service = Service.Of(batch =>
            Assert.All(Enumerable.Range(0, batch.Count), index =>
                Assert.True(index == 2 ? batch.Fail(index, cause) : Complete(batch, index))));
        SolverOptions options = Runs.Options(budget: 30) with { PopulationSize = 10, Evaluator = service };
        Assert.Same(cause, Assert.Throws<EvaluationException>(() => Valley.Solve(options)).InnerException);
        Assert.Equal(3, Valley.Solve(options with { OnException = ExceptionPolicy.CountAsFailure }).FailedEvaluations);
    }

    [Theory]
    [InlineData(StopReason.Cancelled, true)]
    [InlineData(StopReason.TimeLimit, true)]
    [InlineData(StopReason.Cancelled, false)]
    public async Task A_run_stops_in_the_middle_of_a_batch_even_if_the_evaluator_does_not(StopReason reason, bool listens)
    {
        using var source = new CancellationTokenSource();
        var service = new Service(async (batch, token) =>
        {
            Complete(batch, 4);
            await (reason == StopReason.Cancelled ? source.CancelAsync() : Task.CompletedTask);
            await Task.Delay(Timeout.Infinite, listens ? token : CancellationToken.None);
        });
        SolverOptions options = Runs.Options() with
        {
            Evaluator = service,
            TimeLimit = reason == StopReason.TimeLimit ? TimeSpan.FromMilliseconds(50) : null,
        };
        SolverResult result = await Valley.SolveAsync(options, source.Token).WaitAsync(Runs.Patience);
        Assert.Equal((1, 1, reason), (result.Evaluations, result.Designs.Count, result.StopReason));
    }

    [Fact]
    public void Answers_are_reported_and_saved_while_the_rest_of_a_batch_is_awaited()
    {
        using var folder = new ScratchFolder();
        using var source = new CancellationTokenSource();
        SolverOptions options = Runs.Options() with { CheckpointPath = folder["run"], CheckpointInterval = TimeSpan.Zero };
        long onDisk = 0;
        var reports = new Reports(report =>
        {
            if (report is { Evaluations: 1, StopReason: StopReason.None })
            {
                onDisk = Valley.CreateSolver(options).Progress.Evaluations;
                source.Cancel();
            }
        });
        var service =
            new Service((batch, token) => Complete(batch, 0) ? Task.Delay(Runs.Patience, token) : Task.CompletedTask);
        Valley.Solve(
            options with { Evaluator = service, Progress = reports, ProgressInterval = TimeSpan.Zero }, source.Token);
        Assert.Equal(1, onDisk);
    }

    private static bool Complete(EvaluationBatch batch, int index)
    {
        double[] objectives = new double[batch.Definition.Objectives.Count],
            constraints = new double[batch.Definition.Constraints.Count];
        batch.Problem.Evaluate(batch.GetVariables(index).Span, objectives, constraints);
        return batch.Complete(index, objectives, constraints);
    }

    private sealed class Service(Func<EvaluationBatch, CancellationToken, Task> evaluate) : IBatchEvaluator
    {
        public static Service Of(Action<EvaluationBatch> evaluate) => new((batch, _) =>
        {
            evaluate(batch);
            return Task.CompletedTask;
        });

        public Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken) =>
            evaluate(batch, cancellationToken);
    }
}
