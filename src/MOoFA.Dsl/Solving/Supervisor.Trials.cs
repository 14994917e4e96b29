using MOoFA.Engine;

namespace MOoFA.Solving;

internal sealed partial class Supervisor
{
    public bool IsContinuous => _options.Scheduling == Scheduling.Continuous;

    private bool MayOpen => Fault is null && Run.Iterations < _untilIteration;

    /// <summary>Makes sure that trials are out, unless the run or the step is over.</summary>
    public bool Open() => MayOpen && Run.Open() && SurvivesGuards();

    public bool TryTake(out Ticket ticket)
    {
        do
        {
            if (IsContinuous)
            {
                Commit();
            }

            if (MayStart && Run.Trials.TryHandOut(out ticket))
            {
                return true;
            }
        }
        while (IsContinuous && MayStart && MayOpen && Run.OpenMore() && SurvivesGuards());

        ticket = default;
        return false;
    }

    /// <summary>
    /// Commits what is answered. Batches go only all together, so that no timing changes their order.
    /// </summary>
    public void Commit()
    {
        if (IsContinuous || Run.Trials.Waiting == 0)
        {
            Run.Commit();
            _metrics.Publish(Run);
        }
    }

    /// <summary>A trial that stops the run stays waiting, so that resuming retries it.</summary>
    public bool Fail(Ticket ticket, TimeSpan duration, Exception exception)
    {
        ticket.Batch.ClearOutputs(ticket.Row);
        if (exception is OperationCanceledException && (_cancellation.IsCancellationRequested || _stop.IsCancelled))
        {
            return true;
        }

        if (_options.OnException == ExceptionPolicy.CountAsFailure)
        {
            CountFailure(ticket, duration, exception);
            return true;
        }

        // The earliest trial wins, so that threads blame the same point as one thread does.
        if (Fault is null || ticket.Id < Fault.Id)
        {
            Fault = new Fault(exception, ticket.Variables.ToArray(), ticket.Id);
        }

        _stop.Cancel();
        return false;
    }

    public bool FailIfLate(Ticket ticket, TimeSpan duration)
    {
        if (!(duration > _options.EvaluationTimeout))
        {
            return false;
        }

        ticket.Batch.ClearOutputs(ticket.Row);
        CountFailure(ticket, duration, new TimeoutException(FormattableString.Invariant(
            $"The evaluation timed out: EvaluationTimeout is {_options.EvaluationTimeout.Value.TotalSeconds} s.")));
        return true;
    }

    public void Abort(Exception exception) => Fault = new Fault(exception);

    private void CountFailure(Ticket ticket, TimeSpan duration, Exception exception)
    {
        CountedException = exception;
        Run.Evidence.NoteThrown(exception);
        Run.RecordFailure(ticket, duration, Run.Log.IsKept ? $"{exception.GetType().Name}: {exception.Message}" : null);
    }

    /// <summary>Applies the exception policy to the guards that threw, and returns whether the run goes on.</summary>
    private bool SurvivesGuards()
    {
        foreach ((Ticket ticket, Exception exception) in Run.Screen.Thrown)
        {
            Fail(ticket, TimeSpan.Zero, exception);
        }

        Run.Screen.Thrown.Clear();
        return Fault is null;
    }
}
