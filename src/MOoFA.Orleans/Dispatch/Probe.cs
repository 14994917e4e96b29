using MOoFA.Orleans.Grains;
using MOoFA.Orleans.Matching;
using MOoFA.Orleans.Silos;

namespace MOoFA.Orleans.Dispatch;

/// <summary>
/// Evaluates a point that a silo has answered again in this process. That catches what no description shows: other
/// files, other static state, or a context that did not survive being copied.
/// </summary>
internal sealed class Probe
{
    private static readonly TimeSpan Quick = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan LeastPatience = TimeSpan.FromSeconds(5);

    // A probe that was asked for may be a whole simulation for each silo.
    private static readonly SemaphoreSlim Cores = new(Environment.ProcessorCount);

    private readonly LoadedProblem _problem;
    private readonly OutcomeComparison _comparison;
    private readonly bool _isAskedFor;
    private volatile bool _isOn;

    public Probe(IProblem problem, ProblemDefinition definition, ClusterEvaluatorOptions options)
    {
        _problem = new LoadedProblem(problem, definition);
        _comparison = new OutcomeComparison(definition);
        _isAskedFor = options.CompareValues == true;

        // What an async problem awaits may be paid for by the call, however quickly it answers.
        _isOn = _comparison.HasOutputsToCompare
            && (options.CompareValues ?? (!_problem.IsAsync && (options.CompareCode || problem is IContextProblem)));
    }

    public bool MayCheck(Outcome answer) =>
        _isOn && answer.Kind is OutcomeKind.Values or OutcomeKind.Threw && (_isAskedFor || answer.Duration <= Quick);

    /// <summary>Returns whether the answer could be judged, and how it differs if it does.</summary>
    public async Task<(bool IsJudged, string? Difference)> CheckAsync(
        double[] variables, Outcome answer, Func<Task<Outcome>> askAgain, CancellationToken cancellationToken)
    {
        Outcome own = await EvaluateAsync();
        if (!OutcomeComparison.IsSound(own))
        {
            return (false, null);
        }

        if (_comparison.Difference(own, answer) is not { } difference)
        {
            return (true, null);
        }

        // Noise that nobody declared, or a simulator that fails at random, also disagrees with itself.
        for (int repeats = answer.Duration <= Quick ? 6 : 1; repeats > 0; repeats--)
        {
            if (!_comparison.AreAlike(own, await EvaluateAsync()) || !_comparison.AreAlike(answer, await askAgain()))
            {
                _isOn = false;
                return (false, null);
            }
        }

        return (true, difference);

        Task<Outcome> EvaluateAsync() =>
            EvaluateHereAsync(variables, LeastPatience + (20 * answer.Duration), cancellationToken);
    }

    private async Task<Outcome> EvaluateHereAsync(double[] variables, TimeSpan patience, CancellationToken unwanted)
    {
        await Cores.WaitAsync(unwanted);
        try
        {
            using var pool = new SlotPool(1);
            Outcome outcome = await pool.RunAsync(_problem, variables, patience, unwanted);
            unwanted.ThrowIfCancellationRequested();
            if (outcome.Kind == OutcomeKind.TimedOut)
            {
                _isOn = false;
            }

            return outcome;
        }
        finally
        {
            Cores.Release();
        }
    }
}
