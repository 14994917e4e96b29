namespace MOoFA;

/// <summary>When workers are given their next points.</summary>
public enum Scheduling
{
    /// <summary>The default: each batch waits for its slowest member, and a seed repeats bit for bit.</summary>
    Batches,

    /// <summary>A free worker gets a new point at once, so the run's course depends on timing.</summary>
    Continuous,
}
