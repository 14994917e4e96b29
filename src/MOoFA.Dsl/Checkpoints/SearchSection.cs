using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Checkpoints;

/// <summary>The end of a checkpoint: what only makes a resumed run take the same course, and can be done without.</summary>
internal static class SearchSection
{
    /// <summary>Raise this when anything that <see cref="Save"/> writes changes its layout or its meaning.</summary>
    public const int Revision = 1;

    public static void Save(StateWriter writer, Run run)
    {
        run.Archive.SaveProgress(writer);
        writer.Write(run.Batch.HoldsStartingPoints ? 1 : 0);
        for (int row = 0; row < run.Batch.Count; row++)
        {
            writer.Write<double>(run.Batch.Position(row));
        }

        run.Convergence.Save(writer);
        run.Seen.SaveRecent(writer);
        run.Random.Save(writer);
        run.Search.Save(writer);
    }

    public static void Restore(StateReader reader, Run run)
    {
        run.Archive.RestoreProgress(reader);
        run.Batch.HoldsStartingPoints = reader.ReadInt(0, 1) == 1;
        for (int row = 0; row < run.Batch.Count; row++)
        {
            reader.ReadPosition(run.Batch.Position(row));
        }

        run.Convergence.Restore(reader);
        run.Seen.RestoreRecent(reader);
        run.Random.Restore(reader);
        run.Search.Restore(reader);
    }

    /// <summary>Starts a new search from the front, as from starting points that need no evaluating.</summary>
    public static void Rebuild(Run run)
    {
        run.Archive.Thin();
        run.Random.Reseed((long)RandomSource.Mix((ulong)run.Seed + 1) ^ run.Evaluations);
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
        batch.HoldsStartingPoints = true;
        for (int row = 0; row < batch.Count; row++)
        {
            run.Space.Encode(batch.Variables(row), batch.Position(row));
        }
    }
}
