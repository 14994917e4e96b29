namespace MOoFA.Analysis;

/// <summary>A run's log, or an even sample of a long one, for the report to draw behind the front.</summary>
/// <param name="Columns">The entries' variables, objectives and constraints, by name. A failure has NaN.</param>
/// <param name="Statuses">What became of each entry.</param>
/// <param name="Total">The length of the whole log.</param>
internal sealed record StoryLog(
    IReadOnlyDictionary<string, FrontColumn> Columns, IReadOnlyList<EvaluationStatus> Statuses, int Total)
{
    private const int MostEntries = 5_000;
    private const int MostValues = 500_000;

    /// <summary>Null if no log was kept.</summary>
    public static StoryLog? Of(SolverResult result)
    {
        (ProblemDefinition problem, IReadOnlyList<LogEntry<Design>> log) = (result.Definition, result.Log);
        int width = problem.Variables.Count + problem.Objectives.Count + problem.Constraints.Count;
        int count = Math.Min(log.Count, Math.Min(MostEntries, MostValues / width));
        LogEntry<Design>[] entries =
            [.. Enumerable.Range(0, count).Select(i => log[(int)((long)i * log.Count / count)])];
        var table = FrontTable.From(problem, Array.ConvertAll(entries, entry => entry.Solution));
        return count == 0 ? null : new StoryLog(
            table.Variables.Concat(table.Objectives).Concat(table.Constraints).ToDictionary(column => column.Name),
            Array.ConvertAll(entries, entry => entry.Status),
            log.Count);
    }
}
