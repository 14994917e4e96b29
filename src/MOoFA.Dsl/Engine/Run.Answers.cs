using MOoFA.Searching;

namespace MOoFA.Engine;

internal sealed partial class Run
{
    /// <summary>
    /// Counts an evaluation whose outputs are in its batch. It failed unless they are all finite or break a constraint.
    /// </summary>
    public void Record(Ticket ticket, TimeSpan duration)
    {
        ReadOnlySpan<double> outputs = ticket.Outputs;
        if (Feasibility.CanJudge(outputs))
        {
            Count(ticket, TrialState.Evaluated, duration, null);
            return;
        }

        Failures.Blame(outputs);
        RecordFailure(ticket, duration, Log.IsKept ? UndefinedOutputs.Name(Definition, outputs) : null);
    }

    /// <summary>Counts an evaluation that was made elsewhere.</summary>
    public void Record(
        Ticket ticket, TimeSpan duration, ReadOnlySpan<double> objectives, ReadOnlySpan<double> constraints)
    {
        objectives.CopyTo(ticket.Outputs);
        constraints.CopyTo(ticket.Outputs[objectives.Length..]);
        Record(ticket, duration);
    }

    /// <summary>Counts an evaluation that gave no outputs.</summary>
    public void RecordFailure(Ticket ticket, TimeSpan duration, string? cause)
    {
        Count(ticket, TrialState.Failed, duration, cause);
        FailedEvaluations++;
    }

    /// <summary>Takes back a waiting trial that the budget cannot pay for.</summary>
    public void Withdraw(Ticket ticket)
    {
        (Batch batch, int row) = ticket;
        if (batch.Measurements[row] == 0 && !batch.HoldsConfirmation)
        {
            Seen.Forget(batch.Position(row));
        }

        Answer(ticket, TrialState.Dropped);
    }

    /// <summary>Hands each fully answered batch to the search.</summary>
    public void Commit()
    {
        List<Batch> batches = Trials.Batches;
        for (int i = 0; i < batches.Count; i++)
        {
            Batch batch = batches[i];
            if (batch is { Count: > 0, Waiting: 0 } && TryCommit(batch) && batch != Batch)
            {
                i--;
            }
        }

        CheckStopRules();
    }

    private void Count(Ticket ticket, TrialState state, TimeSpan duration, string? cause)
    {
        if (Log.IsKept)
        {
            EvaluationStatus status = state == TrialState.Failed ? EvaluationStatus.Failed
                : Feasibility.ViolationOf(ticket.Outputs) > 0 ? EvaluationStatus.Infeasible
                : EvaluationStatus.Feasible;
            Log.Add(ticket.Id, ticket.Batch.Table.Row(ticket.Row), status, duration, cause);
        }

        Answer(ticket, state);
        Budget.Evaluations++;
    }

    private void Answer(Ticket ticket, TrialState state)
    {
        ticket.Batch.States[ticket.Row] = state;
        ticket.Batch.Waiting--;
        if (Repeats is not null)
        {
            Repeats.Average(ticket);
        }
    }

    /// <summary>Closes an answered batch, unless some of its points are to be measured again first.</summary>
    private bool TryCommit(Batch batch)
    {
        if (!batch.HoldsConfirmation && Repeats is not null && Repeats.Race(batch, Affordable))
        {
            Trials.Number(batch);
            return false;
        }

        bool endedIteration = Deliver(batch);
        Trials.Close(batch);
        Commits++;
        if (endedIteration)
        {
            Budget.Iterations += Iterations < int.MaxValue ? 1 : 0;
            Convergence.Observe(Evaluations, Feasibility.LeastViolation);
            Evidence.Fronts.Observe(Archive, Budget, Settings.Options);
        }

        if (Evaluations >= History.NextAt)
        {
            History.Record(Evaluations, Search);
        }

        return true;
    }

    /// <summary>Gives a batch to whoever proposed it, and returns whether that ended an iteration.</summary>
    private bool Deliver(Batch batch)
    {
        if (batch.HoldsConfirmation)
        {
            if (batch.States[0] == TrialState.Evaluated)
            {
                Repeats!.Contenders.Confirm(batch.Variables(0), batch.Outputs(0), Feasibility);
            }

            return false;
        }

        Score(batch);
        batch.StartingPointsFollow = Starts.Remaining > 0;
        if (batch == Batch)
        {
            return Search.Accept(batch);
        }

        ((IContinuousSearch)Search).AcceptExtra(batch);
        return false;
    }

    private void Score(Batch batch)
    {
        bool constrained = Definition.ConstraintCount > 0;
        if (constrained)
        {
            Feasibility.LearnScales(batch);
        }

        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] != TrialState.Evaluated)
            {
                batch.Violations[row] = double.PositiveInfinity;
                batch.Key(row).Clear();
                continue;
            }

            Definition.KeyOf(batch.Table.Row(row), batch.Key(row));
            batch.Violations[row] = 0;
            if (constrained)
            {
                batch.Violations[row] = Feasibility.ViolationOf(batch.Outputs(row));
                Feasibility.Consider(batch.Violations[row], batch.Table.Row(row));
            }
        }

        Evidence.Observe(batch);
        Repeats?.Enrol(batch);
    }
}
