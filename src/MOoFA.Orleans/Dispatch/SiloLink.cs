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
    private readonly CancellationToken _batchStop;
    private readonly CancellationTokenSource _cut;
    private long _lastAnswer = Stopwatch.GetTimestamp();

    public SiloLink(SiloAddress silo, BatchRun run, CancellationToken batchStop)
    {
        Silo = silo;
        _run = run;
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

    public async Task EndBatchAsync()
    {
        try
        {
            await _run.Cluster.GrainOn(Silo, _run.Digest).EndBatch(_run.Id);
        }
        catch (Exception)
        {
            // A silo that did not hear drops the batch when its lease runs out.
        }
    }

    private async Task ServeAsync()
    {
        IEvaluationGrain grain = _run.Cluster.GrainOn(Silo, _run.Digest);
        Greeting greeting = await GreetAsync(grain);
        if (greeting.Readiness == Readiness.NeedsProblem)
        {
            greeting = await CallAsync(() =>
            {
                _run.Ledger.SentProblem(Silo);
                return grain.Load(Silo, _run.Parcel);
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
            IEnumerable<Task> slots = Enumerable.Range(0, greeting.Slots).Select(_ => GuardAsync(() => FeedSlotAsync(grain)));
            await Task.WhenAll(slots.Prepend(GuardAsync(() => KeepInTouchAsync(grain))));
        }
    }

    private async Task KeepInTouchAsync(IEvaluationGrain grain)
    {
        do
        {
            _run.NoteSignOfLife();
            await Task.Delay(ClusterView.Heartbeat, _cut.Token);
        }
        while ((await GreetAsync(grain)).Readiness == Readiness.Ready);
    }

    private async Task FeedSlotAsync(IEvaluationGrain grain)
    {
        while (await _run.Points.Waiting.WaitToReadAsync(_cut.Token))
        {
            if (Silence > SuspectAfter)
            {
                // A point handed to a silo that is probably dead would waste one of its attempts.
                await Task.Delay(ClusterView.Heartbeat, _cut.Token);
            }
            else if (_run.Points.Waiting.TryRead(out int index) && !await EvaluateAsync(grain, index))
            {
                return;
            }
        }
    }

    private async Task<bool> EvaluateAsync(IEvaluationGrain grain, int index)
    {
        double[] variables = _run.Points.VariablesOf(index);
        Outcome outcome = Outcome.Running;
        try
        {
            while (outcome.Kind == OutcomeKind.Running)
            {
                outcome = await CallAsync(() => grain.Evaluate(_run.Id, index, variables));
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

    private Task<Greeting> GreetAsync(IEvaluationGrain grain) => CallAsync(() => grain.Greet(Silo, _run.Parcel.TypeName));

    /// <summary>
    /// Repeats a call until it is answered or the link is cut. A failed call does not mean a dead silo: it may have
    /// gone through another silo's gateway, and the evaluation may be nearly done.
    /// </summary>
    private async Task<T> CallAsync<T>(Func<Task<T>> call)
    {
        while (true)
        {
            _cut.Token.ThrowIfCancellationRequested();
            try
            {
                T answer = await ClusterView.Await(call(), _cut.Token);
                Interlocked.Exchange(ref _lastAnswer, Stopwatch.GetTimestamp());
                return answer;
            }
            catch (Exception exception)
            {
                _cut.Token.ThrowIfCancellationRequested();
                _run.LastError = exception;
                if (Silence > _run.SiloTimeout)
                {
                    Cut();
                }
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
