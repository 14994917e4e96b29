using System.Diagnostics.CodeAnalysis;
using System.Threading.Channels;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Dispatch;

/// <summary>Feeds one silo. It takes a point only when a slot is free, so a slow point holds up no other.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The source has no timer and no parent.")]
internal sealed class SiloLink
{
    private readonly Dispatcher _dispatcher;
    private readonly Job _job;
    private readonly SessionId _session;
    private readonly SiloLine _line;
    private readonly Handshake _handshake;
    private readonly CancellationTokenSource _cut = new();

    private readonly Channel<bool> _news =
        Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });

    private volatile int _slots;
    private volatile int _heldSlots;
    private int _pointsOut;

    public SiloLink(SiloAddress silo, Dispatcher dispatcher)
    {
        _dispatcher = dispatcher;
        _job = dispatcher.Job;
        _session = _job.Cluster.SessionOn(silo, _job.Problem.Digest);
        _line = new SiloLine(_job.Cluster.RouteTo(silo), dispatcher);
        _handshake = new Handshake(_line, _session, dispatcher);
    }

    public SessionId Session => _session;

    public SiloAddress Silo => _session.Silo;

    public bool IsCut => _cut.IsCancellationRequested;

    public string? Refusal { get; private set; }

    public int UsableSlots => IsCut || _line.IsSuspect ? 0 : Math.Max(0, _slots - _heldSlots);

    public void Open()
    {
        _ = GuardAsync(ServeAsync);
        _ = GuardAsync(KeepInTouchAsync);
    }

    /// <summary>Gives up on the silo, and sends its points back to the queue.</summary>
    public void Cut() => _cut.Cancel();

    public void NoteAnswer(int heldSlots)
    {
        _heldSlots = heldSlots;
        _dispatcher.NoteSignOfLife();
        _news.Writer.TryWrite(true);
    }

    public void Refuse(string refusal)
    {
        Refusal = refusal;
        _job.Ledger.Refused(Silo, refusal);
        Cut();
    }

    private async Task ServeAsync()
    {
        Greeting greeting = _job.AuditOf(Silo).Refusal is { } known
            ? new Greeting(Readiness.Refused, Refusal: known)
            : await _handshake.RunAsync(_cut.Token);
        if (greeting.Refusal is { } refusal)
        {
            Refuse(refusal);
            return;
        }

        _job.Ledger.Accepted(Silo, _job.Problem.Digest, greeting.Slots);
        _slots = greeting.Slots;
        NoteAnswer(greeting.HeldSlots);
        _dispatcher.ReportWorkers();
        while (await _dispatcher.Waiting.WaitToReadAsync(_cut.Token))
        {
            if (Volatile.Read(ref _pointsOut) >= UsableSlots)
            {
                await _news.Reader.ReadAsync(_cut.Token);
            }
            else if (_dispatcher.Waiting.TryRead(out Point? point) && !point.Call.Over.IsCancellationRequested)
            {
                Interlocked.Increment(ref _pointsOut);
                _ = GuardAsync(() => CarryAsync(point));
            }
        }
    }

    private async Task KeepInTouchAsync()
    {
        // A beat is not waited for, so that the time-out holds while calls are in flight.
        while (await _line.NextBeatAsync(_cut.Token))
        {
            _ = BeatAsync(wasReady: _slots > 0);
        }

        Cut();
    }

    private async Task BeatAsync(bool wasReady)
    {
        string typeName = _job.Problem.Parcel.TypeName;
        Greeting? greeting = await _line.TryCallAsync(grain => grain.Greet(_session, typeName), _cut.Token);
        if (wasReady && greeting?.Readiness is not (null or Readiness.Ready))
        {
            Cut();
        }
        else if (greeting is { Refusal: null } && (wasReady || !_handshake.IsStuck))
        {
            NoteAnswer(greeting.HeldSlots);
        }
    }

    private async Task CarryAsync(Point point)
    {
        await new Courier(point, this, _line, _dispatcher).RunAsync(_cut.Token);
        Interlocked.Decrement(ref _pointsOut);
        _news.Writer.TryWrite(true);
    }

    private async Task GuardAsync(Func<Task> part)
    {
        try
        {
            await part();
        }
        catch (OperationCanceledException) when (IsCut)
        {
        }
        catch (Exception exception)
        {
            _dispatcher.Abort(exception);
        }
    }
}
