using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>One batch of a solver, from when it is handed in until it is answered or given up.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and links use it after the call.")]
internal sealed class BatchCall(EvaluationBatch batch)
{
    private readonly TaskCompletionSource _done = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly CancellationTokenSource _over = new();
    private readonly ConcurrentDictionary<SiloAddress, bool> _silos = [];
    private int _unanswered = batch.Count;

    public Guid Id { get; } = Guid.NewGuid();

    /// <summary>How long each point may take. The silos time it, so that waiting for a slot does not count.</summary>
    public TimeSpan? Timeout { get; } = batch.TakeOverTiming();

    /// <summary>Completes when every point is answered, and faults when that can no longer happen.</summary>
    public Task Done => _done.Task;

    /// <summary>Signalled once no answer is wanted any more.</summary>
    public CancellationToken Over => _over.Token;

    public IEnumerable<Point> MakePoints() => Enumerable.Range(0, batch.Count)
        .Select(index => new Point(this, index, batch.GetVariables(index).ToArray(), batch.Definition));

    /// <summary>While no silo is usable, the solver keeps the last count.</summary>
    public void ReportWorkers(int count)
    {
        if (count > 0)
        {
            batch.ReportWorkers(count);
        }
    }

    public void NoteUseOf(SiloAddress silo) => _silos.TryAdd(silo, true);

    /// <summary>Hands an answer to the solver, and tells <paramref name="counted"/> before the batch can end.</summary>
    public void Answer(int index, Outcome outcome, Action counted)
    {
        batch.ReportDuration(index, outcome.Duration);
        bool isCounted = outcome switch
        {
            { Kind: OutcomeKind.TimedOut } =>
                batch.Fail(index, new TimeoutException()) || !Over.IsCancellationRequested,
            { Error: { } error } => batch.Fail(index, error.ToException(batch.Problem.GetType().Assembly)),
            _ => batch.Complete(index, outcome.Objectives, outcome.Constraints),
        };
        if (isCounted)
        {
            counted();
        }

        if (Interlocked.Decrement(ref _unanswered) == 0)
        {
            _done.TrySetResult();
        }
    }

    public void Abort(Exception exception) => _done.TrySetException(exception);

    /// <summary>Withdraws the points, and returns the silos that were given any.</summary>
    public async Task<ICollection<SiloAddress>> EndAsync()
    {
        await _over.CancelAsync();
        Done.Ignore();
        return _silos.Keys;
    }
}
