using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>One caller's problem and context on this silo, and the batches being evaluated with them.</summary>
internal sealed class Session(Arrival arrival, SlotPool pool, CancellationToken siloStopping)
{
    private const int EndedBatchesKept = 256;

    private readonly Lock _gate = new();
    private readonly Dictionary<Guid, OpenBatch> _open = [];
    private readonly Queue<Guid> _ended = [];
    private long _lastCall = Stopwatch.GetTimestamp();

    public Arrival Arrival => arrival;

    public void Renew() => _lastCall = Stopwatch.GetTimestamp();

    /// <summary>Returns a point's outcome, or null if the point will not be evaluated here.</summary>
    public Task<Outcome>? StartOrJoin(Guid batch, int index, double[] variables, TimeSpan? timeout)
    {
        lock (_gate)
        {
            // A call can be overtaken by the end of its batch.
            if (arrival.Loading is not { IsCompletedSuccessfully: true, Result.Problem: { } problem }
                || _ended.Contains(batch))
            {
                return null;
            }

            if (!_open.TryGetValue(batch, out OpenBatch? points))
            {
                _open[batch] = points = new OpenBatch(siloStopping);
            }

            return points.StartOrJoin(index, unwanted => pool.RunAsync(problem, variables, timeout, unwanted));
        }
    }

    public void End(Guid batch)
    {
        lock (_gate)
        {
            Close(batch);
            _ended.Enqueue(batch);
            if (_ended.Count > EndedBatchesKept)
            {
                _ended.Dequeue();
            }
        }
    }

    /// <summary>Cancels the batches that nobody has asked after, and returns whether the session is abandoned too.</summary>
    public bool DropAbandoned(TimeSpan lease)
    {
        lock (_gate)
        {
            foreach ((Guid batch, OpenBatch points) in _open)
            {
                if (points.Silence > lease)
                {
                    Close(batch);
                }
            }

            return _open.Count == 0 && Stopwatch.GetElapsedTime(_lastCall) > lease;
        }
    }

    private void Close(Guid batch)
    {
        if (_open.Remove(batch, out OpenBatch? points))
        {
            points.Dispose();
        }
    }
}
