using System.Collections.Concurrent;

namespace MOoFA.Orleans.Dispatch;

/// <summary>One solver's problem as it was packed, and what is known of the silos' answers to it.</summary>
internal sealed class Job(
    EvaluationBatch first, byte[]? context, ClusterView cluster, SiloLedger ledger, ClusterEvaluatorOptions options)
{
    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(3);

    private readonly ProblemDefinition _definition = first.Definition;
    private readonly Probe _probe = new(first.Problem, first.Definition, options);
    private readonly ConcurrentDictionary<SiloAddress, SiloAudit> _audits = [];
    private readonly Lock _gate = new();
    private Dispatcher? _dispatcher;

    public PackedProblem Problem { get; } = new(first.Problem, first.Definition, context, options.CompareCode);

    public ClusterView Cluster => cluster;

    public SiloLedger Ledger => ledger;

    public ClusterEvaluatorOptions Options => options;

    public bool IsStill(ProblemDefinition definition, byte[]? currentContext) =>
        definition == _definition && currentContext.AsSpan().SequenceEqual(Problem.Context);

    public SiloAudit AuditOf(SiloAddress silo) => _audits.GetOrAdd(silo, _ => new SiloAudit(_probe));

    public async Task EvaluateAsync(BatchCall call, CancellationToken cancellationToken)
    {
        Dispatcher dispatcher = HandIn(call);
        try
        {
            await call.Done.WaitAsync(cancellationToken);
        }
        finally
        {
            dispatcher.Remove(call);
            Task farewell = Task.WhenAll((await call.EndAsync()).Select(silo => EndBatchAsync(silo, call.Id)));
            if (!call.Done.IsCompletedSuccessfully)
            {
                // The caller may exit next, and the silos should have heard by then that their work is unwanted.
                await farewell.WaitAsync(LongestFarewell, CancellationToken.None)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    /// <summary>Tells a silo once. One that does not hear drops the batch when its lease runs out.</summary>
    public async Task EndBatchAsync(SiloAddress silo, Guid batch) =>
        await cluster.RouteTo(silo).EndBatchAsync(cluster.SessionOn(silo, Problem.Digest), batch)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);

    private Dispatcher HandIn(BatchCall call)
    {
        lock (_gate)
        {
            if (_dispatcher?.TryAdd(call) != true)
            {
                _dispatcher = Dispatcher.Start(this, call);
            }

            return _dispatcher;
        }
    }
}
