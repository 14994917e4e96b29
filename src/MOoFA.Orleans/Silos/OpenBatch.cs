using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>The points of one batch that a silo was given. Answers are kept, as a reply can be lost on the way.</summary>
internal sealed class OpenBatch : IDisposable
{
    private readonly Dictionary<int, Task<Outcome>> _points = [];
    private readonly CancellationTokenSource _stop = new();
    private readonly CancellationTokenRegistration _siloStop;
    private long _lastCall = Stopwatch.GetTimestamp();

    // Not a linked source: that must be disposed, and evaluations go on using the token after the batch has ended.
    public OpenBatch(CancellationToken siloStopping) => _siloStop = siloStopping.Register(Cancel);

    public TimeSpan Silence => Stopwatch.GetElapsedTime(_lastCall);

    public Task<Outcome> StartOrJoin(int index, Func<CancellationToken, Task<Outcome>> evaluate)
    {
        _lastCall = Stopwatch.GetTimestamp();
        if (!_points.TryGetValue(index, out Task<Outcome>? outcome))
        {
            // Off the grain's scheduler.
            _points[index] = outcome = Task.Run(() => evaluate(_stop.Token));
        }

        return outcome;
    }

    public void Dispose()
    {
        _siloStop.Unregister();
        Cancel();
    }

    // The problem's cancellation callbacks must not run on a grain's scheduler.
    private void Cancel() => _stop.CancelAsync().Ignore();
}
