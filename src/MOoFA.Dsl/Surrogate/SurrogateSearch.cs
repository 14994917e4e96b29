using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>
/// The search for slow problems: fireflies search models of the outputs, and only their best trial is evaluated.
/// </summary>
internal sealed class SurrogateSearch : IContinuousSearch
{
    private const int FewestLeaders = 4;
    private const int MostRefusals = 16;

    private readonly SearchContext _context;
    private readonly SearchSpace _space;
    private readonly int _batchSize;
    private readonly FeatureMap _map;
    private readonly Observations _observations;
    private readonly ModelSet _models;
    private readonly Promise _promise;
    private readonly Fireflies _fireflies;
    private readonly Tactics _tactics = new();
    private readonly int[] _ranking;
    private readonly double[] _standings;
    private readonly Flights _flights;
    private readonly Gaps _gaps;
    private readonly GuardSeeker _guards;

    // The points that guards have refused since they last let one through.
    private int _refusals;

    public SurrogateSearch(SearchContext context, int batchSize)
    {
        (_context, _space, _batchSize) = (context, context.Space, batchSize);
        LargestBatch = Math.Max(batchSize, 128);
        (_map, _guards) = (new FeatureMap(_space), new GuardSeeker(context));
        _observations = new Observations(_space, _map, SurrogateLimits.MaxEvaluations);
        _models = new ModelSet(_space, _observations);
        (_flights, _gaps) = (new Flights(_space, _map), new Gaps(_space, context.Random, _observations));
        _promise = new Promise(_space, _observations, _models, _flights);
        _fireflies = new Fireflies(context, _observations, _map, _promise, _gaps);
        (_ranking, _standings) = (new int[_observations.Capacity], new double[_observations.Capacity]);
    }

    public int LargestBatch { get; }

    public bool IsStuck => false;

    /// <summary>The points on the front, which come first in the ranking.</summary>
    public int Fireflies { get; private set; }

    private int OpeningSize => Math.Clamp(_space.Dimensions + 3, FewestLeaders + 1, 10);

    /// <summary>Whether there are too few points for a model. Many workers do not wait for a second round.</summary>
    private bool IsOpening => _observations.Count <= FewestLeaders
        || _observations.Count + Math.Max(_context.Pending.Count, _batchSize / 2) < OpeningSize;

    private double Spent =>
        Math.Min(1, (double)_context.Budget.Evaluations / (_context.Budget.MaxEvaluations ?? long.MaxValue));

    public void Reset()
    {
        _map.Reset();
        _observations.Clear();
        _models.Reset(_map);
        _tactics.Reset();
        Fireflies = _ranking[0] = _refusals = 0;
    }

    public int Propose(Batch batch, int limit)
    {
        int count = Math.Min(limit, _batchSize);
        ReadOnlySpan<int> leaders = Prepare();
        for (int row = 0; row < count; row++)
        {
            Choose(leaders, batch.Position(row));
            AllowFor(batch.Position(row), isModelled: !leaders.IsEmpty && row < count - 1);
        }

        return count;
    }

    public void ProposeExtra(Span<double> position) => Choose(Prepare(), position);

    public bool Accept(Batch batch)
    {
        bool endsIteration = _observations.Count > FewestLeaders && !batch.HoldsStartingPoints;
        AcceptExtra(batch);
        return endsIteration;
    }

