namespace MOoFA.Orleans;

/// <summary>Why a cluster could not evaluate a batch.</summary>
public enum ClusterFault
{
    /// <summary>No silo with the problem answered within <see cref="ClusterEvaluatorOptions.ClusterTimeout"/>.</summary>
    Unreachable,

    /// <summary>Every silo lacks the problem or has another, or one whose answers were counted differs.</summary>
    Refused,

    /// <summary>The context holds something that cannot be copied to another process, or is too large.</summary>
    ContextCannotTravel,

    /// <summary>One point was lost with its silo <see cref="ClusterEvaluatorOptions.MaxAttempts"/> times.</summary>
    TooManyAttempts,
}
