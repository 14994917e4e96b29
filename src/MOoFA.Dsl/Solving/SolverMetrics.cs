using System.Diagnostics.Metrics;
using MOoFA.Engine;

namespace MOoFA.Solving;

/// <summary>
/// Publishes one solver's counts, tagged with its problem. With no listener, that costs three flag tests.
/// </summary>
internal sealed class SolverMetrics
{
    public const string MeterName = "MOoFA.Dsl";

    private static readonly Meter Meter = new(MeterName);
    private static readonly Counter<long> Evaluations =
        Meter.CreateCounter<long>("moofa.evaluations", "{evaluation}", "Evaluations made.");
    private static readonly Counter<long> Failures =
        Meter.CreateCounter<long>("moofa.evaluations.failed", "{evaluation}", "Evaluations that failed.");
    private static readonly Counter<long> Iterations =
        Meter.CreateCounter<long>("moofa.iterations", "{iteration}", "Iterations completed.");

    // Copies, because optimised code that is compiled before a class is initialised checks it at every use.
    private readonly Counter<long> _evaluations = Evaluations;
    private readonly Counter<long> _failures = Failures;
    private readonly Counter<long> _iterations = Iterations;
    private (long Evaluations, long Failures, long Iterations) _published;

    /// <summary>Takes a run's counts as already published, as after a reset or a load.</summary>
    public void StartAt(Run run) => _published = (run.Evaluations, run.FailedEvaluations, run.Iterations);

    public void Publish(Run run)
    {
        if (_evaluations.Enabled || _failures.Enabled || _iterations.Enabled)
        {
            Add(_evaluations, run.Evaluations - _published.Evaluations, run);
            Add(_failures, run.FailedEvaluations - _published.Failures, run);
            Add(_iterations, run.Iterations - _published.Iterations, run);
        }

        StartAt(run);
    }

    private static void Add(Counter<long> counter, long increase, Run run)
    {
        if (increase > 0)
        {
            counter.Add(increase, new KeyValuePair<string, object?>("moofa.problem", run.Definition.Name));
        }
    }
}
