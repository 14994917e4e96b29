using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>
/// The search for slow problems: fireflies search models of the outputs, and only their best trial is evaluated.
/// </summary>
internal sealed class SurrogateSearch : ISearch
{
    private const int FewestLeaders = 4;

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

    public SurrogateSearch(SearchContext context, int batchSize)
    {
        (_context, _space, _batchSize) = (context, context.Space, batchSize);
        LargestBatch = Math.Max(batchSize, 128);
        _map = new FeatureMap(_space);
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

    private int OpeningSize => Math.Clamp(_space.Dimensions + 3, 5, 10);

    private double Spent =>
        Math.Min(1, (double)_context.Budget.Evaluations / (_context.Budget.MaxEvaluations ?? long.MaxValue));

    public void Reset()
    {
        _map.Reset();
        _observations.Clear();
        _models.Reset(_map);
        _tactics.Reset();
        Fireflies = _ranking[0] = 0;
    }

    public int Propose(Batch batch, int limit)
    {
        int count = Math.Min(limit, _batchSize);
        _flights.Clear();
        if (_observations.Count < OpeningSize)
        {
            for (int row = 0; row < count; row++)
            {
                _gaps.Scatter(_flights, batch.Position(row));
                _flights.Add(batch.Position(row));
            }

            return count;
        }

        _models.Update(_context.Random, _ranking);

        // Where the constraints are not met after a while, the way to them may lead through better objectives.
        bool isHeedless = Fireflies == 0 && _observations.Count > 2 * OpeningSize && _context.Random.Chance(0.4);
        _promise.Update(isHeedless);
        ReadOnlySpan<int> leaders = isHeedless && _promise.FrontPoints.Length > 0
            ? _promise.FrontPoints
            : _ranking.AsSpan(0, Math.Max(Fireflies, FewestLeaders));
        for (int row = 0; row < count; row++)
        {
            if (row > 0)
            {
                _promise.Believe(_flights.Add(batch.Position(row - 1)));
            }

            _promise.Aim(_context.Random, Spent);
            if (_promise.IsLost)
            {
                _fireflies.Roam(batch.Position(row));
                continue;
            }

            Tactic tactic = _tactics.Choose(_context.Random, _observations.Count, _space.Dimensions);
            _fireflies.Search(leaders, tactic, batch.Position(row));
            _tactics.Note(batch.Position(row)[.._space.Dimensions], tactic);
        }

        return count;
    }

    public bool Accept(Batch batch)
    {
        bool wasOpen = _observations.Count >= OpeningSize;
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] is TrialState.Evaluated or TrialState.Failed)
            {
                _observations.Add(batch, row);
                _models.Notice();
                if (!batch.HoldsStartingPoints)
                {
                    double lead = _observations.LeadOfLatest(_ranking.AsSpan(0, Fireflies), _ranking[0]);
                    _tactics.Reward(batch.Position(row)[.._space.Dimensions], lead * lead);
                    Rank();
                }
            }
        }

        Rank();
        batch.OfferTo(_context.Archive);
        return wasOpen && !batch.HoldsStartingPoints;
    }

    public bool TryGetBrightKey(int firefly, Span<double> key)
    {
        _observations.Key(_ranking[firefly]).CopyTo(key);
        return true;
    }

    public ReadOnlySpan<double> UnarchivedRow(int firefly) => [];

    public void Persist(StateChannel state, Batch open)
    {
        _observations.Persist(state);
        _models.Persist(state);
        _tactics.Persist(state);
        Rank();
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
