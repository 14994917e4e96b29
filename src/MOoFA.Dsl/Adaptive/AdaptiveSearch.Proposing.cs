using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Searching;

namespace MOoFA.Adaptive;

internal sealed partial class AdaptiveSearch
{
    public int Propose(Batch batch, int limit)
    {
        int size = _pace.SwarmSize();
        if (!_isFounded || _swarm.Count < 2)
        {
            return Scatter(batch, Math.Min(limit, _isFounded ? size : (int)Math.Max(1, size - Founders)));
        }

        int count = Math.Min(limit, Math.Max(size, RowsForWorkers));
        ReadOnlySpan<int> rows = ProposeBySpecialists(batch, ProposeRepairs(batch, count));
        ReadOnlySpan<Scout> scouts = _hasScouts && _pace.AffordsScouts ? _scouts : [];
        Span<int> counts = stackalloc int[MoveMix.Count];
        _mix.Allot(_random, rows.Length, scouts, counts);

        // Trials are made move by move, which keeps the processor's branches predictable.
        for (var move = Move.SecondScout; move >= 0; move--)
        {
            int made = move >= Move.FirstScout
                ? ProposeByScout(batch, move, rows[..counts[(int)move]])
                : ProposeByMove(batch, move, move == 0 ? rows : rows[..counts[(int)move]]);
            rows = rows[made..];
        }

        return count;
    }

    private int Scatter(Batch batch, int count)
    {
        for (int row = 0; row < count; row++)
        {
            DrawFounder(batch.Position(row));
            _notes.Set(row, Move.Founder);
        }

        return count;
    }

    /// <summary>If the first founders all failed, more of their kind are likely to.</summary>
    private void DrawFounder(Span<double> position)
    {
        if (_isFounded && _swarm.Count < 2 && _random.Chance(0.5))
        {
            _leaning.Draw(position);
            return;
        }

        _space.Draw(_random, position);
        _magnitudes.Shrink(_random, position);
    }

    /// <summary>Fills the rows whose last trial can be repaired, and returns the others.</summary>
    private Span<int> ProposeRepairs(Batch batch, int count)
    {
        int open = 0;
        for (int row = 0; row < count; row++)
        {
            if (_repair is not null && _repair.TryCorrect(row, batch.Position(row)))
            {
                _notes.Set(row, Move.Repair);
            }
            else
            {
                _openRows[open++] = row;
            }
        }

        return _openRows.AsSpan(0, open);
    }

    /// <summary>Lets each specialist take rows in turn, and returns those that are left.</summary>
    private ReadOnlySpan<int> ProposeBySpecialists(Batch batch, ReadOnlySpan<int> rows)
    {
        for (int s = 0; s < _specialists.Length; s++)
        {
            int made = _specialists[s].Propose(batch, rows);
            foreach (int row in rows[..made])
            {
                _notes.Set(row, Move.Specialist, sample: s);
            }

            rows = rows[made..];
        }

        return rows;
    }

    private int ProposeByMove(Batch batch, Move move, ReadOnlySpan<int> rows)
    {
        foreach (int row in rows)
        {
            int mover = _moves[(int)move].Make(batch.Position(row));
            _skirting?.Steer(mover, batch.Position(row), mayApproach: true);
            _repair?.Steer(row, mover, batch.Position(row));
            _notes.Set(row, move, mover);
        }

        return rows.Length;
    }

    private int ProposeByScout(Batch batch, Move move, ReadOnlySpan<int> rows)
    {
        Scout scout = _scouts[move - Move.FirstScout];
        rows = rows[..Math.Min(rows.Length, scout.Room)];
        int rival = rows.IsEmpty ? -1 : scout.FindRival();
        foreach (int row in rows)
        {
            _notes.Set(row, move, rival, scout.Ask(batch.Position(row)));
            _skirting?.Steer(rival, batch.Position(row), mayApproach: false);
            _repair?.Steer(row, rival, batch.Position(row));
        }

        return rows.Length;
    }
}
