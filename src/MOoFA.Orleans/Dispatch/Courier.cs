using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Takes one point to one silo, and brings back either its answer or the point.</summary>
internal sealed class Courier(Point point, SiloLink link, SiloLine line, Dispatcher dispatcher)
{
    private readonly Job _job = dispatcher.Job;
    private readonly SiloAudit _audit = dispatcher.Job.AuditOf(link.Silo);

    public async Task RunAsync(CancellationToken cut)
    {
        using var source = CancellationTokenSource.CreateLinkedTokenSource(cut, point.Call.Over);
        CancellationToken stop = source.Token;
        try
        {
            point.Call.NoteUseOf(link.Silo);
            Outcome outcome = await EvaluateAsync(point.Call.Id, stop);
            Settle(outcome, await _audit.JudgeAsync(point, outcome, () => RepeatAsync(stop), stop));
        }
        catch (OperationCanceledException) when (stop.IsCancellationRequested)
        {
            GiveBack();
        }
    }

    private async Task<Outcome> EvaluateAsync(Guid batch, CancellationToken stop)
    {
        while (true)
        {
            Outcome outcome = await line.CallAsync(
                grain => grain.Evaluate(link.Session, batch, point.Index, point.Variables, point.Call.Timeout), stop);
            if (outcome.Kind == OutcomeKind.Dropped && !point.Call.Over.IsCancellationRequested)
            {
                link.Cut();
            }

            stop.ThrowIfCancellationRequested();
            link.NoteAnswer(outcome.HeldSlots);
            if (outcome.Kind is not (OutcomeKind.Running or OutcomeKind.Dropped))
            {
                return outcome;
            }
        }
    }

    private async Task<Outcome> RepeatAsync(CancellationToken stop)
    {
        var batch = Guid.NewGuid();
        try
        {
            return await EvaluateAsync(batch, stop);
        }
        finally
        {
            _ = _job.EndBatchAsync(link.Silo, batch);
        }
    }

    private void Settle(Outcome outcome, Verdict verdict)
    {
        if (verdict is Verdict.Unchecked or Verdict.Agrees)
        {
            point.Call.Answer(point.Index, outcome, () => _job.Ledger.Evaluated(link.Silo, verdict == Verdict.Agrees));
            return;
        }

        if (verdict == Verdict.DiffersTooLate)
        {
            dispatcher.Abort(new ClusterException(
                ClusterFault.Refused,
                $"Silo {link.Silo.Endpoint} was refused: {_audit.Refusal}. Earlier answers of it were counted "
                + "unchecked, so the result so far and the checkpoint may be wrong."));
        }

        link.Refuse(_audit.Refusal!);
        GiveBack();
    }

    private void GiveBack()
    {
        if (point.Call.Over.IsCancellationRequested)
        {
            return;
        }

        if (link.Refusal is null)
        {
            _job.Ledger.Lost(link.Silo);
            point.Losses++;
        }

        if (point.Losses < _job.Options.MaxAttempts)
        {
            dispatcher.Return(point);
            return;
        }

        // Counting it as a failed evaluation would make the front depend on which machines died.
        point.Call.Abort(new ClusterException(
            ClusterFault.TooManyAttempts,
            $"A point was lost with its silo on each of {point.Losses} attempts (MaxAttempts), "
            + $"last on {link.Silo.Endpoint}. Evaluating it may be what ends the process: {point}."));
    }
}
