using System.Diagnostics.Metrics;

namespace MOoFA.Tests.Embedding;

// A listener hears every solver in the process, so no other test may run beside this one.
[Collection(nameof(MetricsTests))]
[CollectionDefinition(nameof(MetricsTests), DisableParallelization = true)]
public class MetricsTests
{
    [Theory, EveryAlgorithm]
    public void Counters_add_up_to_the_result_across_a_save_and_a_load(Algorithm algorithm)
    {
        var totals = new Dictionary<string, long>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, self) =>
        {
            if (instrument.Meter.Name == "MOoFA.Dsl")
            {
                self.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>((instrument, increase, tags, _) =>
        {
            string key = $"{instrument.Name} {tags[0].Key}={tags[0].Value}";
            totals[key] = totals.GetValueOrDefault(key) + increase;
        });
        listener.Start();

        var scenario = new Scenario(nameof(Tank), algorithm);
        SolverResult result = scenario.CreateSolver().Loaded(scenario.CreateSolver().After(101).ToBytes()).Solve();
        Assert.Equal(
            new Dictionary<string, long>
            {
                ["moofa.evaluations moofa.problem=Tank"] = result.Evaluations,
                ["moofa.evaluations.failed moofa.problem=Tank"] = result.FailedEvaluations,
                ["moofa.iterations moofa.problem=Tank"] = result.Iterations,
            },
            totals);
    }
}
