using System.Diagnostics;
using MOoFA.Engine;
using static System.FormattableString;

namespace MOoFA.Evaluation;

/// <summary>
/// Sees whether batches leave workers idle: by being too small, or by waiting for their slowest members.
/// </summary>
internal sealed class Workload
{
    private const double LeastFilledShare = 0.75;
    private const double LeastBusyShare = 0.6;

    // Quicker evaluations leave threads idle under any scheduling.
    private const double SlowSeconds = 0.01;

    private int _workers;
    private long _countedId;
    private long _points;
    private long _places;
    private long _batches;
    private long _answers;
    private long _begunAt;
    private double _busySeconds;
    private double _offeredSeconds;

    public void Clear() => (_points, _places, _batches, _answers, _busySeconds, _offeredSeconds) = (0, 0, 0, 0, 0, 0);

    /// <summary>Starts work on the trials that wait, with that many workers; 0 if that is not known.</summary>
    public void Begin(Run run, int workers)
    {
        (_workers, _begunAt) = (workers, Stopwatch.GetTimestamp());
        if (workers > 1 && _countedId != run.Trials.NextId)
        {
            int points = run.Trials.Waiting;
            (_countedId, _points, _batches) = (run.Trials.NextId, _points + points, _batches + 1);
            _places += (points + workers - 1) / workers * workers;
        }
    }

    public void Add(TimeSpan duration) =>
        (_answers, _busySeconds) = (_answers + 1, _busySeconds + duration.TotalSeconds);

    public void End() => _offeredSeconds += _workers * Stopwatch.GetElapsedTime(_begunAt).TotalSeconds;

    /// <summary>
    /// Says why workers were idle and what would help; null if they were not, or the user chose the batches.
    /// </summary>
    public string? Describe(SolverOptions options, bool canSchedule)
    {
        if (_batches == 0 || options.Scheduling != Scheduling.Batches || options.PopulationSize is not null)
        {
            return null;
        }

        const string Advice = "Set Scheduling = Scheduling.Continuous";
        if (_points < LeastFilledShare * _places)
        {
            double size = (double)_points / _batches;
            return Invariant($"Batches of about {size:F0} left some of the {_workers} workers idle. ")
                + (canSchedule
                    ? $"{Advice}, or PopulationSize to a multiple of Parallelism."
                    : $"Algorithm.{options.Algorithm} makes one move at a time.");
        }

        return canSchedule && _busySeconds > SlowSeconds * _answers && _busySeconds < LeastBusyShare * _offeredSeconds
            ? Invariant($"The {_workers} workers were busy {100 * _busySeconds / _offeredSeconds:F0}% of the time, ")
                + $"as each batch waited for its slowest member. {Advice}."
            : null;
    }
}
