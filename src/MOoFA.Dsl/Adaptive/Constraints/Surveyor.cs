using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Follows several constraints at once, where a random step hardly ever both gains and holds. It takes an
/// <see cref="Aims">aim</see>, makes a <see cref="Survey"/> of the slopes at the firefly that leads there, and fires a
/// <see cref="Volley"/> of steps along the constraints.
/// </summary>
internal sealed class Surveyor : ISpecialist
{
    private const int MostConstraints = 512;
    private const int MostNumbers = 1 << 19;
    private const int EvaluationsPerCoordinate = 8;
    private const double Share = 0.7;
    private const double ProbeLength = 1e-6;

    // Taking a share off the violation is worth this much of the same share of the front's range.
    private const double WorthOfViolation = 0.01;

    private readonly SearchSpace _space;
    private readonly RandomSource _random;
    private readonly Budget _budget;
    private readonly Swarm _swarm;
    private readonly Repair? _repair;
    private readonly int _constraints;
    private readonly Aims _aims;
    private readonly Survey _survey;
    private readonly Volley _volley;
    private readonly double[] _valuesOfSlot;
    private bool _isBusy;
    private int _cost;

    private Surveyor(SearchContext context, Swarm swarm, Repair? repair, int capacity)
    {
        (_space, _random, _budget, _swarm, _repair) = (context.Space, context.Random, context.Budget, swarm, repair);
        _constraints = _space.Definition.ConstraintCount;
        double[] movable = new double[_space.Stride];
        _space.Mask(Texture.Continuous, movable);
        _aims = new Aims(_space.Definition.ObjectiveCount, _random, _budget, swarm);
        _survey = new Survey(_space, movable);
        _volley = new Volley(_space, _random, _survey, movable);
        _valuesOfSlot = new double[capacity * _constraints];
        Climber = Climber.For(context);
    }

    /// <summary>Whom it calls to an end that it cannot follow.</summary>
    public Climber? Climber { get; }

    /// <summary>Null without constraints and continuous variables, or with too many for their slopes to fit.</summary>
    public static Surveyor? For(SearchContext context, Swarm swarm, Repair? repair, int capacity) =>
        context.Space.Definition.ConstraintCount is > 0 and <= MostConstraints and int constraints
            && context.Space.Textures.Contains(Texture.Continuous)
            && ConstraintModel.Length(context.Space.Stride, constraints) <= MostNumbers
            ? new Surveyor(context, swarm, repair, capacity)
            : null;

    public void Reset()
    {
        (_isBusy, _cost) = (false, 0);
        _aims.Reset();
        _survey.Reset();
        _volley.Reset();
    }

    public int Propose(Batch batch, ReadOnlySpan<int> rows)
    {
        if (!_isBusy && !TryBegin())
        {
            return 0;
        }

        rows = rows[..(int)Math.Ceiling(Share * rows.Length)];
        int probes = Math.Min(_survey.Remaining, rows.Length);
        for (int i = 0; i < probes; i++)
        {
            _survey.Ask(i, batch.Position(rows[i]));
        }

        return probes > 0 ? probes : _volley.Ask(batch, rows);
    }

    public void Learn(Batch batch, ReadOnlySpan<int> rows)
    {
        _cost += rows.Length;
        if (_survey.Remaining == 0)
        {
            _volley.Tell(batch, rows, _aims.Weights, _repair);
        }
        else
        {
            for (int i = 0; i < rows.Length && _survey.Remaining > 0; i++)
            {
                _survey.Tell(batch, rows[i]);
            }

            if (_survey.Remaining == 0)
            {
                _repair?.Share(_survey.Model);
                _volley.Fire(_aims);
            }
        }

        if (_isBusy && _survey.Remaining == 0 && _volley.IsOver)
        {
            double gain = _volley.Gain * (_survey.Violation > 0 ? WorthOfViolation : 1);
            _aims.Review(gain, _cost, _volley.BestReach, mayStay: !_volley.IsLinear);
            _isBusy = false;
            if (_volley.IsBlocked && _aims.AbandonedEnd is >= 0 and int end)
            {
                Climber?.Call(end, _aims.Weights, _survey.Model.Anchor);
            }
        }
    }

    /// <summary>Keeps the constrained values of a trial that became a firefly.</summary>
    public void Inherit(Batch batch, int row, int firefly) =>
        batch.Outputs(row)[^_constraints..].CopyTo(Values(firefly));

    public void Persist(StateChannel state, int openTrials)
    {
        (_isBusy, _cost) = (state.Flag(_isBusy), state.Int(_cost, 0, int.MaxValue / 2));
        _aims.Persist(state);
        _survey.Persist(state);
        _volley.Persist(state);
        for (int firefly = 0; firefly < _swarm.Count; firefly++)
        {
            state.Raw(Values(firefly));
        }
    }

    private bool TryBegin()
    {
        if (_budget.MaxEvaluations < EvaluationsPerCoordinate * _space.Dimensions)
        {
            return false;
        }

        if (_survey.Violation > 0 && _swarm.Members.Violations[0] == 0)
        {
            // What was learnt about the violation says nothing about the objectives.
            Reset();
        }

        if (!_aims.TryChoose())
        {
            return false;
        }

        int leader = _aims.FindLeader();
        _survey.MoveTo(_swarm, leader, Values(leader));
        (_isBusy, _cost) = (true, 0);
        if (_volley.IsLinear)
        {
            _volley.Fire(_aims);
        }
        else
        {
            // A length of its own keeps a second survey of one position from repeating the first one's points.
            _survey.Begin(ProbeLength * (1 + _random.NextUnit()));
        }

        return true;
    }

    private Span<double> Values(int firefly) =>
        _valuesOfSlot.AsSpan(_swarm.Members.Sources[firefly] * _constraints, _constraints);
}
