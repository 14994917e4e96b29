using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;
using MOoFA.Orleans.Grains;

namespace MOoFA.Orleans.Silos;

/// <summary>The sessions of one silo. Each lasts while its caller keeps calling, and until the silo stops.</summary>
internal sealed class SessionTable : IDisposable
{
    private readonly Lock _gate = new();
    private readonly Dictionary<SessionId, Session> _sessions = [];
    private readonly SlotPool _pool;
    private readonly TimeSpan _lease;
    private readonly Timer _sweeper;
    private readonly CancellationToken _stopping;

    public SessionTable(IOptions<SiloSettings> settings, IHostApplicationLifetime lifetime)
    {
        _pool = new SlotPool(settings.Value.Slots);
        _lease = settings.Value.Lease;
        _stopping = lifetime.ApplicationStopping;
        _sweeper = new Timer(_ => DropAbandoned(), null, _lease / 4, _lease / 4);
    }

    public int Slots => _pool.Slots;

    public int HeldSlots => _pool.HeldSlots;

    public bool IsStopping => _stopping.IsCancellationRequested;

    /// <summary>Returns a session if there is one, and renews its lease.</summary>
    public Session? Find(SessionId id)
    {
        lock (_gate)
        {
            Session? session = _sessions.GetValueOrDefault(id);
            session?.Renew();
            return session;
        }
    }

    public void Open(SessionId id, Func<Arrival> begin)
    {
        lock (_gate)
        {
            if (!_sessions.ContainsKey(id))
            {
                _sessions[id] = new Session(begin(), _pool, _stopping);
            }
        }
    }

    public void Dispose()
    {
        _sweeper.Dispose();
        _pool.Dispose();
    }

    private void DropAbandoned()
    {
        lock (_gate)
        {
            foreach ((SessionId id, Session session) in _sessions)
            {
                if (session.DropAbandoned(_lease))
                {
                    _sessions.Remove(id);
                }
            }
        }
    }
}
