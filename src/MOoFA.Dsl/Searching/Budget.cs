namespace MOoFA.Searching;

/// <summary>What a run may spend and has spent. The run writes it, and a search paces itself by it.</summary>
internal sealed class Budget(long? maxEvaluations, int knownDesigns = 0)
{
    public long? MaxEvaluations { get; } = maxEvaluations;

    /// <summary>The most points that can have values, known ones included.</summary>
    public long? MostPoints => MaxEvaluations < int.MaxValue ? MaxEvaluations + knownDesigns : MaxEvaluations;

    public long Evaluations { get; set; }

    public int Iterations { get; set; }
}
