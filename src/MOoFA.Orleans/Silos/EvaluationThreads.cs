using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>
/// The threads on which synchronous problems are evaluated, started as they are needed. Orleans runs grains and health
/// probes on the thread pool, which a few blocking simulations would starve.
/// </summary>
internal sealed class EvaluationThreads : IDisposable
{
    private readonly object _gate = new();
    private readonly Queue<(Func<Task<Outcome>> Evaluate, TaskCompletionSource<Outcome> Outcome)> _waiting = [];
    private int _spare;
    private bool _isDisposed;

    /// <param name="evaluate">Returns a task that has already succeeded.</param>
    public Task<Outcome> Run(Func<Task<Outcome>> evaluate)
    {
        var outcome = new TaskCompletionSource<Outcome>(TaskCreationOptions.RunContinuationsAsynchronously);
        lock (_gate)
        {
            _waiting.Enqueue((evaluate, outcome));
            if (_spare < _waiting.Count)
            {
                new Thread(Work) { Name = "MOoFA evaluation", IsBackground = true }.UnsafeStart();
                _spare++;
            }

            Monitor.Pulse(_gate);
        }

        return outcome.Task;
    }

    // The threads are not joined: a simulation that ignores cancellation must not hold up the silo's exit.
    public void Dispose()
    {
        lock (_gate)
        {
            _isDisposed = true;
            Monitor.PulseAll(_gate);
        }
    }

    private void Work()
    {
        while (Take() is var (evaluate, outcome))
        {
            Outcome result = evaluate().Result;
            lock (_gate)
            {
                _spare++;
            }

            outcome.SetResult(result);
        }
    }

    private (Func<Task<Outcome>>, TaskCompletionSource<Outcome>)? Take()
    {
        lock (_gate)
        {
            while (_waiting.Count == 0 && !_isDisposed)
            {
                Monitor.Wait(_gate);
            }

            _spare--;
            return _waiting.Count > 0 ? _waiting.Dequeue() : null;
        }
    }
}
