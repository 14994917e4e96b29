using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>
/// Feeds one silo from a batch. Each slot takes a point only when it is free, so a slow point holds up no other.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer, and its parent is disposed with the batch.")]
internal sealed class SiloLink
{
    private static readonly TimeSpan SuspectAfter = ClusterView.Heartbeat * 4;

    private readonly BatchRun _run;
    private readonly SiloRoute _route;
    private readonly SessionId _session;
    private readonly CancellationToken _batchStop;
    private readonly CancellationTokenSource _cut;
    private long _lastAnswer = Stopwatch.GetTimestamp();

    public SiloLink(SiloAddress silo, BatchRun run, CancellationToken batchStop)
    {
        Silo = silo;
        _run = run;
        _route = run.Cluster.RouteTo(silo);
        _session = run.Cluster.SessionOn(silo, run.Digest);
        _batchStop = batchStop;
        _cut = CancellationTokenSource.CreateLinkedTokenSource(batchStop);
        Ended = GuardAsync(ServeAsync);
    }

    public SiloAddress Silo { get; }

    /// <summary>Completes, without fault, once the link holds no point and will take none.</summary>
    public Task Ended { get; }

    public string? Refusal { get; private set; }

    private TimeSpan Silence => Stopwatch.GetElapsedTime(Interlocked.Read(ref _lastAnswer));

    /// <summary>Gives up on the silo, and sends its points back to the queue.</summary>
    public void Cut() => _cut.Cancel();

    /// <summary>Tells the silo once. One that does not hear drops the batch when its lease runs out.</summary>
    public async Task EndBatchAsync() =>
        await _route.EndBatchAsync(_session, _run.Id).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task ServeAsync()
    {
        Greeting greeting = await GreetAsync();
        if (greeting.Readiness == Readiness.NeedsProblem)
        {
            greeting = await CallAsync(grain =>
            {
                _run.Ledger.SentProblem(Silo);
                return grain.Load(_session, _run.Parcel);
            });
        }

        if (greeting.Refusal is { } refusal)
        {
            _run.Ledger.Refused(Silo, refusal);
            Refusal = refusal;
        }
        else if (greeting.Readiness == Readiness.Ready)
        {
            _run.Ledger.Accepted(Silo, _run.Digest, greeting.Slots);
            IEnumerable<Task> slots = Enumerable.Range(0, greeting.Slots).Select(_ => GuardAsync(FeedSlotAsync));
            await Task.WhenAll(slots.Prepend(GuardAsync(KeepInTouchAsync)));
        }
    }

    private async Task KeepInTouchAsync()
    {
        do
        {
            _run.NoteSignOfLife();
            await Task.Delay(ClusterView.Heartbeat, _cut.Token);
        }
        while ((await GreetAsync()).Readiness == Readiness.Ready);
    }

    private async Task FeedSlotAsync()
    {
        while (await _run.Points.Waiting.WaitToReadAsync(_cut.Token))
        {
            if (Silence > SuspectAfter)
            {
                // A point handed to a silo that is probably dead would waste one of its attempts.
                await Task.Delay(ClusterView.Heartbeat, _cut.Token);
            }
            else if (_run.Points.Waiting.TryRead(out int index) && !await EvaluateAsync(index))
            {
                return;
            }
        }
    }

    private async Task<bool> EvaluateAsync(int index)
    {
        double[] variables = _run.Points.VariablesOf(index);
        Outcome outcome = Outcome.Running;
        try
        {
            while (outcome.Kind == OutcomeKind.Running)
            {
                outcome = await CallAsync(grain => grain.Evaluate(_session, _run.Id, index, variables));
            }
        }
        catch (OperationCanceledException) when (!_batchStop.IsCancellationRequested)
        {
            outcome = Outcome.Dropped;
        }

        if (outcome.Kind == OutcomeKind.Dropped)
        {
            // Cut first, so that no other slot of this silo takes the point.
            Cut();
            _run.Ledger.Lost(Silo);
            _run.Points.GiveBack(index, Silo);
            return false;
        }

        _run.NoteSignOfLife();
        if (_run.Points.Answer(index, outcome))
        {
            _run.Ledger.Evaluated(Silo);
        }

        return true;
    }

    private Task<Greeting> GreetAsync() => CallAsync(grain => grain.Greet(_session, _run.Parcel.TypeName));

    /// <summary>
    /// Repeats a call until it is answered or the link is cut. A failed call does not mean a dead silo: it may have
    /// gone through another silo's gateway, and the evaluation may be nearly done.
    /// </summary>
    private async Task<T> CallAsync<T>(Func<IEvaluationGrain, Task<T?>> call)
        where T : class
    {
        while (true)
        {
            _cut.Token.ThrowIfCancellationRequested();
            try
            {
                if (await _route.CallAsync(call, _cut.Token) is { } answer)
                {
                    Interlocked.Exchange(ref _lastAnswer, Stopwatch.GetTimestamp());
                    return answer;
                }
            }
            catch (Exception exception)
            {
                _cut.Token.ThrowIfCancellationRequested();
                _run.LastError = exception;
            }

            if (Silence > _run.SiloTimeout)
            {
                Cut();
            }

            await Task.Delay(ClusterView.Heartbeat, _cut.Token);
        }
    }

    /// <summary>Runs one part of the link. When any part ends, so does the link.</summary>
    private async Task GuardAsync(Func<Task> part)
    {
        try
        {
            await part();
        }
        catch (OperationCanceledException) when (_cut.IsCancellationRequested)
        {
        }
        catch (Exception exception)
        {
            _run.Points.Abort(exception);
        }

        Cut();
    }
}
