using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using MOoFA.Orleans.Dispatch;
using MOoFA.Orleans.Matching;

namespace MOoFA.Orleans;

/// <summary>
/// Evaluates a solver's points on the silos of an Orleans cluster: set it as <see cref="SolverOptions.Evaluator"/>.
/// Any number of solvers may share one.
/// </summary>
public sealed class ClusterEvaluator : IBatchEvaluator
{
    private readonly ClusterView _cluster;
    private readonly ClusterEvaluatorOptions _options;
    private readonly SiloLedger _ledger;
    private readonly JobTable _jobs;

    /// <summary>Creates an evaluator. It makes no call until it has points to evaluate.</summary>
    /// <param name="client">A connected client, which the caller still owns.</param>
    /// <param name="options">How to treat faults.</param>
    public ClusterEvaluator(IClusterClient client, ClusterEvaluatorOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(client);
        _cluster = new ClusterView(client);
        _options = options ?? new ClusterEvaluatorOptions();
        _ledger = new SiloLedger(
            client.ServiceProvider.GetService<ILogger<ClusterEvaluator>>() ?? NullLogger<ClusterEvaluator>.Instance);
        _jobs = new JobTable(_cluster, _ledger, _options);
    }

    /// <summary>What each silo that this evaluator has met has done for it so far, in order of address.</summary>
    public IReadOnlyList<SiloReport> Silos => _ledger.Snapshot();

    /// <summary>
    /// Counts the slots of the silos on which a problem is registered, to size
    /// <see cref="SolverOptions.PopulationSize"/>.
    /// </summary>
    /// <typeparam name="TProblem">The problem's type, such as <c>Can.Problem</c>.</typeparam>
    /// <param name="cancellationToken">Stops the wait.</param>
    /// <exception cref="ClusterException">The cluster did not answer.</exception>
    public Task<int> CountSlotsAsync<TProblem>(CancellationToken cancellationToken = default)
        where TProblem : IProblem =>
        Task.Run(
            () => SlotCensus.CountAsync(_cluster, TypeNames.Of(typeof(TProblem)), _options, cancellationToken),
            cancellationToken);

    /// <inheritdoc/>
    /// <exception cref="ClusterException">The cluster is gone or refused the problem, or the context cannot travel.</exception>
    public Task EvaluateAsync(EvaluationBatch batch, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(batch);
        var call = new BatchCall(batch);

        // The caller may be blocking a UI thread or a grain's scheduler, so nothing here may continue on it.
        return Task.Run(() => _jobs.For(batch).EvaluateAsync(call, cancellationToken), cancellationToken);
    }
}
