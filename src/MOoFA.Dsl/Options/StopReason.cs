namespace MOoFA;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>It has not ended.</summary>
    None,

    /// <summary>The evaluation budget was spent, or the log is full.</summary>
    MaxEvaluations,

    /// <summary>The last iteration was made.</summary>
    MaxIterations,

    /// <summary>The time ran out.</summary>
    TimeLimit,

    /// <summary>The front's largest gap fell below <see cref="SolverOptions.GapTolerance"/>.</summary>
    GapTolerance,

    /// <summary>The front ceased to improve, no firefly could move, or no point met the guards any more.</summary>
    Stalled,

    /// <summary>Every point of a small discrete space was evaluated, so the front is exact.</summary>
    Exhausted,

    /// <summary>The caller cancelled it.</summary>
    Cancelled,

    /// <summary>A <see cref="SolverException"/> ended it.</summary>
    Error,
}
