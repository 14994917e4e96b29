using MOoFA.Engine;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>The open batch as the user knows it: ids, variables, and the answers so far.</summary>
internal static class TrialSection
{
    public static void Persist(StateChannel state, Run run)
    {
        Batch batch = run.Batch;
        batch.FirstId = state.Counter(batch.FirstId);
        state.Expect(batch.FirstId >= 1);
        batch.Count = state.Int(batch.Count, 0, batch.Capacity);
        for (int row = 0; row < batch.Count; row++)
        {
            batch.States[row] = (TrialState)state.Int((int)batch.States[row], 0, (int)TrialState.Dropped);
            state.Point(batch.Variables(row), run.Space);
            if (state.IsReading)
            {
                batch.Waiting += batch.States[row] == TrialState.Waiting ? 1 : 0;
                batch.ClearOutputs(row);
            }

            if (batch.States[row] == TrialState.Evaluated)
            {
                state.Raw(batch.Outputs(row));
                state.Expect(run.Feasibility.CanJudge(batch.Outputs(row)));
            }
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
