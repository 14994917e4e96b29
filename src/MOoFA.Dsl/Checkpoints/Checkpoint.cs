using MOoFA.Engine;

namespace MOoFA.Checkpoints;

/// <summary>Saves and restores a run. What the user has paid for comes first, and the search's own state last.</summary>
internal static class Checkpoint
{
    public static void Save(Stream stream, Run run, TimeSpan elapsed)
    {
        var writer = new StateWriter(stream);
        writer.Write(SearchSection.Revision);
        ProblemIdentity.Save(writer, run);
        writer.Write<long>([run.Evaluations, run.FailedEvaluations, elapsed.Ticks]);
        writer.Write(run.Iterations);
        SaveArchive(writer, run);
        SaveUnarchived(writer, run.Search);
        run.Feasibility.Save(writer);
        run.History.Save(writer);
        run.Starts.Save(writer);
        TrialSection.Save(writer, run.Batch);
        run.Seen.SaveExact(writer);
        SearchSection.Save(writer, run);
        writer.Finish();
    }

    /// <summary>Builds a new run like the given one, which a bad checkpoint therefore cannot damage.</summary>
    public static (Run Run, TimeSpan Elapsed) Load(Stream stream, Run like)
    {
        var reader = new StateReader(stream);
        bool knowsSearch = reader.Read<int>() == SearchSection.Revision;
        long seed = ProblemIdentity.Check(reader, like);
        var run = new Run(like.Definition, like.Space, like.Settings);
        run.Reset(like.Definition, like.Space, seed);
        (run.Evaluations, run.FailedEvaluations) = (reader.ReadCounter(), reader.ReadCounter());
        StateReader.Expect(run.FailedEvaluations <= run.Evaluations);
        var elapsed = new TimeSpan(reader.ReadCounter());
        run.Iterations = reader.ReadInt(0, int.MaxValue);
        ReadRows(reader, run, intoArchive: true);

        // A search that is restored brings its unarchived fireflies along.
        ReadRows(reader, run, intoArchive: !knowsSearch);
        run.Feasibility.Restore(reader, run.Space);
        run.History.Restore(reader);
        run.Starts.Restore(reader, run.Space);
        TrialSection.Restore(reader, run);
        run.Seen.RestoreExact(reader);
        if (knowsSearch)
        {
            SearchSection.Restore(reader, run);
            reader.Finish();
        }
        else
        {
            reader.SkipToEnd();
            SearchSection.Rebuild(run);
        }

        TrialSection.DropPastBudget(run);
        run.CheckStopRules();
        return (run, elapsed);
    }

    private static void SaveArchive(StateWriter writer, Run run)
    {
        run.Archive.Merge();
        writer.Write(run.Archive.Count);
        for (int point = 0; point < run.Archive.Count; point++)
        {
            writer.Write(run.Archive.Row(point));
        }
    }

    private static void SaveUnarchived(StateWriter writer, ISearch search)
    {
        writer.Write(Enumerable.Range(0, search.Fireflies).Count(firefly => !search.UnarchivedRow(firefly).IsEmpty));
        for (int firefly = 0; firefly < search.Fireflies; firefly++)
        {
            writer.Write(search.UnarchivedRow(firefly));
        }
    }

    private static void ReadRows(StateReader reader, Run run, bool intoArchive)
    {
        double[] row = new double[run.Definition.RowWidth], key = new double[run.Definition.ObjectiveCount];
        for (int left = reader.ReadInt(0, 2 * (SolverLimits.MaxStoredValues / row.Length)); left > 0; left--)
        {
            reader.ReadRow(row, run.Space);
            if (intoArchive)
            {
                run.KeyOf(row, key);
                run.Archive.Add(key, row);
            }
        }
    }
}
