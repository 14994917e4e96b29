using System.Diagnostics;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>Runs a bounded number of evaluations at once, and times each from when it gets its slot.</summary>
internal sealed class SlotPool(int slots) : IDisposable
{
    // How long synchronous code has to notice its token before its slot is reported as held.
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(100);

    private readonly SemaphoreSlim _free = new(slots);
    private readonly EvaluationThreads _threads = new();
    private int _held;

    public int Slots => slots;

    /// <summary>How many slots are taken by evaluations that were cancelled but have not ended.</summary>
    public int HeldSlots => Volatile.Read(ref _held);

    public async Task<Outcome> RunAsync(
        LoadedProblem problem, double[] variables, TimeSpan? timeout, CancellationToken unwanted)
    {
        Task entering = _free.WaitAsync(unwanted);
        await entering.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (unwanted.IsCancellationRequested)
        {
            if (entering.IsCompletedSuccessfully)
            {
                _free.Release();
            }

            return Outcome.Dropped;
        }

        // Not disposed: an evaluation that is given up goes on using the token.
        var stop = new CancellationTokenSource();
        long start = Stopwatch.GetTimestamp();
        Func<Task<Outcome>> evaluate = () => problem.EvaluateAsync(variables, stop.Token);
        Task<Outcome> work = problem.IsAsync ? Task.Run(evaluate, CancellationToken.None) : _threads.Run(evaluate);
        await EndOrTimeOut(work, timeout, unwanted);
        if (work.IsCompleted)
        {
            _free.Release();
            return unwanted.IsCancellationRequested ? Outcome.Dropped : await work;
        }

        // The timer's clock is coarser than the stopwatch, by which the solver judges.
        var duration = TimeSpan.FromTicks(Math.Max(Stopwatch.GetElapsedTime(start).Ticks, (timeout?.Ticks ?? 0) + 1));
        stop.CancelAsync().Ignore();
        await EndOrTimeOut(ReleaseAfter(problem.IsAsync ? Task.CompletedTask : work), Grace, unwanted);
        return unwanted.IsCancellationRequested
            ? Outcome.Dropped
            : new Outcome(OutcomeKind.TimedOut, Duration: duration);
    }

    // The semaphore is left as it is, since evaluations that are still running will release it.
    public void Dispose() => _threads.Dispose();

    private static async Task EndOrTimeOut(Task work, TimeSpan? timeout, CancellationToken unwanted) =>
        await work
            .WaitAsync(timeout?.TotalMilliseconds < int.MaxValue ? timeout.Value : Timeout.InfiniteTimeSpan, unwanted)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private async Task ReleaseAfter(Task work)
    {
        Interlocked.Increment(ref _held);
        await work;
        Interlocked.Decrement(ref _held);
        _free.Release();
    }
}
