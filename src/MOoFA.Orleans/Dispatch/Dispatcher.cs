using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Threading.Channels;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>
/// Keeps a <see cref="SiloLink"/> to each silo that the cluster lists as active, and one queue of points for them all,
/// whichever batches those come from. It ends by itself once no batch has come for a while.
/// </summary>
internal sealed class Dispatcher
{
    private static readonly TimeSpan Linger = TimeSpan.FromSeconds(2);

    private readonly Channel<Point> _waiting = Channel.CreateUnbounded<Point>();
    private readonly ConcurrentDictionary<SiloAddress, SiloLink> _links = [];
    private readonly Lock _gate = new();
    private readonly HashSet<BatchCall> _calls = [];
    private bool _isClosed;
    private long _idleSince;
    private volatile Roster _roster = new(long.MinValue, []);
    private long _lastSignOfLife = Stopwatch.GetTimestamp();

    private Dispatcher(Job job) => Job = job;

    public Job Job { get; }

    public ChannelReader<Point> Waiting => _waiting.Reader;

    /// <summary>The latest failed call, as a clue to why a cluster is unreachable.</summary>
    public Exception? LastError { get; set; }

    private int UsableSlots => _links.Sum(link => link.Value.UsableSlots);

    public static Dispatcher Start(Job job, BatchCall first)
    {
        var dispatcher = new Dispatcher(job);
        dispatcher.TryAdd(first);
        _ = Task.Run(dispatcher.RunAsync);
        return dispatcher;
    }

    /// <summary>Takes a batch, unless it has ended.</summary>
    public bool TryAdd(BatchCall call)
    {
        lock (_gate)
        {
            if (_isClosed || !_calls.Add(call))
            {
                return false;
            }
        }

        foreach (Point point in call.MakePoints())
        {
            Return(point);
        }

        call.ReportWorkers(UsableSlots);
        return true;
    }

    public void Remove(BatchCall call)
    {
        lock (_gate)
        {
            _calls.Remove(call);
            _idleSince = Stopwatch.GetTimestamp();
        }
    }

    public void Return(Point point) => _waiting.Writer.TryWrite(point);

    /// <summary>Notes that a silo which can evaluate, or is being sent the problem, has answered.</summary>
    public void NoteSignOfLife() => Interlocked.Exchange(ref _lastSignOfLife, Stopwatch.GetTimestamp());

    /// <summary>Tells the solver how many points the silos can take at once.</summary>
    public void ReportWorkers()
    {
        lock (_gate)
        {
            int slots = UsableSlots;
            foreach (BatchCall call in _calls)
            {
                call.ReportWorkers(slots);
            }
        }
    }

    /// <summary>Fails every batch under way, and takes no more.</summary>
    public void Abort(Exception exception)
    {
        lock (_gate)
        {
            _isClosed = true;
            foreach (BatchCall call in _calls)
            {
                call.Abort(exception);
            }
        }
    }

    private async Task RunAsync()
    {
        try
        {
            do
            {
                Task beat = Task.Delay(ClusterView.Heartbeat);
                if (await Task.WhenAny(RefreshRosterAsync(), beat) == beat)
                {
                    Job.Cluster.ChangeGateway();
                }

                SiloAddress[] silos = _roster.Silos;
                FollowRoster(silos);
                ReportWorkers();
                await beat;
                ThrowIfHopeless(silos);
            }
            while (!CloseIfIdle());
        }
        catch (Exception exception)
        {
            Abort(exception);
        }

        FollowRoster([]);
    }

    private bool CloseIfIdle()
    {
        lock (_gate)
        {
            return _isClosed |= _calls.Count == 0 && Stopwatch.GetElapsedTime(_idleSince) > Linger;
        }
    }

    private async Task RefreshRosterAsync()
    {
        try
        {
            Roster roster = await Job.Cluster.ReadRosterAsync(CancellationToken.None);
            lock (_gate)
            {
                // One gateway can be behind another.
                _roster = roster.Version >= _roster.Version ? roster : _roster;
            }
        }
        catch (Exception exception)
        {
            LastError = exception;
        }
    }

    private void FollowRoster(SiloAddress[] silos)
    {
        foreach (SiloAddress gone in _links.Keys.Except(silos))
        {
            _links.Remove(gone, out SiloLink? link);
            link!.Cut();
        }

        foreach (SiloAddress silo in silos)
        {
            if (_links.GetValueOrDefault(silo) is null or { IsCut: true, Refusal: null })
            {
                (_links[silo] = new SiloLink(silo, this)).Open();
            }
        }
    }

    private void ThrowIfHopeless(SiloAddress[] silos)
    {
        SiloLink[] refused = [.. silos.Select(silo => _links[silo]).Where(link => link.Refusal is not null)];
        string name = Job.Problem.Parcel.Name;
        string reasons = string.Concat(refused.GroupBy(link => link.Refusal).Select(alike =>
            $" Silo {string.Join(", ", alike.Select(link => link.Silo.Endpoint))} was refused: {alike.Key}."));

        // Once the problem has run here, silos that all lack it are more likely a restart than a mistake.
        if (refused.Length > 0 && refused.Length == silos.Length
            && (!Job.Ledger.HasRun(Job.Problem.Digest) || silos.All(silo => Job.AuditOf(silo).Refusal is not null)))
        {
            throw new ClusterException(ClusterFault.Refused, $"No silo can evaluate '{name}'.{reasons}");
        }

        if (Stopwatch.GetElapsedTime(Interlocked.Read(ref _lastSignOfLife)) > Job.Options.ClusterTimeout)
        {
            string seconds = Job.Options.ClusterTimeout.TotalSeconds.ToString("0.#", CultureInfo.InvariantCulture);
            throw new ClusterException(
                ClusterFault.Unreachable,
                $"The cluster is unreachable: no silo that has '{name}' answered for {seconds} s "
                + $"(ClusterTimeout).{reasons}",
                LastError);
        }
    }
}
