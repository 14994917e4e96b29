namespace MOoFA;

/// <summary>What became of an evaluation.</summary>
public enum EvaluationStatus
{
    /// <summary>Every output is finite, and every constraint holds.</summary>
    Feasible,

    /// <summary>A constraint is broken. Other outputs may be undefined.</summary>
    Infeasible,

    /// <summary>It threw, timed out, or gave NaN or an infinity and broke no constraint.</summary>
    Failed,
}
