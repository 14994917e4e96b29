using MOoFA.Orleans.Grains;
using Orleans.Runtime.Placement;

namespace MOoFA.Orleans.Tests.Support;

/// <summary>Makes a client's calls to this package's grains fail as they do when messages are lost.</summary>
internal sealed class FaultyNetwork : IOutgoingGrainCallFilter
{
    private int _calls;
    private int _misplacements;
    private SiloAddress? _wrongSilo;

    public bool IsDown { get; set; }

    /// <summary>Loses the reply, after the silo has acted, to one call in this many.</summary>
    public int LoseOneReplyIn { get; init; } = int.MaxValue;

    /// <summary>A silo whose calls are all lost, though the cluster still takes it to be alive.</summary>
    public SiloAddress? CutOff { get; set; }

    /// <summary>Runs before each call, and holds it up for as long as it takes.</summary>
    public Func<IOutgoingGrainCallContext, Task>? Delay { get; set; }

    public GrainId LastGrain { get; private set; }

    /// <summary>Places the next calls' grains on one silo, as a gateway does that has not heard of the others.</summary>
    public void Misplace(int calls, SiloAddress silo) => (_wrongSilo, _misplacements) = (silo, calls);

    public async Task Invoke(IOutgoingGrainCallContext context)
    {
        bool ours = context.InterfaceMethod.DeclaringType!.Assembly == typeof(ClusterEvaluator).Assembly;
        SiloAddress? target =
            ours && context.Request.GetArgumentCount() > 0 ? (context.Request.GetArgument(0) as SessionId)?.Silo : null;
        LastGrain = target is null ? LastGrain : context.TargetId;
        if (target is not null && Interlocked.Decrement(ref _misplacements) >= 0)
        {
            RequestContext.Set(IPlacementDirector.PlacementHintKey, _wrongSilo!);
        }

        if (ours && (IsDown || (target is not null && target.Equals(CutOff))))
        {
            throw new TimeoutException("The request was lost.");
        }

        await (ours && Delay is not null ? Delay(context) : Task.CompletedTask);
        await context.Invoke();
        if (ours && Interlocked.Increment(ref _calls) % LoseOneReplyIn == 0)
        {
            throw new TimeoutException("The reply was lost.");
        }
    }
}
