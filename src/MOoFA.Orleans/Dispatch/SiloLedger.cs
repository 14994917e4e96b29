using Microsoft.Extensions.Logging;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Keeps the silos' reports, and logs what a user should hear of even when the run goes on.</summary>
internal sealed partial class SiloLedger(ILogger logger)
{
    private readonly Lock _gate = new();
    private readonly SortedDictionary<SiloAddress, SiloReport> _reports = [];
    private readonly HashSet<string> _acceptedProblems = [];

    public SiloReport[] Snapshot()
    {
        lock (_gate)
        {
            return [.. _reports.Values];
        }
    }

    public bool HasRun(string problem)
    {
        lock (_gate)
        {
            return _acceptedProblems.Contains(problem);
        }
    }

    public void Accepted(SiloAddress silo, string problem, int slots)
    {
        lock (_gate)
        {
            _acceptedProblems.Add(problem);
            Update(silo, report => report with { Slots = slots, Refusal = null });
        }
    }

    public void Refused(SiloAddress silo, string refusal)
    {
        if (Update(silo, report => report with { Refusal = refusal }).Refusal != refusal)
        {
            LogRefused(logger, silo, refusal);
        }
    }

    public void SentProblem(SiloAddress silo) =>
        Update(silo, report => report with { ProblemsSent = report.ProblemsSent + 1 });

    public void Evaluated(SiloAddress silo, bool wasChecked) => Update(silo, report => report with
    {
        Evaluations = report.Evaluations + 1,
        CheckedPoints = report.CheckedPoints + (wasChecked ? 1 : 0),
    });

    public void Lost(SiloAddress silo)
    {
        Update(silo, report => report with { LostPoints = report.LostPoints + 1 });
        LogLost(logger, silo);
    }

    /// <summary>Returns the report as it was before.</summary>
    private SiloReport Update(SiloAddress silo, Func<SiloReport, SiloReport> change)
    {
        lock (_gate)
        {
            SiloReport before = _reports.GetValueOrDefault(silo) ?? new SiloReport(silo);
            _reports[silo] = change(before);
            return before;
        }
    }

    [LoggerMessage(LogLevel.Warning, "Silo {Silo} gets no work: {Refusal}.")]
    private static partial void LogRefused(ILogger logger, SiloAddress silo, string refusal);

    [LoggerMessage(LogLevel.Warning, "A point was lost with silo {Silo}.")]
    private static partial void LogLost(ILogger logger, SiloAddress silo);
}
