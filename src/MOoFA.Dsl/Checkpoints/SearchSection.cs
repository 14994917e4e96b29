using MOoFA.Engine;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>The end of a checkpoint: what only makes a resumed run take the same course, and can be done without.</summary>
internal static class SearchSection
{
    /// <summary>Raise this when anything that <see cref="Persist"/> carries changes its layout or its meaning.</summary>
    public const int Revision = 2;

    public static void Persist(StateChannel state, Run run, bool isUpdate = false)
    {
        run.Archive.PersistProgress(state);
        run.Batch.HoldsStartingPoints = state.Flag(run.Batch.HoldsStartingPoints);
        run.Batch.StartingPointsFollow = run.Starts.Remaining > 0;
        foreach (Batch batch in run.Trials.Batches)
        {
            for (int row = 0; row < batch.Count; row++)
            {
                state.Position(batch.Position(row));
            }
        }

        run.Convergence.Persist(state);
        run.Failures.Persist(state);
        run.Evidence.Persist(state);
        PersistSample(state, run, isUpdate);
        PersistRecent(state, run);
        run.RefusedBatches = state.Counter(run.RefusedBatches);
        run.Screen.Persist(state);
        run.Random.Persist(state);
        run.Search.Persist(state, run.Batch);
    }

    /// <summary>Starts a new search from the front, as from starting points that need no evaluating.</summary>
    public static void Rebuild(Run run)
    {
        run.Archive.Thin();
        run.Random.Reseed((long)SplitMix64.Mix((ulong)run.Seed + 1) ^ run.Evaluations);
        var front = new FrontData(run.Definition);
        new FrontReader(run).Read(front);

        // A place is left free, so that the swarm is not complete before the open batch has joined it.
        int[] chosen = FrontGeometry.Thin(front.Keys, run.Definition.ObjectiveCount, run.Batch.Capacity - 1);
        var known = new Batch(run.Definition, run.Space.Stride, run.Batch.Capacity) { Count = chosen.Length };
        for (int row = 0; row < known.Count; row++)
        {
            front.Table.Row(chosen[row]).CopyTo(known.Table.Row(row));
            front.Key(chosen[row]).CopyTo(known.Key(row));
            known.States[row] = TrialState.Evaluated;
            known.Violations[row] = run.Feasibility.ViolationOf(known.Outputs(row));
        }

        MakeStartingPoints(run, known);
        run.Trials.Batches.ForEach(batch => MakeStartingPoints(run, batch));
        if (known.Count > 0)
        {
            run.Search.Accept(known);
        }
    }

    /// <summary>An update leaves out the rows that explain a result, and a reader takes them from the log.</summary>
    private static void PersistSample(StateChannel state, Run run, bool isUpdate)
    {
        if (!state.Flag(isUpdate))
        {
            run.Evidence.Sample.Persist(state, run.Space);
            return;
        }

        LoggedRow[] rows = state.IsReading ? run.Log.InOrder() : [];
        for (int i = 0; i < rows.Length; i++)
        {
            if (run.Evidence.Sample.Wants(i))
            {
                run.Evidence.Sample.Add(rows[i].Values, i);
            }
        }
    }

    /// <summary>
    /// Leaves out the hashes of recent points where the log has the points, so that updates stay small.
    /// </summary>
    private static void PersistRecent(StateChannel state, Run run)
    {
        long seen = run.Evaluations + run.Trials.Waiting + run.Known.Rows.Count;
        bool logHasAll = run.Log.IsKept && run.Log.Count == run.Evaluations && seen <= HashWindow.Longest
            && !run.Definition.HasGuards;
        if (!state.Flag(logHasAll))
        {
            run.Seen.PersistRecent(state);
        }
        else if (state.IsReading)
        {
            double[] position = new double[run.Space.Stride];
            IEnumerable<double[]> open = run.Trials.Batches.SelectMany(batch => Enumerable.Range(0, batch.Count)
                .Where(row => batch.States[row] != TrialState.Dropped).Select(row => batch.Variables(row).ToArray()));
            IEnumerable<double[]> logged = run.Log.InOrder().Select(row => row.Values.ToArray());
            foreach (double[] point in run.Known.Rows.Concat(logged).Concat(open))
            {
                run.Space.Encode(point, position);
                run.Seen.Add(position, point);
            }
        }
    }

    private static void MakeStartingPoints(Run run, Batch batch)
    {
        (batch.HoldsStartingPoints, batch.StartingPointsFollow) = (true, run.Starts.Remaining > 0);
        for (int row = 0; row < batch.Count; row++)
        {
            run.Space.Encode(batch.Variables(row), batch.Position(row));
            if (batch.States[row] != TrialState.Dropped)
            {
                run.Seen.Add(batch.Position(row), batch.Variables(row));
            }
        }
    }
}
