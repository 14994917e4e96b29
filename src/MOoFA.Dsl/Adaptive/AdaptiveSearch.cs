using MOoFA.Adaptive.Constraints;
using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Adaptive.Walks;
using MOoFA.Archive;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive;

/// <summary>
/// The default search: as many trials as fireflies, by the moves that have been working, then survival.
/// </summary>
internal sealed partial class AdaptiveSearch : IContinuousSearch
{
    // A trial that survives earns 1 if it beat its firefly, and this if it only joined the front.
    private const double RewardForJoining = 0.25;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly ParetoArchive _archive;
    private readonly Budget _budget;
    private readonly Pace _pace;
    private readonly Swarm _swarm;
    private readonly Magnitudes _magnitudes;
    private readonly Gauge _gauge;
    private readonly Flight _flight;
    private readonly Echo _echo;

    // In the order of Move.
    private readonly FireflyMove[] _moves;
    private readonly MoveMix _mix = new();
    private readonly Scout[] _scouts;
    private readonly ISpecialist[] _specialists;
    private readonly Repair? _repair;
    private readonly Surveyor? _surveyor;
    private readonly TrialNotes _notes;
    private readonly int[] _openRows;
    private readonly bool[] _beatMover;
    private readonly bool _hasScouts;
    private bool _isFounded;

    public AdaptiveSearch(SearchContext context, int? populationSize)
    {
        (_space, _random, _archive, _budget) = context;
        _pending = context.Pending;
        _pace = new Pace(_budget, populationSize, _space.Definition.ObjectiveCount, _space.Dimensions);
        LargestBatch = _pace.LargestSwarm;
        _swarm = new Swarm(_space.Definition.ObjectiveCount, _space.Stride, LargestBatch);
        _magnitudes = new Magnitudes(_space);
        _gauge = new Gauge(_space, _swarm, _magnitudes);
        (_flight, _echo) = (new Flight(_space, _random, _swarm, _gauge), new Echo(_space, _random, _swarm));
        _moves =
        [
            new Attraction(_space, _random, _swarm), _flight, new Exchange(_space, _random, _swarm),
            new GapFilling(_space, _random, _swarm), _echo,
        ];
        _scouts = [new Scout(_space, _random, _swarm, _gauge, 0), new Scout(_space, _random, _swarm, _gauge, 1)];
        Expedition? expedition = Expedition.For(context, _pace, _swarm, _gauge, _magnitudes, _scouts);
        _hasScouts = Scout.Suits(_space) && expedition?.ReplacesScouts != true;

        // The row after the batch's is for extra trials.
        _repair = Repair.For(_space, _swarm, LargestBatch + 1);
        _surveyor = Surveyor.For(context, _swarm, _repair, LargestBatch);
        Pioneers? pioneers = Pioneers.For(context, _swarm, _gauge, LargestBatch);
        ISpecialist?[] specialists =
            [Walker.For(context, LargestBatch), _surveyor, _surveyor?.Climber, pioneers, expedition];
        _specialists = [.. specialists.OfType<ISpecialist>()];
        _notes = new TrialNotes(LargestBatch);
        _openRows = new int[LargestBatch];
        _beatMover = new bool[LargestBatch];
    }

    public int LargestBatch { get; }

    public bool IsStuck => false;

    public int Fireflies => _swarm.Count;

    /// <summary>Known designs found the swarm too, but cost no evaluation.</summary>
    private long Founders => Math.Max(_budget.Evaluations, _swarm.Count);

    public void Reset()
    {
        _swarm.Clear();
        _origins.Clear();
        _magnitudes.Reset();
        _gauge.Reset();
        _flight.Reset();
        _echo.Reset();
        _mix.Reset();
        _repair?.Reset();
        Array.ForEach(_scouts, scout => scout.Reset());
        Array.ForEach(_specialists, specialist => specialist.Reset());
        _isFounded = false;
    }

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

    public bool Accept(Batch batch)
    {
        for (int row = 0; batch.HoldsStartingPoints && row < batch.Count; row++)
        {
            _notes.Set(row, Move.Founder);
        }

        CompareWithMovers(batch);
        _flight.Learn(batch, _notes);
        _repair?.Learn(batch, _notes);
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

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        for (int k = 0; k < key.Length; k++)
        {
            key[k] = _swarm.Members.Keys[k, firefly];
        }

        return _swarm.Members.Levels[firefly] == 0;
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => [];

    public void Persist(StateChannel state, Batch open)
    {
        _isFounded = state.Flag(_isFounded);
        _swarm.Persist(state);
        _gauge.Persist(state);
        _flight.Persist(state);
        _echo.Persist(state);
        _mix.Persist(state);
        PersistExtras(state);
        Array.ForEach(_scouts, scout => scout.Persist(state));
        _repair?.Persist(state, open.Count);
        int trials = open.HoldsStartingPoints ? 0 : open.Count;
        _notes.Persist(state, trials, _swarm.Count, _scouts, _specialists.Length);
        for (int s = 0; s < _specialists.Length; s++)
        {
            _specialists[s].Persist(state, _notes.RowsOf(s, trials, _openRows).Length);
        }
    }

    private int Scatter(Batch batch, int count)
    {
        for (int row = 0; row < count; row++)
        {
            _space.Draw(_random, batch.Position(row));
            _magnitudes.Shrink(_random, batch.Position(row));
            _notes.Set(row, Move.Founder);
        }

        return count;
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
            _repair?.Steer(row, rival, batch.Position(row));
        }

        return rows.Length;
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
