namespace MOoFA.Analysis;

/// <summary>How an algorithm compares with the first one of a <see cref="Study"/>.</summary>
public enum Verdict
{
    /// <summary>No test was made: this is the first algorithm, or the first has no runs on this problem.</summary>
    None,

    /// <summary>The runs show no significant difference.</summary>
    Inconclusive,

    /// <summary>It is significantly better.</summary>
    Better,

    /// <summary>It is significantly worse.</summary>
    Worse,
}
