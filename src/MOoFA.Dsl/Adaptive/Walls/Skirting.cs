using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Walls;

/// <summary>
/// Keeps trials sliding along limits that have no slopes, where a swarm would shrink and stop: each constraint that has
/// one value wherever it holds, and the cliff beyond which evaluations fail or return a penalty.
/// </summary>
internal sealed class Skirting
{
    private const int MostDimensions = 128;
    private const int MostConstraints = 16;
    private const int MostNumbers = 1 << 18;
    private const double SteeredShare = 0.8;
    private const double ApproachShare = 0.5;

    // A cliff that matters is met often, so until then a few rows of each batch are enough.
    private const int RowsWatched = 4;

    // The first is in ranges of the front, and the second a share of the penalty.
    private const double LeastPenalty = 3;
    private const double PenaltySpread = 1e-3;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Swarm _swarm;
    private readonly double[] _movable;
    private readonly int[] _constraints;

    // For each of those: NaN until it has held, then its value there, and infinite once it has had another.
    private readonly double[] _heldValues;

    // One for each of those, and then the cliff.
    private readonly Wall[] _walls;
    private readonly double[] _worstKeys;
    private int _known;

    private Skirting(SearchSpace space, RandomSource random, Swarm swarm)
    {
        (_space, _random, _swarm, _movable) = (space, random, swarm, new double[space.Stride]);
        space.Mask(Texture.Fine, _movable);
        IReadOnlyList<ConstraintInfo> all = space.Definition.Constraints;
        _constraints = all.Count == 0 ? [] :
        [
            .. Enumerable.Range(0, all.Count).Where(c => !all[c].IsEquality).OrderBy(c => !all[c].IsCondition)
                .Take(Math.Min(MostConstraints, MostNumbers / (4 * space.Dimensions * space.Dimensions))),
        ];
        (_heldValues, _worstKeys) = (new double[_constraints.Length], new double[space.Definition.ObjectiveCount]);
        _walls = new Wall[_constraints.Length + 1];
        for (int w = 0; w < _walls.Length; w++)
        {
            _walls[w] = new Wall(space.Dimensions, _movable);
        }
    }

    /// <summary>Null if most variables take no small steps, or if there are too many to learn a wall in.</summary>
    public static Skirting? For(SearchSpace space, RandomSource random, Swarm swarm) =>
        space.Dimensions <= MostDimensions
            && 2 * space.Textures.Count(texture => texture >= Texture.Fine) >= space.Dimensions
            ? new Skirting(space, random, swarm)
            : null;

    public void Reset()
    {
        Array.ForEach(_walls, wall => wall.Reset());
        Array.Fill(_heldValues, double.NaN);
        Array.Fill(_worstKeys, double.MinValue);
        _known = 0;
    }

    /// <summary>Steers most trials of a feasible firefly. The others can still find a gap, or a way across.</summary>
    public void Steer(int mover, Span<double> trial, bool mayApproach)
    {
        if (_known == 0 || _swarm.Members.Violations[mover] > 0 || !_random.Chance(SteeredShare))
        {
            return;
        }

        double length = Math.Sqrt(DistanceKernels.WeightedSquare(trial, _swarm.Position(mover), _movable));
        mayApproach = mayApproach && _random.Chance(ApproachShare);

        // A step from one wall may lead into another.
        for (int round = 0; round < Math.Min(_known, 2); round++)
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
        for (int w = 0; w < _constraints.Length; w++)
        {
            LearnConstraint(batch, w);
        }

        Wall cliff = _walls[^1];
        int first = cliff.IsAwake || _swarm.Count < RowsWatched ? 0 : Math.Max(0, batch.Count - RowsWatched);
        for (int row = first; row < batch.Count; row++)
        {
            if (batch.Violations[row] == 0 || batch.States[row] == TrialState.Failed)
            {
                cliff.Learn(batch.Position(row), batch.Violations[row] > 0 || IsPenalty(batch.Key(row)));
            }
        }

        CountKnown();
    }

    public void Persist(StateChannel state)
    {
        state.Raw<double>(_heldValues);
        state.Finite(_worstKeys);
        Array.ForEach(_walls, wall => wall.Persist(state));
        CountKnown();
    }

    private void CountKnown()
    {
        _known = 0;
        foreach (Wall wall in _walls)
        {
            _known += wall.IsKnown ? 1 : 0;
        }
    }

    private void LearnConstraint(Batch batch, int w)
    {
        ProblemDefinition definition = _space.Definition;
        ref double held = ref _heldValues[w];
        for (int row = 0; row < batch.Count && !double.IsInfinity(held); row++)
        {
            double value = batch.Outputs(row)[definition.ObjectiveCount + _constraints[w]];
            if (batch.States[row] != TrialState.Evaluated || !double.IsFinite(value))
            {
                continue;
            }

            ConstraintInfo limit = definition.Constraints[_constraints[w]];
            bool holds = limit.Allows(value);
            held = !holds || held == value ? held : double.IsNaN(held) ? value : double.PositiveInfinity;
            if (double.IsInfinity(held))
            {
                // It has slopes, and so a better model.
                _walls[w].Reset();
            }
            else if (!double.IsNaN(held) || limit.IsCondition)
            {
                _walls[w].Learn(batch.Position(row), isBeyond: !holds);
            }
        }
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
