namespace MOoFA.Analysis;

/// <summary>The runs of one algorithm on one problem, and how they compare with the study's first algorithm.</summary>
public sealed record StudyRow
{
    internal StudyRow(string problem, string algorithm, IReadOnlyList<StudyRun> runs)
    {
        Problem = problem;
        Algorithm = algorithm;
        Runs = runs;
        Scores = Summary.Of(runs.Select(run => run.Score));
    }

    /// <summary>The problem's name.</summary>
    public string Problem { get; }

    /// <summary>The algorithm's name.</summary>
    public string Algorithm { get; }

    /// <summary>The runs, in order of seed.</summary>
    public IReadOnlyList<StudyRun> Runs { get; }

    /// <summary>The median, quartiles and mean of their scores.</summary>
    public Summary Scores { get; }

    /// <summary>The rank-sum test's p-value against the first algorithm; null for that algorithm itself.</summary>
    public double? PValue { get; internal init; }

    /// <summary><see cref="PValue"/> after Holm's correction over all of the study's tests.</summary>
    public double? AdjustedPValue { get; internal init; }

    /// <summary>What the corrected test says of this algorithm, beside the first.</summary>
    public Verdict Verdict { get; internal init; }
}
