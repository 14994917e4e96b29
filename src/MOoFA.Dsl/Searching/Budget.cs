namespace MOoFA.Searching;

/// <summary>What a run may spend and has spent. The run writes it, and a search paces itself by it.</summary>
internal sealed class Budget(long? maxEvaluations)
{
    public long? MaxEvaluations { get; } = maxEvaluations;

    public long Evaluations { get; set; }

    public int Iterations { get; set; }
}
