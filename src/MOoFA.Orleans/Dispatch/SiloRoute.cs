using MOoFA.Orleans.Grains;
using Orleans.Runtime.Placement;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Makes calls to a grain that is placed on one silo.</summary>
internal sealed class SiloRoute(IGrainFactory grains, SiloAddress silo)
{
    private IEvaluationGrain _grain = NewGrain(grains);

    /// <summary>Returns the answer, or null if the call did not reach the silo.</summary>
    public async Task<T?> CallAsync<T>(Func<IEvaluationGrain, Task<T?>> call, CancellationToken cancellationToken)
        where T : class
    {
        IEvaluationGrain grain = Place();
        T? answer = await ClusterView.Await(call(grain), cancellationToken);
        if (answer is null)
        {
            // Gateways remember where a grain was, so a misplaced one would stay misplaced even if it were deactivated.
            Interlocked.CompareExchange(ref _grain, NewGrain(grains), grain);
        }

        return answer;
    }

    public async Task EndBatchAsync(SessionId session, Guid batch) => await Place().EndBatch(session, batch);

    private static IEvaluationGrain NewGrain(IGrainFactory grains) =>
        grains.GetGrain<IEvaluationGrain>(Guid.NewGuid().ToString("N"));

    // The hint lasts until the calling async method returns.
    private IEvaluationGrain Place()
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        return Volatile.Read(ref _grain);
    }
}
