namespace MOoFA.Analysis;

/// <summary>What a <see cref="Study"/> found.</summary>
public sealed class StudyResult
{
    internal StudyResult(Study study, IReadOnlyList<StudyRow> rows)
    {
        Study = study;
        Rows = rows;
    }

    /// <summary>The study that was run.</summary>
    public Study Study { get; }

    /// <summary>One row for each problem and algorithm that finished a run, in the study's order.</summary>
    public IReadOnlyList<StudyRow> Rows { get; }

    /// <summary>False if cancellation left runs out.</summary>
    public bool IsComplete => Rows.Sum(row => row.Runs.Count) == Study.RunCount;
}
