namespace MOoFA.Analysis;

/// <summary>What a report shows beside its fronts.</summary>
public sealed record ReportOptions
{
    /// <summary>The page's heading. By default, the fronts' names.</summary>
    public string? Title { get; init; }

    /// <summary>A true or published front, which is drawn behind the others and measures their convergence.</summary>
    public PointSet? ReferenceFront { get; init; }
}
