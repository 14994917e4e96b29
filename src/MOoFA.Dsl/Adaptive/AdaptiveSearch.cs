using MOoFA.Adaptive.Constraints;
using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Adaptive.Walks;
using MOoFA.Adaptive.Walls;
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
    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly ParetoArchive _archive;
    private readonly Budget _budget;
    private readonly Pace _pace;
    private readonly Swarm _swarm;
    private readonly Magnitudes _magnitudes;
    private readonly Leaning _leaning;
    private readonly Gauge _gauge;
    private readonly Flight _flight;
    private readonly Echo _echo;

    // In the order of Move.
    private readonly FireflyMove[] _moves;
    private readonly MoveMix _mix = new();
    private readonly Scout[] _scouts;
    private readonly ISpecialist[] _specialists;
    private readonly Repair? _repair;
    private readonly Skirting? _skirting;
    private readonly Surveyor? _surveyor;
    private readonly TrialNotes _notes;
    private readonly int[] _openRows;
    private readonly bool[] _beatMover;
    private readonly bool _hasScouts;
    private readonly bool _hasWalker;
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
        _skirting = Skirting.For(_space, _random, _swarm);
        _surveyor = Surveyor.For(context, _swarm, _repair, LargestBatch);
        Pioneers? pioneers = Pioneers.For(context, _swarm, _gauge, LargestBatch);
        _leaning = new Leaning(_space, _random);
        var prospector = new Prospector(context, _swarm, _leaning);
        Walker? walker = Walker.For(context, LargestBatch);
        _hasWalker = walker is not null;
        ISpecialist?[] specialists = [prospector, walker, _surveyor, _surveyor?.Climber, pioneers, expedition];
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
        _skirting?.Reset();
        Array.ForEach(_scouts, scout => scout.Reset());
        Array.ForEach(_specialists, specialist => specialist.Reset());
        _isFounded = false;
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
        _skirting?.Persist(state);
        _repair?.Persist(state, open.Count);
        int trials = open.HoldsStartingPoints ? 0 : open.Count;
        _notes.Persist(state, trials, _swarm.Count, _scouts, _specialists.Length);
        for (int s = 0; s < _specialists.Length; s++)
        {
            _specialists[s].Persist(state, _notes.RowsOf(s, trials, _openRows).Length);
        }
    }
}
