using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Searching;

namespace MOoFA.Adaptive;

internal sealed partial class AdaptiveSearch
{
    // A trial that survives earns 1 if it beat its firefly, and this if it only joined the front.
    private const double RewardForJoining = 0.25;

    public bool Accept(Batch batch)
    {
        for (int row = 0; batch.HoldsStartingPoints && row < batch.Count; row++)
        {
            _notes.Set(row, Move.Founder);
        }

        CompareWithMovers(batch);
        _flight.Learn(batch, _notes);
        _repair?.Learn(batch, _notes);
        _skirting?.Learn(batch);
        for (int s = 0; s < _specialists.Length; s++)
        {
            _specialists[s].Learn(batch, _notes.RowsOf(s, batch.Count, _openRows));
        }

        int size = _pace.SwarmSize();
        _swarm.Admit(batch, batch.Violations, size, _notes.Movers);
        Settle(batch);
        if (!_isFounded)
        {
            _isFounded = !batch.StartingPointsFollow && (!batch.HoldsStartingPoints || Founders >= size);
            return false;
        }

        foreach (Scout scout in _scouts)
        {
            scout.Advance();
        }

        return true;
    }

    private void CompareWithMovers(Batch batch)
    {
        for (int row = 0; row < batch.Count; row++)
        {
            (Move move, int mover) = (_notes.Moves[row], _notes.Movers[row]);
            if (move < Move.FirstScout)
            {
                _beatMover[row] = _swarm.IsBeaten(mover, batch.Key(row), batch.Violations[row]);
                if (_beatMover[row])
                {
                    _echo.Remember(_swarm.Position(mover), batch.Position(row));
                }
            }
            else if (move < Move.Repair)
            {
                _beatMover[row] =
                    _scouts[move - Move.FirstScout].Tell(_notes.Samples[row], batch.Key(row), batch.Violations[row]);
            }
        }
    }

    /// <summary>After survival: archives what the swarm does not dominate, and rewards the moves.</summary>
    private void Settle(Batch batch)
    {
        bool isSated = _archive.IsSated(_budget.MaxEvaluations - _budget.Evaluations);
        foreach (int row in isSated ? [] : _swarm.UndominatedRows)
        {
            _archive.Offer(batch.Key(row), batch.Table.Row(row));
        }

        _mix.Fade();
        for (int row = 0; row < batch.Count; row++)
        {
            _mix.CountTry(_notes.Moves[row]);
        }

        foreach ((int row, int firefly) in _swarm.Newcomers)
        {
            if (isSated && _swarm.Members.Levels[firefly] == 0)
            {
                _archive.Offer(batch.Key(row), batch.Table.Row(row));
            }

            _repair?.Inherit(row, firefly);
            _surveyor?.Inherit(batch, row, firefly);
            _mix.Reward(
                _notes.Moves[row], _beatMover[row] ? 1 : _swarm.Members.Levels[firefly] == 0 ? RewardForJoining : 0);
        }
    }
}
