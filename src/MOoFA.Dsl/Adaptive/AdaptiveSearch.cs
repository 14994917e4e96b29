using System.Runtime.CompilerServices;
using MOoFA.Checkpoints;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>
/// The default search: as many trials as fireflies, by the moves that have been working, then survival.
/// </summary>
internal sealed class AdaptiveSearch : ISearch
{
    // A trial that survives earns 1 if it beat its firefly, and this if it only joined the front.
    private const double RewardForJoining = 0.25;

    // A scout's small steps mean nothing on a coordinate with fewer values than this.
    private const int FewestSmoothLevels = 16;

    private readonly Run _run;
    private readonly Swarm _swarm;
    private readonly Moves _moves;
    private readonly MoveMix _mix = new();
    private readonly Scout[] _scouts;
    private readonly Repair? _repair;
    private readonly TrialNotes _notes;
    private readonly int[] _openRows;
    private readonly bool[] _beatMover;
    private bool _isSmooth;
    private bool _isFounded;

    public AdaptiveSearch(Run run)
    {
        _run = run;
        LargestBatch = run.Settings.Options.PopulationSize ?? Pace.LargestSwarm;
        _swarm = new Swarm(run.Definition.ObjectiveCount, run.Space.Stride, LargestBatch);
        _moves = new Moves(run, _swarm);
        _scouts = [new Scout(run, _swarm, 0), new Scout(run, _swarm, 1)];
        _repair = Repair.For(run, _swarm, LargestBatch);
        _notes = new TrialNotes(LargestBatch);
        _openRows = new int[LargestBatch];
        _beatMover = new bool[LargestBatch];
    }

    public int LargestBatch { get; }

    public bool IsStuck => false;

    public int Fireflies => _swarm.Count;

    public void Reset()
    {
        _swarm.Clear();
        _moves.Reset();
        _mix.Reset();
        _repair?.Reset();
        Array.ForEach(_scouts, scout => scout.Reset());
        int smooth = 0;
        foreach (ref readonly Space.Axis axis in _run.Space.Axes.AsSpan())
        {
            smooth += !axis.IsChoice && axis.Levels is 0 or >= FewestSmoothLevels ? 1 : 0;
        }

        (_isSmooth, _isFounded) = (2 * smooth > _run.Space.Dimensions, false);
    }

    [MethodImpl(Lanes.Hot)]
    public int Propose(Batch batch, int limit)
    {
        int size = Pace.SwarmSize(_run);
        if (!_isFounded || _swarm.Count < 2)
        {
            return Scatter(batch, Math.Min(limit, _isFounded ? size : (int)Math.Max(1, size - _run.Evaluations)));
        }

        int count = Math.Min(limit, size);
        ReadOnlySpan<int> rows = ProposeRepairs(batch, count);
        ReadOnlySpan<Scout> scouts = _isSmooth && Pace.AffordsScouts(_run) ? _scouts : [];
        Span<int> counts = stackalloc int[MoveMix.Count];
        _mix.Allot(_run.Random, rows.Length, scouts, counts);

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

    [MethodImpl(Lanes.Hot)]
    public bool Accept(Batch batch)
    {
        for (int row = 0; batch.HoldsStartingPoints && row < batch.Count; row++)
        {
            _notes.Set(row, Move.Founder);
        }

        CompareWithMovers(batch);
        _repair?.Learn(batch, _notes);
        int size = Pace.SwarmSize(_run);
        _swarm.Admit(batch, size);
        Settle(batch);
        if (!_isFounded)
        {
            _isFounded = _run.Starts.Remaining == 0 && (!batch.HoldsStartingPoints || _run.Evaluations >= size);
            return false;
        }

        foreach (Scout scout in _scouts)
        {
            scout.Advance();
        }

        return true;
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = _swarm.Members.Keys[k, firefly];
        }

        return _swarm.Members.Levels[firefly] == 0;
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => [];

    public void Save(StateWriter writer)
    {
        writer.Write(_isFounded ? 1 : 0);
        _swarm.Save(writer);
        _moves.Save(writer);
        _mix.Save(writer);
        Array.ForEach(_scouts, scout => scout.Save(writer));
        _repair?.Save(writer);
        _notes.Save(writer, _run.Batch.HoldsStartingPoints ? 0 : _run.Batch.Count);
    }

    public void Restore(StateReader reader)
    {
        _isFounded = reader.ReadInt(0, 1) == 1;
        _swarm.Restore(reader);
        _moves.Restore(reader);
        _mix.Restore(reader);
        Array.ForEach(_scouts, scout => scout.Restore(reader));
        _repair?.Restore(reader);
        _notes.Restore(reader, _run.Batch.HoldsStartingPoints ? 0 : _run.Batch.Count, _swarm.Count, _scouts);
    }

    private int Scatter(Batch batch, int count)
    {
        for (int row = 0; row < count; row++)
        {
            _run.Random.FillUniform(_run.Space.Dimensions, batch.Position(row));
            _notes.Set(row, Move.Founder);
        }

        return count;
    }

    /// <summary>Fills the rows whose last trial can be repaired, and returns the others.</summary>
    [MethodImpl(Lanes.Inline)]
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

    [MethodImpl(Lanes.Hot)]
    private int ProposeByMove(Batch batch, Move move, ReadOnlySpan<int> rows)
    {
        foreach (int row in rows)
        {
            // The two moves that spread the swarm start from more of it.
            ulong bits = _run.Random.NextBits();
            int mover = move is Move.Attraction or Move.Gap ? _swarm.Bright(bits) : _swarm.Brightest(bits);
            _moves.Make(move, mover, batch.Position(row));
            _repair?.Steer(row, mover, batch.Position(row));
            _notes.Set(row, move, mover);
        }

        return rows.Length;
    }

    [MethodImpl(Lanes.Hot)]
    private int ProposeByScout(Batch batch, Move move, ReadOnlySpan<int> rows)
    {
        Scout scout = _scouts[move - Move.FirstScout];
        rows = rows[..Math.Min(rows.Length, scout.Room)];
        int rival = rows.IsEmpty ? -1 : scout.FindRival();
        foreach (int row in rows)
        {
            _notes.Set(row, move, rival, scout.Ask(batch.Position(row)));
            _repair?.Steer(row, rival, batch.Position(row));
        }

        return rows.Length;
    }

    [MethodImpl(Lanes.Hot)]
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
                    _moves.Remember(_swarm.Position(mover), batch.Position(row));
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
    [MethodImpl(Lanes.Hot)]
    private void Settle(Batch batch)
    {
        foreach (int row in _swarm.UndominatedRows)
        {
            _run.Archive.Offer(batch.Key(row), batch.Table.Row(row));
        }

        _mix.Fade();
        for (int row = 0; row < batch.Count; row++)
        {
            _mix.CountTry(_notes.Moves[row]);
        }

        foreach ((int row, int firefly) in _swarm.Newcomers)
        {
            _repair?.Inherit(row, firefly);
            _mix.Reward(
                _notes.Moves[row], _beatMover[row] ? 1 : _swarm.Members.Levels[firefly] == 0 ? RewardForJoining : 0);
        }
    }
}
