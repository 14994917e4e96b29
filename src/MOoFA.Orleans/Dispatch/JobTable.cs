using System.Runtime.CompilerServices;

namespace MOoFA.Orleans.Dispatch;

/// <summary>
/// Finds a batch's job. A context is packed once for each call of <c>Solve</c> or <c>Step</c>, since it may have been
/// changed in place between them, and hashed only when it has.
/// </summary>
internal sealed class JobTable(ClusterView cluster, SiloLedger ledger, ClusterEvaluatorOptions options)
{
    private readonly ConditionalWeakTable<object, Lazy<Job>> _bySession = [];
    private readonly ConditionalWeakTable<IProblem, Job> _latest = [];

    public Job For(EvaluationBatch batch) => _bySession.GetValue(batch.Session, _ => new(() => Renew(batch))).Value;

    private Job Renew(EvaluationBatch batch)
    {
        byte[]? context = PackedProblem.ContextOf(batch.Problem);
        if (!_latest.TryGetValue(batch.Problem, out Job? job) || !job.IsStill(batch.Definition, context))
        {
            job = new Job(batch, context, cluster, ledger, options);
            _latest.AddOrUpdate(batch.Problem, job);
        }

        return job;
    }
}
