using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>The points of one batch that a silo was given. Answers are kept, as a reply can be lost on the way.</summary>
internal sealed class OpenBatch : IDisposable
{
    private readonly Dictionary<int, Task<Outcome>> _points = [];
    private readonly CancellationTokenSource _stop = new();
    private long _lastCall = Stopwatch.GetTimestamp();

    public TimeSpan Silence => Stopwatch.GetElapsedTime(_lastCall);

    public Task<Outcome> StartOrJoin(int index, double[] variables, LoadedProblem problem, SlotPool pool)
    {
        _lastCall = Stopwatch.GetTimestamp();
        if (!_points.TryGetValue(index, out Task<Outcome>? outcome))
        {
            _points[index] = outcome = pool.Run(problem, variables, _stop.Token);
        }

        return outcome;
    }

    // The problem's cancellation callbacks must not run on the grain's scheduler, and running evaluations
    // still hold the token, so the source is left to the collector.
    public void Dispose() => _stop.CancelAsync().Ignore();
}
