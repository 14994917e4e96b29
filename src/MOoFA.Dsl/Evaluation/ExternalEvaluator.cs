using MOoFA.Engine;
using MOoFA.Searching;

namespace MOoFA.Evaluation;

/// <summary>
/// Hands each batch to the user's <see cref="IBatchEvaluator"/>, and keeps saving and reporting while it waits.
/// </summary>
internal sealed class ExternalEvaluator<TProblem>(IBatchEvaluator evaluator) : Evaluator<TProblem>
    where TProblem : IProblem
{
    private const int PollMilliseconds = 20;

    // How long a cancelled evaluator may take to hand in what it has finished.
    private const int GraceMilliseconds = 2000;

    private readonly Lock _gate = new();
    private IProblem _problem = null!;

    public override void SetProblem(TProblem problem) => _problem = problem;

    public override void Evaluate(ISupervisor supervisor)
    {
        if (supervisor.ShouldPause())
        {
            return;
        }

        Run run = supervisor.Run;
        int[] rows = [.. Enumerable.Range(0, run.Batch.Count).Where(row => run.Batch.States[row] == TrialState.Waiting)];
        bool[] answered = new bool[rows.Length];
        var batch = new EvaluationBatch(_problem, run.Definition, CopyVariables(run, rows), Receive);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(supervisor.Cancellation);
        CancellationToken token = stop.Token;
        Task work = Task.Run(() => evaluator.EvaluateAsync(batch, token), CancellationToken.None);
        try
        {
            while (!Finishes(work, PollMilliseconds) && KeepsWaiting(supervisor))
            {
            }
        }
        finally
        {
            if (!work.IsCompleted)
            {
                stop.Cancel();
                Finishes(work, GraceMilliseconds);
            }

            lock (_gate)
            {
                Array.Fill(answered, true);
            }
        }

        // Reading the exception also marks it as observed.
        Exception? error = work.Exception?.InnerException ?? (work.IsCanceled ? new TaskCanceledException(work) : null);
        if (!supervisor.IsInterrupted && (error is not null || run.Batch.Waiting > 0))
        {
            error ??= new InvalidOperationException(
                FormattableString.Invariant($"It returned with {run.Batch.Waiting} points unanswered."));
            supervisor.Abort(error);
        }

        bool Receive(int index, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints, Exception? exception)
        {
            lock (_gate)
            {
                if (answered[index])
                {
                    return false;
                }

                answered[index] = true;
                if (exception is null)
                {
                    run.Record(rows[index], objectives, constraints);
                }
                else if (exception is not OperationCanceledException || !supervisor.IsInterrupted)
                {
                    supervisor.Fail(rows[index], exception);
                }

                return true;
            }
        }
    }

    private static double[] CopyVariables(Run run, int[] rows)
    {
        int length = run.Definition.VariableCount;
        double[] variables = new double[rows.Length * length];
        for (int i = 0; i < rows.Length; i++)
        {
            run.Batch.Variables(rows[i]).CopyTo(variables.AsSpan(i * length));
        }

        return variables;
    }

    private static bool Finishes(Task work, int milliseconds) => Task.WaitAny([work], milliseconds) == 0;

    private bool KeepsWaiting(ISupervisor supervisor)
    {
        lock (_gate)
        {
            supervisor.DoChores();
            return !supervisor.IsInterrupted;
        }
    }
}
