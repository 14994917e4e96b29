using MOoFA.Engine;

namespace MOoFA.Checkpoints;

/// <summary>Saves and restores a run. What the user has paid for comes first, and the search's own state last.</summary>
internal static class Checkpoint
{
    public static void Save(Stream stream, Run run, TimeSpan elapsed)
    {
        var writer = new StateWriter(stream);
        ProblemIdentity.Save(writer, run.Definition, run.Settings.Options, run.Seed);
        writer.Write<long>([run.Evaluations, run.FailedEvaluations, elapsed.Ticks]);
        writer.Write(run.Iterations);
        run.Archive.Merge();
        writer.Write(run.Archive.Count);
        for (int point = 0; point < run.Archive.Count; point++)
        {
            writer.Write(run.Archive.Row(point));
        }

        run.Archive.SaveProgress(writer);
        run.Feasibility.Save(writer);
        run.History.Save(writer);
        run.Starts.Save(writer);
        run.Batch.Save(writer);
        run.Convergence.Save(writer);
        run.Seen.Save(writer);
        run.Random.Save(writer);
        run.Search.Save(writer);
        writer.Finish();
    }

    /// <summary>Builds a new run like the given one, which a bad checkpoint therefore cannot damage.</summary>
    public static (Run Run, TimeSpan Elapsed) Load(Stream stream, Run like)
    {
        var reader = new StateReader(stream);
        long seed = ProblemIdentity.Check(reader, like.Definition, like.Settings.Options);
        var run = new Run(like.Definition, like.Space, like.Settings);
        run.Reset(like.Definition, like.Space, seed);
        (run.Evaluations, run.FailedEvaluations) = (reader.ReadCounter(), reader.ReadCounter());
        StateReader.Expect(run.FailedEvaluations <= run.Evaluations);
        var elapsed = new TimeSpan(reader.ReadCounter());
        run.Iterations = reader.ReadInt(0, int.MaxValue);
        LoadArchive(reader, run);
        run.Feasibility.Restore(reader, run.Space);
        run.History.Restore(reader);
        run.Starts.Restore(reader, run.Space);
        run.Batch.Restore(reader, run.Space);
        run.Convergence.Restore(reader);
        run.Seen.Restore(reader);
        run.Random.Restore(reader);
        run.Search.Restore(reader);
        reader.Finish();
        DropTrialsPastBudget(run);
        return (run, elapsed);
    }

    private static void LoadArchive(StateReader reader, Run run)
    {
        double[] row = new double[run.Definition.RowWidth], key = new double[run.Definition.ObjectiveCount];
        for (int left = reader.ReadInt(0, 2 * (SolverLimits.MaxStoredValues / row.Length)); left > 0; left--)
        {
            reader.ReadRow(row, run.Space);
            run.KeyOf(row, key);
            run.Archive.Add(key, row);
        }

        run.Archive.RestoreProgress(reader);
    }

    private static void DropTrialsPastBudget(Run run)
    {
        Batch batch = run.Batch;
        for (int row = batch.Count - 1; row >= 0 && run.Evaluations + batch.Waiting > run.Settings.MaxEvaluations; row--)
        {
            if (batch.States[row] == TrialState.Waiting)
            {
                batch.States[row] = TrialState.Dropped;
                batch.Waiting--;
            }
        }

        if (batch.Count > 0 && batch.Waiting == 0)
        {
            run.Commit();
        }

        run.CheckStopRules();
    }
}
