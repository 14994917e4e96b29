using MOoFA.Engine;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Checkpoints;

/// <summary>The open trials as the user knows them: ids, variables, and the answers so far.</summary>
internal static class TrialSection
{
    /// <summary>Carries the search's own batch.</summary>
    public static void Persist(StateChannel state, Run run)
    {
        Batch batch = run.Batch;
        batch.FirstId = batch.Count > 0 ? batch.FirstId : run.Trials.NextId;
        PersistBatch(state, run, batch);
        if (state.IsReading)
        {
            run.Trials.NextId = batch.FirstId + batch.Count;
        }
    }

    /// <summary>Carries the other trials, and the measurements of a noisy problem.</summary>
    public static void PersistExtras(StateChannel state, Run run)
    {
        OpenTrials trials = run.Trials;
        trials.NextId = state.Counter(trials.NextId);
        state.Expect(trials.NextId >= run.Batch.FirstId + run.Batch.Count);
        for (int i = 1, count = state.Int(trials.Batches.Count - 1, 0, int.MaxValue); i <= count; i++)
        {
            Batch extra = state.IsReading ? trials.AddExtra() : trials.Batches[i];
            extra.HoldsConfirmation = state.Flag(extra.HoldsConfirmation);
            PersistBatch(state, run, extra);
            state.Expect(extra.Count == 1 && extra.FirstId < trials.NextId);
            state.Expect(extra.HoldsConfirmation ? run.Repeats is not null : run.Search is IContinuousSearch);
        }

        if (run.Repeats is not null)
        {
            run.Repeats.Persist(state);
            trials.Batches.ForEach(batch => PersistRace(state, run, batch));
        }
    }

    /// <summary>Withdraws the trials that a smaller budget cannot pay for, and closes what awaits nothing.</summary>
    public static void DropPastBudget(Run run)
    {
        foreach (Batch batch in Enumerable.Reverse(run.Trials.Batches))
        {
            for (int row = batch.Count - 1; row >= 0 && run.Affordable < 0; row--)
            {
                if (batch.States[row] == TrialState.Waiting)
                {
                    run.Withdraw(new Ticket(batch, row));
                }
            }
        }

        if (run.Trials.Waiting == 0 || run.Settings.Options.Scheduling == Scheduling.Continuous)
        {
            run.Commit();
        }
    }

    private static void PersistBatch(StateChannel state, Run run, Batch batch)
    {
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
                batch.HandedOut = 0;
                batch.ClearOutputs(row);
            }

            if (batch.States[row] == TrialState.Evaluated)
            {
                PersistOutputs(state, run, batch.Outputs(row));
            }
        }
    }

    private static void PersistRace(StateChannel state, Run run, Batch batch)
    {
        batch.RacedRounds = state.Int(batch.RacedRounds, 0, int.MaxValue);
        for (int row = 0; row < batch.Count; row++)
        {
            batch.Measurements[row] = state.Int(batch.Measurements[row], 0, ushort.MaxValue);
            if (batch.Measurements[row] > 0 && batch.States[row] == TrialState.Waiting)
            {
                PersistOutputs(state, run, batch.EarlierMeans(row));
            }
        }
    }

    private static void PersistOutputs(StateChannel state, Run run, Span<double> outputs)
    {
        state.Raw(outputs);
        state.Expect(run.Feasibility.CanJudge(outputs));
    }
}
