using System.Diagnostics;
using MOoFA.Engine;

namespace MOoFA.Evaluation;

/// <summary>How one call of a synchronous problem went.</summary>
internal readonly record struct Outcome(Ticket Ticket, TimeSpan Duration, Exception? Exception)
{
    /// <summary>Tells the run, and returns whether it goes on.</summary>
    public bool ReportTo(ISupervisor supervisor)
    {
        if (supervisor.FailIfLate(Ticket, Duration))
        {
            return true;
        }

        if (Exception is not null)
        {
            return supervisor.Fail(Ticket, Duration, Exception);
        }

        supervisor.Run.Record(Ticket, Duration);
        return true;
    }
}

/// <summary>
/// Calls a synchronous problem, from any thread. For a struct the runtime compiles this anew, with the problem's code
/// inlined.
/// </summary>
internal sealed class ProblemCaller<TProblem>(TimeSpan? timeout)
    where TProblem : IProblem
{
    private static readonly bool MayTakeToken =
        !typeof(TProblem).IsValueType || typeof(ICancellableProblem).IsAssignableFrom(typeof(TProblem));

    private TProblem _problem = default!;
    private ICancellableProblem? _cancellable;
    private CancellationToken _stop;
    private int _objectives;

    public void SetProblem(TProblem problem) =>
        (_problem, _cancellable) = (problem, MayTakeToken ? problem as ICancellableProblem : null);

    public void Prepare(ISupervisor supervisor)
    {
        _objectives = supervisor.Run.Definition.ObjectiveCount;
        _stop = _cancellable is null ? default : supervisor.StopToken;
    }

    public Outcome CallTimed(Ticket ticket)
    {
        long start = Stopwatch.GetTimestamp();
        Exception? exception = Call(ticket);
        return new Outcome(ticket, Stopwatch.GetElapsedTime(start), exception);
    }

    /// <summary>Writes one trial's outputs, and returns what the problem threw, if anything.</summary>
    public Exception? Call(Ticket ticket)
    {
        Span<double> outputs = ticket.Outputs;
        try
        {
            if (_cancellable is null)
            {
                _problem.Evaluate(ticket.Variables, outputs[.._objectives], outputs[_objectives..]);
            }
            else
            {
                CallWithToken(_cancellable, ticket);
            }

            return null;
        }
        catch (Exception exception)
        {
            return exception;
        }
    }

    private void CallWithToken(ICancellableProblem problem, Ticket ticket)
    {
        Deadline? limit = timeout is null ? null : new Deadline();
        try
        {
            CancellationToken token = limit?.Begin(timeout!.Value, _stop) ?? _stop;
            problem.Evaluate(ticket.Variables, ticket.Outputs[.._objectives], ticket.Outputs[_objectives..], token);
        }
        finally
        {
            limit?.End();
        }
    }
}
