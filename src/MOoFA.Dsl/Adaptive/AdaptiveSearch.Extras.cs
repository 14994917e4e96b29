using MOoFA.Adaptive.Moves;
using MOoFA.Searching;
using MOoFA.State;

namespace MOoFA.Adaptive;

internal sealed partial class AdaptiveSearch
{
    // The run uses each extra trial's batch again, so these are few.
    private readonly Dictionary<Batch, Origin> _origins = [];
    private readonly PendingPoints _pending;

    /// <summary>A walk advances only in batches, so they grow with the trials that are out.</summary>
    private int RowsForWorkers => _hasWalker ? 2 * _pending.Count : 0;

    /// <summary>Makes one of the fireflies' own moves. Scouts and specialists need the order of a batch.</summary>
    public void ProposeExtra(Span<double> position)
    {
        if (_swarm.Count < Math.Max(2, _pace.SwarmSize() / 2))
        {
            DrawFounder(position);
            return;
        }

        Span<int> counts = stackalloc int[MoveMix.Count];
        _mix.Allot(_random, 1, [], counts);
        Origin origin = OriginOf(_pending.Batches[^1]);
        origin.Move = (Move)Math.Max(0, counts.IndexOf(1));
        int mover = _moves[(int)origin.Move].Make(position);
        origin.Copy(_swarm, mover);
        _skirting?.Steer(mover, position, mayApproach: true);
        _repair?.Steer(LargestBatch, mover, position);
    }

    public void AcceptExtra(Batch batch)
    {
        Origin origin = OriginOf(batch);
        bool beatOrigin = origin.Move != Move.Founder && origin.IsBeaten(batch.Key(0), batch.Violations[0]);
        if (beatOrigin)
        {
            _echo.Remember(origin.Position, batch.Position(0));
        }

        _skirting?.Learn(batch);
        AdmitBesideOpenBatch(batch);
        if (!_swarm.UndominatedRows.IsEmpty)
        {
            batch.OfferTo(_archive);
        }

        // The mix forgets as fast, per trial, as it does in batches.
        if (_random.Next(_pace.SwarmSize()) == 0)
        {
            _mix.Fade();
        }

        _mix.CountTry(origin.Move);
        foreach ((int row, int firefly) in _swarm.Newcomers)
        {
            _repair?.Anchor(firefly, batch, row);
            _surveyor?.Inherit(batch, row, firefly);
            _mix.Reward(origin.Move, beatOrigin ? 1 : _swarm.Members.Levels[firefly] == 0 ? RewardForJoining : 0);
        }

        origin.Move = Move.Founder;
    }

    private Origin OriginOf(Batch batch) =>
        _origins.TryGetValue(batch, out Origin? origin)
            ? origin
            : _origins[batch] = new Origin(_space.Stride, _space.Definition.ObjectiveCount);

    /// <summary>Survival reorders the open batch's movers, and may end one. Each keeps its slot.</summary>
    private void AdmitBesideOpenBatch(Batch extra)
    {
        Span<int> movers = _notes.Movers.AsSpan(0, _pending.Batches[0].Count);
        foreach (ref int mover in movers)
        {
            mover = mover >= 0 ? _swarm.Members.Sources[mover] : mover;
        }

        _swarm.Admit(extra, extra.Violations, _pace.SwarmSize());
        ReadOnlySpan<int> slots = _swarm.Members.Sources.AsSpan(0, _swarm.Count);
        int newcomer = _swarm.Newcomers is [var arrived] ? arrived.Firefly : -1;
        for (int row = 0; row < movers.Length; row++)
        {
            int mover = movers[row] >= 0 ? slots.IndexOf(movers[row]) : -1;
            if (_notes.Moves[row] < Move.FirstScout && (mover < 0 || mover == newcomer))
            {
                // Like a repair, it has a model of the constraints but no firefly to be compared with.
                _notes.Set(row, Move.Repair);
            }
            else if (movers[row] >= 0)
            {
                movers[row] = Math.Max(0, mover);
            }
        }
    }

    private void PersistExtras(StateChannel state)
    {
        foreach (Batch extra in _pending.Batches.Skip(1))
        {
            OriginOf(extra).Persist(state);
        }
    }
}
