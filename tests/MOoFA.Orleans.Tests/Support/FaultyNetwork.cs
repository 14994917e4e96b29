namespace MOoFA.Orleans.Tests.Support;

/// <summary>Makes a client's calls to this package's grains fail as they do when messages are lost.</summary>
internal sealed class FaultyNetwork : IOutgoingGrainCallFilter
{
    private int _calls;

    public bool IsDown { get; set; }

    /// <summary>Loses the reply, after the silo has acted, to one call in this many.</summary>
    public int LoseOneReplyIn { get; init; } = int.MaxValue;

    /// <summary>A silo whose calls are all lost, though the cluster still takes it to be alive.</summary>
    public SiloAddress? CutOff { get; set; }

    public async Task Invoke(IOutgoingGrainCallContext context)
    {
        bool ours = context.InterfaceMethod.DeclaringType!.Assembly == typeof(ClusterEvaluator).Assembly;
        if (ours && (IsDown || (CutOff is { } silo && context.TargetId.ToString().EndsWith(silo.ToParsableString(), StringComparison.Ordinal))))
        {
            throw new TimeoutException("The request was lost.");
        }

        await context.Invoke();
        if (ours && Interlocked.Increment(ref _calls) % LoseOneReplyIn == 0)
        {
            throw new TimeoutException("The reply was lost.");
        }
    }
}
