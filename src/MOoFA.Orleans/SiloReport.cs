namespace MOoFA.Orleans;

/// <summary>What one silo has done for a <see cref="ClusterEvaluator"/>.</summary>
public sealed record SiloReport
{
    internal SiloReport(SiloAddress address) => Address = address;

    /// <summary>The silo. A restarted silo has a new address.</summary>
    public SiloAddress Address { get; }

    /// <summary>How many evaluations it runs at once.</summary>
    public int Slots { get; internal init; }

    /// <summary>How many of its answers a solver counted, failed evaluations included.</summary>
    public long Evaluations { get; internal init; }

    /// <summary>How many of its answers the caller evaluated too, and found to agree.</summary>
    public long CheckedPoints { get; internal init; }

    /// <summary>How many points it held when it died, left or fell silent.</summary>
    public long LostPoints { get; internal init; }

    /// <summary>How many times it was sent a problem's description and context.</summary>
    public long ProblemsSent { get; internal init; }

    /// <summary>Why it gets no work on the latest problem, or null if it was accepted.</summary>
    public string? Refusal { get; internal init; }
}
