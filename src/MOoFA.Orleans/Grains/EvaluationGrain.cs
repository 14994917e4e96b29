using System.Diagnostics;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using MOoFA.Orleans.Silos;
using Orleans.Concurrency;
using Orleans.Placement;

namespace MOoFA.Orleans.Grains;

[GrainType(TypeName), Reentrant, RandomPlacement, Immovable]
internal sealed class EvaluationGrain(
    ILocalSiloDetails localSilo, IEnumerable<RegisteredProblem> registered, IOptions<SiloSettings> settings)
    : Grain, IEvaluationGrain
{
    public const string TypeName = "moofa.evaluation";

    private const int EndedBatchesKept = 64;
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    private readonly ProblemLoader _loader = new(registered);
    private readonly Dictionary<Guid, OpenBatch> _open = [];
    private readonly Queue<Guid> _ended = [];
    private Task<(LoadedProblem? Problem, string? Refusal)>? _load;
    private long _lastCall = Stopwatch.GetTimestamp();

    public override Task OnActivateAsync(CancellationToken cancellationToken)
    {
        TimeSpan period = settings.Value.Lease / 4;
        this.RegisterGrainTimer(DropAbandonedWork, new GrainTimerCreationOptions(period, period) { Interleave = true });
        return Task.CompletedTask;
    }

    public override Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        foreach (OpenBatch batch in _open.Values)
        {
            batch.Dispose();
        }

        return Task.CompletedTask;
    }

    public async Task<Greeting> Greet(SiloAddress silo, string typeName)
    {
        _lastCall = Stopwatch.GetTimestamp();
        if (!silo.Equals(localSilo.SiloAddress))
        {
            // Orleans ignores a placement hint for a silo that has gone, or that the gateway has not yet heard of.
            DeactivateOnIdle();
            return new Greeting(Readiness.WrongSilo);
        }

        if (_loader.CheckRegistered(typeName) is { } notRegistered)
        {
            return new Greeting(Readiness.Refused, Refusal: notRegistered);
        }

        if (_load is null)
        {
            return new Greeting(Readiness.NeedsProblem, settings.Value.Slots);
        }

        string? refusal = (await _load).Refusal;
        return new Greeting(refusal is null ? Readiness.Ready : Readiness.Refused, settings.Value.Slots, refusal);
    }

    public Task<Greeting> Load(SiloAddress silo, ProblemParcel parcel)
    {
        if (silo.Equals(localSilo.SiloAddress))
        {
            // Reading a large context and describing the problem may be slow, like any of the user's code.
            _load ??= Task.Factory.StartNew(
                () => _loader.Load(parcel), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        return Greet(silo, parcel.TypeName);
    }

    public async Task<Outcome> Evaluate(Guid batch, int index, double[] variables)
    {
        _lastCall = Stopwatch.GetTimestamp();

        // A call can arrive after its batch's end, or at a new activation after this one's silo has died.
        if (_load is null || (await _load).Problem is not { } problem || _ended.Contains(batch))
        {
            return Outcome.Dropped;
        }

        if (!_open.TryGetValue(batch, out OpenBatch? points))
        {
            _open[batch] = points = new OpenBatch();
        }

        Task<Outcome> outcome = points.StartOrJoin(index, variables, problem, ServiceProvider.GetRequiredService<SlotPool>());
        await ((Task)outcome).WaitAsync(LongestWait)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
        return outcome.IsCompleted ? await outcome : Outcome.Running;
    }

    public Task EndBatch(Guid batch)
    {
        Close(batch);
        _ended.Enqueue(batch);
        if (_ended.Count > EndedBatchesKept)
        {
            _ended.Dequeue();
        }

        return Task.CompletedTask;
    }

    private void Close(Guid batch)
    {
        if (_open.Remove(batch, out OpenBatch? points))
        {
            points.Dispose();
        }
    }

    private Task DropAbandonedWork()
    {
        TimeSpan lease = settings.Value.Lease;
        foreach (Guid batch in _open.Where(open => open.Value.Silence > lease).Select(open => open.Key).ToArray())
        {
            Close(batch);
        }

        if (Stopwatch.GetElapsedTime(_lastCall) > lease)
        {
            DeactivateOnIdle();
        }

        return Task.CompletedTask;
    }
}
