using MOoFA.Engine;

namespace MOoFA.Checkpoints;

/// <summary>The open batch as the user knows it: ids, variables, and the answers so far.</summary>
internal static class TrialSection
{
    public static void Save(StateWriter writer, Batch batch)
    {
        writer.Write(batch.FirstId);
        writer.Write(batch.Count);
        for (int row = 0; row < batch.Count; row++)
        {
            writer.Write((int)batch.States[row]);
            writer.Write<double>(batch.Variables(row));
            writer.Write<double>(batch.States[row] == TrialState.Evaluated ? batch.Outputs(row) : []);
        }
    }

    public static void Restore(StateReader reader, Run run)
    {
        Batch batch = run.Batch;
        batch.FirstId = reader.ReadCounter();
        StateReader.Expect(batch.FirstId >= 1);
        batch.Count = reader.ReadInt(0, batch.Capacity);
        for (int row = 0; row < batch.Count; row++)
        {
            batch.States[row] = (TrialState)reader.ReadInt(0, (int)TrialState.Dropped);
            batch.Waiting += batch.States[row] == TrialState.Waiting ? 1 : 0;
            reader.ReadPoint(batch.Variables(row), run.Space);
            batch.ClearOutputs(row);
            reader.ReadFinite(batch.States[row] == TrialState.Evaluated ? batch.Outputs(row) : []);
        }
    }

    /// <summary>
    /// Withdraws the trials that a smaller budget cannot pay for, and closes a batch that awaits nothing.
    /// </summary>
    public static void DropPastBudget(Run run)
    {
        Batch batch = run.Batch;
        long? affordable = run.Settings.MaxEvaluations - run.Evaluations;
        for (int row = batch.Count - 1; row >= 0 && batch.Waiting > affordable; row--)
        {
            if (batch.States[row] == TrialState.Waiting)
            {
                batch.States[row] = TrialState.Dropped;
                batch.Waiting--;
                run.Seen.Forget(batch.Position(row));
            }
        }

        if (batch.Count > 0 && batch.Waiting == 0)
        {
            run.Commit();
        }
    }
}
