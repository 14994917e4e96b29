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
    public const string TypeName = "moofa.evaluation.v2";

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    // A greeting is also the heartbeat, so it must not wait for a problem that is slow to set up.
    private static readonly TimeSpan LongestGreeting = TimeSpan.FromMilliseconds(200);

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

        if (found.Arrival.ContextReceived is int received)
        {
            return new Greeting(Readiness.NeedsContext, sessions.Slots, ContextReceived: received);
        }

        if (!await EndsWithin(found.Arrival.Loading, LongestGreeting))
        {
            return new Greeting(Readiness.Loading, sessions.Slots);
        }

        string? refusal = (await found.Arrival.Loading).Refusal;
        return new Greeting(
            refusal is null ? Readiness.Ready : Readiness.Refused, sessions.Slots, refusal,
            HeldSlots: sessions.HeldSlots);
    }

    public Task<Greeting?> Load(SessionId session, ProblemParcel parcel)
    {
        if (IsFor(session))
        {
            sessions?.Open(session, () => new Arrival(parcel, _loader));
        }

        return Greet(session, parcel.TypeName);
    }

    public Task<Greeting?> Append(SessionId session, string typeName, int offset, byte[] piece)
    {
        sessions?.Find(session)?.Arrival.Append(offset, piece);
        return Greet(session, typeName);
    }

    public async Task<Outcome?> Evaluate(
        SessionId session, Guid batch, int index, double[] variables, TimeSpan? timeout)
    {
        if (!IsFor(session))
        {
            return null;
        }

        if (sessions?.Find(session)?.StartOrJoin(batch, index, variables, timeout) is not { } outcome)
        {
            return Outcome.Dropped;
        }

        return (await EndsWithin(outcome, LongestWait) ? await outcome : Outcome.Running) with
        {
            HeldSlots = sessions.HeldSlots,
        };
    }

    public Task EndBatch(SessionId session, Guid batch)
    {
        sessions?.Find(session)?.End(batch);
        return Task.CompletedTask;
    }

    private static async Task<bool> EndsWithin(Task task, TimeSpan time)
    {
        await task.WaitAsync(time)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return task.IsCompleted;
    }

    // Orleans ignores a placement hint for a silo that has gone, or that the gateway has not yet heard of.
    private bool IsFor(SessionId session) => session.Silo.Equals(localSilo.SiloAddress);
}