    public void AcceptExtra(Batch batch)
    {
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] is not (TrialState.Evaluated or TrialState.Failed))
            {
                continue;
            }

            if (!_context.Guards.Allow(batch.Variables(row)))
            {
                _refusals = Math.Min(_refusals + (batch.HoldsStartingPoints ? 0 : 1), MostRefusals);
                continue;
            }

            _refusals = 0;
            _observations.Add(batch, row);
            _models.Notice();
            if (!batch.HoldsStartingPoints)
            {
                double lead = _observations.LeadOfLatest(_ranking.AsSpan(0, Fireflies), _ranking[0]);
                _tactics.Reward(batch.Position(row)[.._space.Dimensions], lead * lead);
                Rank();
            }
        }

        Rank();
        batch.OfferTo(_context.Archive);
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        _observations.Key(_ranking[firefly]).CopyTo(key);
        return true;
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => [];

    public void Persist(StateChannel state, Batch open)
    {
        _refusals = state.Int(_refusals, 0, MostRefusals);
        _observations.Persist(state);
        _models.Persist(state);
        _tactics.Persist(state);
        Rank();
    }

    /// <summary>Brings the models up to date, and returns the points to start from; none if no model is used.</summary>
    private ReadOnlySpan<int> Prepare()
    {
        ReadOnlySpan<int> leaders = [];
        if (!IsOpening && _refusals < MostRefusals)
        {
            _models.Update(_context.Random, _ranking);

            // Where the violation has stopped falling, the way to a feasible point may lead through better objectives.
            bool isHeedless = Fireflies == 0 && _observations.Count > Math.Max(2 * OpeningSize, _ranking[0] + 6)
                && _context.Random.Chance(0.5);
            _promise.Update(isHeedless);
            leaders = isHeedless && _promise.FrontPoints.Length > 0
                ? _promise.FrontPoints
                : _ranking.AsSpan(0, Math.Max(Fireflies, FewestLeaders));
        }

        _flights.Clear();
        int pending = _context.Pending.Count;
        for (int i = Math.Max(0, pending - OutputModel.MostBelieved); i < pending; i++)
        {
            AllowFor(_context.Pending.Position(i), isModelled: !leaders.IsEmpty);
        }

        return leaders;
    }

    private void AllowFor(ReadOnlySpan<double> position, bool isModelled)
    {
        ReadOnlySpan<double> features = _flights.Add(position);
        if (isModelled)
        {
            _promise.Believe(features);
        }
    }

    private void Choose(ReadOnlySpan<int> leaders, Span<double> position)
    {
        // The run gives up on its guards only after thousands of refusals, so those must come cheap.
        if (_refusals == MostRefusals)
        {
            _space.Draw(_context.Random, position);
            return;
        }

        if (leaders.IsEmpty)
        {
            _gaps.Scatter(_flights, position);
        }
        else if (_promise.IsLost)
        {
            _promise.Aim(_context.Random, Spent);
            _fireflies.Roam(position);
        }
        else if (!TryBound(leaders, position))
        {
            _promise.Aim(_context.Random, Spent);
            Tactic tactic = _tactics.Choose(_context.Random, _observations.Count, _space.Dimensions, _models.Error);
            _fireflies.Search(leaders, tactic, position);
            _tactics.Note(position[.._space.Dimensions], tactic);
        }

        _guards.Admit(position);
    }

    /// <summary>
    /// A smooth model can be sure of a region that it has never seen. So for a while, every fourth trial takes a
    /// leader to a bound that no point has come near, unless constraints or a sum may be the reason for that.
    /// </summary>
    private bool TryBound(ReadOnlySpan<int> leaders, Span<double> position)
    {
        int since = _observations.Count + _flights.Count - OpeningSize - (3 * _space.Dimensions);
        if (since is not (0 or 4 or 8 or 12) || _promise.HasLimits || _space.Definition.HasGuards
            || _space.Structure.Sums.Length > 0)
        {
            return false;
        }

        _observations.Position(leaders[_context.Random.Next(leaders.Length)]).CopyTo(position);
        return _gaps.TryReachBound(_flights, position);
    }

    private void Rank()
    {
        Fireflies = 0;
        for (int point = 0; point < _observations.Count; point++)
        {
            (_ranking[point], _standings[point]) = (point, _observations.Standing(point));
            Fireflies += _observations.IsOnFront(point) ? 1 : 0;
        }

        _standings.AsSpan(0, _observations.Count).Sort(_ranking.AsSpan(0, _observations.Count));
    }
}
