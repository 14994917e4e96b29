namespace MOoFA;

/// <summary>The search that a solver runs.</summary>
public enum Algorithm
{
    /// <summary>The default: a firefly search that spends its evaluations on the moves that are working.</summary>
    Adaptive,

    /// <summary>MOoFA as published, with fitness from scaled objective values.</summary>
    Paper,

    /// <summary>MOoFA-rank as published, with fitness from objective ranks.</summary>
    PaperRank,

    /// <summary>MOoFA-dom as published, in which only dominated fireflies move.</summary>
    PaperDominated,

    /// <summary>
    /// For slow problems and budgets of about 20 to 500: fireflies search models of the outputs, and only their best
    /// trials are evaluated. It takes up to 100 variables and 2,000 evaluations, and makes 100 unless told.
    /// </summary>
    Surrogate,
}
