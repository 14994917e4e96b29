using MOoFA.Adaptive.Scouts;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walls;

/// <summary>
/// Keeps trials sliding along limits that have no slopes, where a swarm would shrink and stop: each yes-or-no
/// constraint, and the cliff beyond which evaluations fail or return a penalty.
/// </summary>
internal sealed class Skirting
{
    private const int MostConditions = 16;
    private const double SteeredShare = 0.8;
    private const double ApproachShare = 0.5;

    // A cliff that matters is met often, so until then a few rows of each batch are enough.
    private const int RowsWatched = 4;

    // The first is in ranges of the front, and the second a share of the penalty.
    private const double LeastPenalty = 3;
    private const double PenaltySpread = 1e-3;

    private readonly RandomSource _random;
    private readonly Swarm _swarm;
    private readonly double[] _movable;
    private readonly int[] _conditions;

    // One for each condition, and then the cliff.
    private readonly Wall[] _walls;
    private readonly double[] _worstKeys;
    private bool _anyIsKnown;

    private Skirting(SearchSpace space, RandomSource random, Swarm swarm)
    {
        (_random, _swarm, _movable) = (random, swarm, new double[space.Stride]);
        space.Mask(Texture.Fine, _movable);
        var conditions = new List<int>();
        for (int c = 0; c < space.Definition.ConstraintCount && conditions.Count < MostConditions; c++)
        {
            if (space.Definition.Constraints[c].IsCondition)
            {
                conditions.Add(space.Definition.ObjectiveCount + c);
            }
        }

        (_conditions, _worstKeys) = ([.. conditions], new double[space.Definition.ObjectiveCount]);
        _walls = new Wall[_conditions.Length + 1];
        for (int w = 0; w < _walls.Length; w++)
        {
            _walls[w] = new Wall(space.Dimensions, _movable);
        }
    }

    /// <summary>Null if most variables take no small steps, or if there are too many to learn a wall in.</summary>
    public static Skirting? For(SearchSpace space, RandomSource random, Swarm swarm) =>
        space.Dimensions <= Shape.MostDimensions && Scout.Suits(space) ? new Skirting(space, random, swarm) : null;

    public void Reset()
    {
        Array.ForEach(_walls, wall => wall.Reset());
        Array.Fill(_worstKeys, double.MinValue);
        _anyIsKnown = false;
    }

    /// <summary>Steers most trials of a feasible firefly. The others can still find a gap, or a way across.</summary>
    public void Steer(int mover, Span<double> trial, bool mayApproach)
    {
        if (!_anyIsKnown || _swarm.Members.Violations[mover] > 0 || !_random.Chance(SteeredShare))
        {
            return;
        }

        double length = Math.Sqrt(DistanceKernels.WeightedSquare(trial, _swarm.Position(mover), _movable));
        mayApproach = mayApproach && _random.Chance(ApproachShare);

        // A step from one wall may lead into another.
        for (int round = 0; round < (_conditions.Length > 1 ? 2 : 1); round++)
        {
            foreach (Wall wall in _walls)
            {
                if (wall.IsKnown)
                {
                    wall.Steer(trial, length, mayApproach && round == 0);
                }
            }
        }
    }

    public void Learn(Batch batch)
    {
        bool watchesAll = _conditions.Length > 0 || _walls[^1].IsAwake || _swarm.Count < RowsWatched;
        for (int row = watchesAll ? 0 : Math.Max(0, batch.Count - RowsWatched); row < batch.Count; row++)
        {
            for (int w = 0; w < _conditions.Length && batch.States[row] == TrialState.Evaluated; w++)
            {
                if (batch.Outputs(row)[_conditions[w]] is double holds and not double.NaN)
                {
                    _walls[w].Learn(batch.Position(row), isBeyond: holds < 1);
                }
            }

            if (batch.Violations[row] == 0 || batch.States[row] == TrialState.Failed)
            {
                _walls[^1].Learn(batch.Position(row), batch.Violations[row] > 0 || IsPenalty(batch.Key(row)));
            }
        }

        _anyIsKnown = Array.Exists(_walls, wall => wall.IsKnown);
    }

    public void Persist(StateChannel state)
    {
        state.Finite(_worstKeys);
        Array.ForEach(_walls, wall => wall.Persist(state));
        _anyIsKnown = Array.Exists(_walls, wall => wall.IsKnown);
    }

    /// <summary>Whether an objective is far behind the front, and all but equal to its worst value so far.</summary>
    private bool IsPenalty(ReadOnlySpan<double> key)
    {
        bool isPenalty = false;
        for (int k = 0; k < key.Length; k++)
        {
            double worst = _worstKeys[k];
            if (key[k] >= worst - (PenaltySpread * Math.Abs(worst)))
            {
                double lag = _swarm.Scale.Apply(k, key[k]);
                isPenalty |= lag > LeastPenalty
                    && Math.Abs(key[k] - worst) <= PenaltySpread * lag * _swarm.Scale.Range(k);
                _worstKeys[k] = Math.Max(worst, key[k]);
            }
        }

        return isPenalty;
    }
}
