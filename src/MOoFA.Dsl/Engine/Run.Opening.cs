using MOoFA.Searching;

namespace MOoFA.Engine;

internal sealed partial class Run
{
    private bool IsConfirmationDue =>
        Repeats is not null && Starts.Remaining == 0 && (Seen.IsExhausted || Repeats.IsConfirmationDue(Affordable))
            && Repeats.CanConfirm;

    /// <summary>Makes sure that trials are out, unless the run has stopped.</summary>
    public bool Open()
    {
        if (!Trials.IsEmpty || StopReason != StopReason.None)
        {
            return !Trials.IsEmpty;
        }

        if (!IsConfirmationDue)
        {
            return Fill(Batch);
        }

        for (long left = Math.Min(Repeats!.RoundSize, Affordable); left > 0 && Repeats.CanConfirm; left--)
        {
            OpenConfirmation();
        }

        return true;
    }

    /// <summary>Opens more trials beside those that are out, if the budget and the search allow it.</summary>
    public bool OpenMore()
    {
        if (Affordable <= 0 || Verdict != StopReason.None)
        {
            return false;
        }

        return IsConfirmationDue ? OpenConfirmation()
            : Batch.Count == 0 ? Fill(Batch)
            : Search is IContinuousSearch && Fill(Trials.AddExtra());
    }

    private bool OpenConfirmation()
    {
        Batch batch = Trials.AddExtra();
        batch.HoldsConfirmation = true;
        Await(batch, Repeats!.ProposeConfirmation(batch));
        return true;
    }

    private bool Fill(Batch batch)
    {
        batch.Table.Invalidate();
        int limit = (int)Math.Min(batch.Capacity, Affordable);
        int count = Starts.Remaining > 0 ? TakeStartingPoints(batch, limit) : 0;
        batch.HoldsStartingPoints = count > 0;
        Await(batch, count > 0 ? count : TakeProposals(batch, limit));
        if (batch.Count == 0)
        {
            // The last starting points all repeated earlier ones, and the search must hear that none follow.
            TryCommit(batch);
        }
        else if (Guards.Problem is not null)
        {
            Screen.Screen(batch, Feasibility);
            RefusedBatches += batch.Waiting == 0 ? 1 : 0;
        }

        return true;
    }

    private void Await(Batch batch, int count)
    {
        batch.Count = batch.Waiting = count;
        Trials.Number(batch);
        for (int row = 0; row < count; row++)
        {
            batch.States[row] = TrialState.Waiting;
            batch.ClearOutputs(row);
        }
    }

    private int TakeStartingPoints(Batch batch, int limit)
    {
        int count = 0;
        while (count < limit && Starts.Remaining > 0)
        {
            ReadOnlySpan<double> point = Starts.Take();
            point.CopyTo(batch.Variables(count));
            Space.Encode(point, batch.Position(count));
            count += Seen.Add(batch.Position(count), point) ? 1 : 0;
        }

        return count;
    }

    private int TakeProposals(Batch batch, int limit)
    {
        int count = 1;
        if (batch == Batch)
        {
            count = Search.Propose(batch, limit);
        }
        else
        {
            ((IContinuousSearch)Search).ProposeExtra(batch.Position(0));
        }

        bool redraws = Guards.Problem is not null && Evaluations + RefusedBatches + Known.Rows.Count == 0;
        for (int row = 0; redraws && row < count; row++)
        {
            Screen.Redraw(batch, row);
        }

        return Seen.DecodeNew(Random, batch.Positions(count), batch.Table);
    }

    /// <summary>Gives the known designs to the search, as starting points that need no evaluating.</summary>
    private void LearnKnown()
    {
        List<(double[] Row, int Measurements)> known = Known.Merge(Definition, Guards, Feasibility);
        Batch batch = Batch;
        for (int next = 0; next < known.Count; batch.Close())
        {
            for (; batch.Count < batch.Capacity && next < known.Count; batch.Count++)
            {
                int row = batch.Count;
                (double[] values, batch.Measurements[row]) = known[next++];
                values.CopyTo(batch.Table.Row(row));
                batch.States[row] = batch.Measurements[row] > 0 ? TrialState.Evaluated : TrialState.Failed;
                Space.Encode(batch.Variables(row), batch.Position(row));
                Seen.Add(batch.Position(row), values);
                if (Guards.Problem is not null)
                {
                    Screen.Remember(batch.Variables(row));
                }
            }

            (batch.HoldsStartingPoints, batch.StartingPointsFollow) =
                (true, next < known.Count || Starts.Remaining > 0);
            Score(batch);
            Search.Accept(batch);
        }

        CheckStopRules();
    }
}
