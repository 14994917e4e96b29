using MOoFA.Engine;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>The end of a checkpoint: what only makes a resumed run take the same course, and can be done without.</summary>
internal static class SearchSection
{
    /// <summary>Raise this when anything that <see cref="Persist"/> carries changes its layout or its meaning.</summary>
    public const int Revision = 2;

    public static void Persist(StateChannel state, Run run)
    {
        run.Archive.PersistProgress(state);
        run.Batch.HoldsStartingPoints = state.Flag(run.Batch.HoldsStartingPoints);
        run.Batch.StartingPointsFollow = run.Starts.Remaining > 0;
        for (int row = 0; row < run.Batch.Count; row++)
        {
            state.Position(run.Batch.Position(row));
        }

        run.Convergence.Persist(state);
        run.Failures.Persist(state);
        run.Evidence.Persist(state, run.Space);
        run.Seen.PersistRecent(state);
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
        MakeStartingPoints(run, run.Batch);
        if (known.Count > 0)
        {
            run.Search.Accept(known);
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
