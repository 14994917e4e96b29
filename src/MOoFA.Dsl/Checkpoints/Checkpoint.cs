using MOoFA.Engine;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>Saves and restores a run. What the user has paid for comes first, and the search's own state last.</summary>
internal static class Checkpoint
{
    private delegate ReadOnlySpan<double> RowAt(int index);

    /// <summary>Writes a checkpoint, or an update to one.</summary>
    /// <param name="stream">Where to write.</param>
    /// <param name="run">The run.</param>
    /// <param name="elapsed">The time that it has spent.</param>
    /// <param name="firstEntry">For an update, how much of the log the stream holds already.</param>
    /// <param name="takesUpdates">Whether updates may follow, up to the end of the stream.</param>
    public static void Save(Stream stream, Run run, TimeSpan elapsed, int firstEntry = 0, bool takesUpdates = false)
    {
        var writer = new StateWriter(stream);
        writer.Raw(SearchSection.Revision);
        ProblemIdentity.Persist(writer, run, run.Seed);
        writer.Flag(takesUpdates);
        run.Log.Persist(writer, firstEntry);
        PersistResults(writer, run, elapsed, knowsSearch: true);
        TrialSection.PersistExtras(writer, run);
        SearchSection.Persist(writer, run, isUpdate: firstEntry > 0);
        writer.Finish();
    }

    /// <summary>Overwrites a run, and returns the time that it had spent. After an error the run is unusable.</summary>
    /// <param name="stream">The checkpoint.</param>
    /// <param name="run">A run of the same problem.</param>
    /// <param name="currentSeed">A seed to accept besides that of the options.</param>
    public static TimeSpan Load(Stream stream, Run run, long currentSeed)
    {
        run.Log.Clear();
        TimeSpan elapsed = Read(stream, run, currentSeed, logOnly: false, out bool takesUpdates);
        if (takesUpdates)
        {
            // Each update adds to the log, and the last one holds the state.
            (Stream updates, int count) = Journal.FindUpdates(stream);
            while (count-- > 0)
            {
                elapsed = Read(updates, run, currentSeed, logOnly: count > 0, out _);
            }
        }

        // A log that the user has not switched off goes on.
        run.Log.IsKept = run.Settings.KeepsLog || (run.Log.Count > 0 && run.Settings.Options.KeepLog is null);
        if (!run.Log.IsKept)
        {
            run.Log.Clear();
        }

        TrialSection.DropPastBudget(run);
        return elapsed;
    }

    private static TimeSpan Read(Stream stream, Run run, long currentSeed, bool logOnly, out bool takesUpdates)
    {
        var reader = new StateReader(stream);
        bool knowsSearch = reader.Raw(0) == SearchSection.Revision, isFirstFormat = reader.Version == 1;
        long seed = ProblemIdentity.Persist(reader, run, currentSeed);
        takesUpdates = !isFirstFormat && reader.Flag(false);
        if (!isFirstFormat)
        {
            run.Log.Persist(reader, 0);
        }

        if (logOnly)
        {
            reader.SkipToEnd();
            return default;
        }

        run.Reset(seed);
        TimeSpan elapsed = PersistResults(reader, run, default, knowsSearch);
        if (!isFirstFormat)
        {
            TrialSection.PersistExtras(reader, run);
        }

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
