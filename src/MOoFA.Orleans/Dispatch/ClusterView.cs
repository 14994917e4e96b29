using MOoFA.Orleans.Grains;
using Orleans.Runtime.Placement;

namespace MOoFA.Orleans.Dispatch;

/// <summary>One evaluator's way to the cluster's silos.</summary>
internal sealed class ClusterView(IGrainFactory grains)
{
    /// <summary>How often silos are greeted and listed, and failed calls are repeated.</summary>
    public static readonly TimeSpan Heartbeat = TimeSpan.FromMilliseconds(500);

    private readonly Guid _caller = Guid.NewGuid();
    private long _rosterKey;

    public async Task<Roster> ReadRosterAsync(CancellationToken cancellationToken)
    {
        try
        {
            return await Await(grains.GetGrain<IRosterGrain>(Interlocked.Read(ref _rosterKey)).Read(), cancellationToken);
        }
        catch (Exception) when (!cancellationToken.IsCancellationRequested)
        {
            // A client sends one key through one gateway, and that gateway may be the fault.
            Interlocked.Increment(ref _rosterKey);
            throw;
        }
    }

    /// <summary>Returns a silo's grain for a subject, and has the calling flow's calls place it on that silo.</summary>
    public IEvaluationGrain GrainOn(SiloAddress silo, string subject)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
        return grains.GetGrain<IEvaluationGrain>($"{_caller:N}/{subject}/{silo.ToParsableString()}");
    }

    /// <summary>Waits for a call until cancelled, without leaving its later failure unobserved.</summary>
    public static Task<T> Await<T>(Task<T> call, CancellationToken cancellationToken)
    {
        call.Ignore();
        return call.WaitAsync(cancellationToken);
    }
}
