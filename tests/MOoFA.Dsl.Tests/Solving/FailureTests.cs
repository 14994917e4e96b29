namespace MOoFA.Tests.Solving;

public class FailureTests
{
    [Theory, EveryAlgorithm]
    public void NaN_or_an_infinity_over_half_the_box_is_counted_and_never_on_the_front(Algorithm algorithm)
    {
        var cases =
            from bad in new[] { double.NaN, double.PositiveInfinity, double.NegativeInfinity }
            from output in new[] { 0, 1, 2 }
            select (bad, output);
        foreach ((double bad, int output) in cases)
        {
            var spy = new Spy(new Formula(
                new ProblemBuilder("Half").Reals("x", 2, [0], [1]).Minimize("A").Maximize("B").Constraint("G", atMost: 1),
                x => [.. new[] { x[0], x[0] - x[1], 0 }.Select((value, k) => k == output && x[0] > 0.5 ? bad : value)]));
            SolverResult result = Solver.Solve(spy, Runs.Options(algorithm, 200));
            Assert.Equal(spy.Points.Count(point => point[0] > 0.5), result.FailedEvaluations);
            Assert.InRange(result.FailedEvaluations, 1, result.Evaluations - 1);
            result.AssertSound(spy);
        }
    }

    [Theory, EveryAlgorithm]
    public void When_every_evaluation_fails_the_error_says_why(Algorithm algorithm)
    {
        SolverOptions options = Runs.Options(algorithm, 100) with { OnException = ExceptionPolicy.CountAsFailure };
        var undefined = new Formula(new ProblemBuilder("Void").Real("x", 0, 1).Minimize("F", 2), x => [x[0], double.NaN]);
        SolverException error = Assert.Throws<SolverException>(() => Solver.Solve(undefined, options));
        Assert.Equal(
            "All 100 evaluations of 'Void' failed: each gave NaN, an infinity or no value for 'F[1]'.", error.Message);
        Assert.Empty(error.Result.Designs);

        error = Assert.Throws<SolverException>(() => Solver.Solve(Spy.Throwing((_, _) => true), options));
        Assert.Contains("InvalidDataException: The mesh folded.", error.Message);
        Assert.IsType<InvalidDataException>(error.InnerException);
    }

    [Fact]
    public void An_output_that_is_never_written_is_a_failure()
    {
        var forgetful = new Formula(
            new ProblemBuilder("Forgetful").Real("x", 0, 1).Minimize("F").Constraint("G", atMost: 1),
            x => x[0] < 0.5 ? [x[0]] : [x[0], 0]);
        Assert.InRange(Solver.Solve(forgetful, Runs.Options()).Front[0].Variables[0], 0.5, 0.51);
    }

    [Theory, EveryAlgorithm]
    public void An_exception_carries_the_point_the_cause_and_the_result_so_far(Algorithm algorithm)
    {
        var spy = Spy.Throwing((call, _) => call == 43);
        EvaluationException error = Assert.Throws<EvaluationException>(() => Solver.Solve(spy, Runs.Options(algorithm)));
        Assert.Equal(spy.Points[^1], error.Variables);
        Assert.Equal(43, spy.Calls);
        Assert.Matches(
            @"^Evaluating 'Valley' at x\[0\] = .* threw InvalidDataException: The mesh folded\.$", error.Message);
        Assert.Contains(nameof(Spy.Throwing), Assert.IsType<InvalidDataException>(error.InnerException).StackTrace);
        Assert.Equal((42, StopReason.Error), (error.Result.Evaluations, error.Result.StopReason));
        error.GetResult<Design>().AssertSound(default(Valley.Problem));
    }

    [Theory, EveryAlgorithm]
    public void Solving_again_after_an_exception_retries_the_point_and_loses_nothing(Algorithm algorithm)
    {
        Solver<Spy, Design> solver = Solver.Create(Spy.Throwing((call, _) => call == 43), Runs.Options(algorithm));
        Assert.Throws<EvaluationException>(() => solver.Solve());
        Assert.Equal(Digest.Of(Valley.Solve(Runs.Options(algorithm))), Digest.Of(solver.Solve()));
    }

    [Theory, EveryAlgorithm]
    public void An_option_counts_exceptions_as_failures(Algorithm algorithm)
    {
        var spy = Spy.Throwing((_, x) => x[0] > 0.6);
        SolverResult result =
            Solver.Solve(spy, Runs.Options(algorithm) with { OnException = ExceptionPolicy.CountAsFailure });
        Assert.Equal(spy.Points.Count(point => point[0] > 0.6), result.FailedEvaluations);
        Assert.NotEqual(0, result.FailedEvaluations);
        result.AssertSound(spy);
    }

    [Theory]
    [InlineData(ExceptionPolicy.Stop)]
    [InlineData(ExceptionPolicy.CountAsFailure)]
    public void A_problem_that_throws_because_the_run_was_cancelled_has_not_failed(ExceptionPolicy policy)
    {
        using var source = new CancellationTokenSource();
        var spy = Spy.OnValley((call, _) =>
        {
            if (call == 5)
            {
                source.Cancel();
                source.Token.ThrowIfCancellationRequested();
            }
        });
        SolverResult result = Solver.Solve(spy, Runs.Options() with { OnException = policy }, source.Token);
        Assert.Equal((4, 0, StopReason.Cancelled), (result.Evaluations, result.FailedEvaluations, result.StopReason));
    }
}
