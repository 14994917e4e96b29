using MOoFA.Engine;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>Saves and restores a run. What the user has paid for comes first, and the search's own state last.</summary>
internal static class Checkpoint
{
    private delegate ReadOnlySpan<double> RowAt(int index);

    public static void Save(Stream stream, Run run, TimeSpan elapsed)
    {
        var writer = new StateWriter(stream);
        writer.Raw(SearchSection.Revision);
        ProblemIdentity.Persist(writer, run, run.Seed);
        PersistResults(writer, run, elapsed, knowsSearch: true);
        SearchSection.Persist(writer, run);
        writer.Finish();
    }

    /// <summary>Overwrites a run, and returns the time that it had spent. After an error the run is unusable.</summary>
    /// <param name="stream">The checkpoint.</param>
    /// <param name="run">A run of the same problem.</param>
    /// <param name="currentSeed">A seed to accept besides that of the options.</param>
    public static TimeSpan Load(Stream stream, Run run, long currentSeed)
    {
        var reader = new StateReader(stream);
        bool knowsSearch = reader.Raw(0) == SearchSection.Revision;
        run.Reset(ProblemIdentity.Persist(reader, run, currentSeed));
        TimeSpan elapsed = PersistResults(reader, run, default, knowsSearch);
        if (knowsSearch)
        {
            SearchSection.Persist(reader, run);
            reader.Finish();
        }
        else
        {
            reader.SkipToEnd();
            SearchSection.Rebuild(run);
        }

        TrialSection.DropPastBudget(run);
        run.CheckStopRules();
        return elapsed;
    }

    private static TimeSpan PersistResults(StateChannel state, Run run, TimeSpan elapsed, bool knowsSearch)
    {
        run.Budget.Evaluations = state.Counter(run.Evaluations);
        run.FailedEvaluations = state.Counter(run.FailedEvaluations);
        state.Expect(run.FailedEvaluations <= run.Evaluations);
        elapsed = new TimeSpan(state.Counter(elapsed.Ticks));
        run.Budget.Iterations = state.Int(run.Iterations, 0, int.MaxValue);
        run.Archive.Merge();
        PersistRows(state, run, run.Archive.Count, run.Archive.Row, intoArchive: true);

        // A search that is restored brings its unarchived fireflies along.
        PersistRows(state, run, run.Search.Fireflies, run.Search.UnarchivedRow, intoArchive: !knowsSearch);
        run.Feasibility.Persist(state, run.Space);
        run.History.Persist(state);
        run.Starts.Persist(state, run.Space);
        TrialSection.Persist(state, run);
        run.Seen.PersistExact(state);
        return elapsed;
    }

    /// <summary>Carries the rows that are not empty.</summary>
    private static void PersistRows(StateChannel state, Run run, int candidates, RowAt rowAt, bool intoArchive)
    {
        double[] row = new double[run.Definition.RowWidth], key = new double[run.Definition.ObjectiveCount];
        int[] written = [.. Enumerable.Range(0, state.IsReading ? 0 : candidates).Where(i => !rowAt(i).IsEmpty)];
        int count = state.Int(written.Length, 0, 2 * (SolverLimits.MaxStoredValues / row.Length));
        for (int i = 0; i < count; i++)
        {
            (state.IsReading ? [] : rowAt(written[i])).CopyTo(row);
            state.Row(row, run.Space);
            if (state.IsReading && intoArchive)
            {
                run.Definition.KeyOf(row, key);
                run.Archive.Add(key, row);
            }
        }
    }
}
