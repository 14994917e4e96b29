using System.Diagnostics;
using System.Globalization;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Sees one batch through: keeps a <see cref="SiloLink"/> to each silo that the cluster lists as active.</summary>
internal sealed class BatchRun(
    EvaluationBatch batch, ProblemParcel parcel, ClusterView cluster, SiloLedger ledger, ClusterEvaluatorOptions options)
{
    private static readonly TimeSpan LongestFarewell = TimeSpan.FromSeconds(3);

    private readonly Dictionary<SiloAddress, SiloLink> _links = [];
    private Roster _roster = new(long.MinValue, []);
    private long _lastSignOfLife = Stopwatch.GetTimestamp();

    public Guid Id { get; } = Guid.NewGuid();

    public ProblemParcel Parcel => parcel;

    public string Digest { get; } = parcel.Digest();

    public PointQueue Points { get; } = new(batch, options.MaxAttempts);

    public ClusterView Cluster => cluster;

    public SiloLedger Ledger => ledger;

    public TimeSpan SiloTimeout => options.SiloTimeout;

    /// <summary>The latest failed call, as a clue to why a cluster is unreachable.</summary>
    public Exception? LastError { get; set; }

    /// <summary>Notes that a silo which can evaluate has answered.</summary>
    public void NoteSignOfLife() => Interlocked.Exchange(ref _lastSignOfLife, Stopwatch.GetTimestamp());

    public async Task RunAsync(CancellationToken cancellationToken)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        Task watching = WatchAsync(stop.Token);
        try
        {
            await await Task.WhenAny(Points.Done, watching);
        }
        finally
        {
            await stop.CancelAsync();
            await watching.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            await Task.WhenAll(_links.Values.Select(link => link.Ended));
            Points.Done.Ignore();

            Task farewell = Task.WhenAll(_links.Values.Select(link => link.EndBatchAsync()));
            if (!Points.Done.IsCompletedSuccessfully)
            {
                // The caller may exit next, and the silos should have heard by then that their work is unwanted.
                await farewell.WaitAsync(LongestFarewell, CancellationToken.None)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task WatchAsync(CancellationToken stop)
    {
        while (true)
        {
            await RefreshRosterAsync(stop);
            foreach (SiloAddress gone in _links.Keys.Except(_roster.Silos))
            {
                _links[gone].Cut();
            }

            foreach (SiloAddress silo in _roster.Silos)
            {
                if (_links.GetValueOrDefault(silo) is null or { Ended.IsCompleted: true, Refusal: null })
                {
                    _links[silo] = new SiloLink(silo, this, stop);
                }
            }

            await Task.Delay(ClusterView.Heartbeat, stop);
            ThrowIfHopeless();
        }
    }

    private async Task RefreshRosterAsync(CancellationToken stop)
    {
        try
        {
            Roster roster = await cluster.ReadRosterAsync(stop);

            // One gateway can be behind another.
            _roster = roster.Version >= _roster.Version ? roster : _roster;
        }
        catch (Exception exception) when (!stop.IsCancellationRequested)
        {
            LastError = exception;
        }
    }

    private void ThrowIfHopeless()
    {
        SiloLink[] refused = [.. _roster.Silos.Select(silo => _links[silo]).Where(link => link.Refusal is not null)];
        string reasons = string.Concat(refused.GroupBy(link => link.Refusal).Select(alike =>
            $" Silo {string.Join(", ", alike.Select(link => link.Silo.Endpoint))} was refused: {alike.Key}."));

        // Once the problem has run here, silos that all refuse it are more likely a restart than a mistake.
        if (refused.Length > 0 && refused.Length == _roster.Silos.Length && !ledger.WasEverAccepted(Digest))
        {
            throw new ClusterException(ClusterFault.Refused, $"No silo can evaluate '{parcel.Name}'.{reasons}");
        }

        if (Stopwatch.GetElapsedTime(Interlocked.Read(ref _lastSignOfLife)) > options.ClusterTimeout)
        {
            string seconds = options.ClusterTimeout.TotalSeconds.ToString("0.#", CultureInfo.InvariantCulture);
            throw new ClusterException(
                ClusterFault.Unreachable,
                $"The cluster is unreachable: no silo that has '{parcel.Name}' answered for {seconds} s "
                + $"(ClusterTimeout).{reasons}",
                LastError);
        }
    }
}
