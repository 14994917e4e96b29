using MOoFA.Orleans.Grains;
using Orleans.Runtime.Placement;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Makes calls to a grain that is placed on one silo.</summary>
internal sealed class SiloRoute(IGrainFactory grains, SiloAddress silo)
{
    private IEvaluationGrain _grain = NewGrain(grains);
    private TaskCompletionSource _changed = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes at the next <see cref="ChangeGateway"/>.</summary>
    public Task GatewayChanged => Volatile.Read(ref _changed).Task;

    /// <summary>A client sends one key through one gateway, and it may be the gateway that is silent.</summary>
    public void ChangeGateway()
    {
        Volatile.Write(ref _grain, NewGrain(grains));
        Interlocked.Exchange(ref _changed, new(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
    }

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
