using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Makes a link's calls to its silo, and knows how long the silo has been silent.</summary>
internal sealed class SiloLine(SiloRoute route, Dispatcher dispatcher)
{
    // Beats are counted as well as time, so that a pause of this process is not taken for one of the silo.
    private const int BeatsToSuspect = 4;

    private long _lastAnswer = Stopwatch.GetTimestamp();
    private int _silentBeats;

    /// <summary>Whether the silo is probably dead, so that a point handed to it would waste an attempt.</summary>
    public bool IsSuspect => Volatile.Read(ref _silentBeats) >= BeatsToSuspect;

    /// <summary>Waits for the next heartbeat, and returns whether the silo still has time to answer.</summary>
    public async Task<bool> NextBeatAsync(CancellationToken cancellationToken)
    {
        await Task.Delay(ClusterView.Heartbeat, cancellationToken);
        if (Interlocked.Increment(ref _silentBeats) > 1)
        {
            route.ChangeGateway();
        }

        return !IsSuspect
            || Stopwatch.GetElapsedTime(Interlocked.Read(ref _lastAnswer)) <= dispatcher.Job.Options.SiloTimeout;
    }

    /// <summary>Makes one call. Returns null if it failed or was given up.</summary>
    public async Task<T?> TryCallAsync<T>(Func<IEvaluationGrain, Task<T?>> call, CancellationToken cancellationToken)
        where T : class
    {
        try
        {
            if (await route.CallAsync(call, cancellationToken) is { } answer)
            {
                Interlocked.Exchange(ref _lastAnswer, Stopwatch.GetTimestamp());
                Volatile.Write(ref _silentBeats, 0);
                return answer;
            }
        }
        catch (Exception exception)
        {
            dispatcher.LastError = cancellationToken.IsCancellationRequested ? dispatcher.LastError : exception;
        }

        return null;
    }

    /// <summary>
    /// Repeats a small call until it is answered. A failed call does not mean a dead silo: it may have gone through
    /// another silo's gateway, and the evaluation may be nearly done.
    /// </summary>
    public async Task<T> CallAsync<T>(Func<IEvaluationGrain, Task<T?>> call, CancellationToken cancellationToken)
        where T : class
    {
        List<Task> attempts = [];
        Task changed = Task.CompletedTask;
        while (true)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (attempts.Count == 0 || changed.IsCompleted)
            {
                changed = route.GatewayChanged;
                attempts.Add(TryCallAsync(call, cancellationToken));
            }

            // An attempt through the old gateway may be merely slow, so it is still waited for.
            Task first = await Task.WhenAny([.. attempts, changed]);
            if (attempts.Remove(first) && await (Task<T?>)first is { } answer)
            {
                return answer;
            }

            await (attempts.Count == 0 ? Task.Delay(ClusterView.Heartbeat, cancellationToken) : Task.CompletedTask);
        }
    }
}
