using MOoFA.Orleans.Silos;
using Orleans.Concurrency;
using Orleans.Placement;

namespace MOoFA.Orleans.Grains;

/// <summary>
/// Holds no state: Orleans may deactivate a grain on a healthy silo, as when its directory entry dies with another
/// silo, and that must not cost a running evaluation.
/// </summary>
[GrainType(TypeName), Reentrant, RandomPlacement, Immovable]
internal sealed class EvaluationGrain(
    ILocalSiloDetails localSilo, IEnumerable<RegisteredProblem> registered, SessionTable? sessions = null)
    : Grain, IEvaluationGrain
{
    public const string TypeName = "moofa.evaluation";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    private readonly ProblemLoader _loader = new(registered);

    public async Task<Greeting?> Greet(SessionId session, string typeName)
    {
        if (!IsFor(session) || sessions is { IsStopping: true })
        {
            return null;
        }

        if (_loader.CheckRegistered(typeName) is { } notRegistered)
        {
            return new Greeting(Readiness.Refused, Refusal: notRegistered);
        }

        if (sessions!.Find(session) is not { } found)
        {
            return new Greeting(Readiness.NeedsProblem, sessions.Slots);
        }

        string? refusal = (await found.Loading).Refusal;
        return new Greeting(refusal is null ? Readiness.Ready : Readiness.Refused, sessions.Slots, refusal);
    }

    public Task<Greeting?> Load(SessionId session, ProblemParcel parcel)
    {
        if (IsFor(session))
        {
            sessions?.Open(session, () => _loader.Load(parcel));
        }

        return Greet(session, parcel.TypeName);
    }

    public async Task<Outcome?> Evaluate(SessionId session, Guid batch, int index, double[] variables)
    {
        if (!IsFor(session))
        {
            return null;
        }

        if (sessions?.Find(session)?.StartOrJoin(batch, index, variables) is not { } outcome)
        {
            return Outcome.Dropped;
        }

        await ((Task)outcome).WaitAsync(LongestWait)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return outcome.IsCompleted ? await outcome : Outcome.Running;
    }

    public Task EndBatch(SessionId session, Guid batch)
    {
        sessions?.Find(session)?.End(batch);
        return Task.CompletedTask;
    }

    // Orleans ignores a placement hint for a silo that has gone, or that the gateway has not yet heard of.
    private bool IsFor(SessionId session) => session.Silo.Equals(localSilo.SiloAddress);
}
