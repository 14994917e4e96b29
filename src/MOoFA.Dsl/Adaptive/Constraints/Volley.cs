using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// The steps that are taken from a survey, side by side: Newton's at a few lengths, and some straight down the slope.
/// From a feasible position each is projected on the constraints. From another they descend the violation, and one
/// heads straight for where the constraints should hold.
/// </summary>
internal sealed class Volley
{
    private const int Count = 6;
    private const double Spacing = 3;
    private const double ProbingShare = 0.3;
    private const double LinearReach = 1000;
    private const double LongestNewtonStep = 1000;
    private const double ShortReach = 3e-3;
    private const double LevelSlope = 1e-3;
    private const double ConvincingDistance = 0.01;

    // As a span, it would allocate in code that is not optimised yet.
    private static readonly double[] NewtonLengths = [0.3, 1, 2.5];

    private readonly RandomSource _random;
    private readonly Survey _survey;
    private readonly double[] _movable;
    private readonly Projection _projection;
    private readonly Curvature _curvature;
    private readonly Shot[] _shots;
    private readonly double[] _descent;
    private readonly double[] _origin;
    private readonly double[] _newton;
    private readonly double[] _zeros;
    private double _slopeGain;

    public Volley(SearchSpace space, RandomSource random, Survey survey, double[] movable)
    {
        (_random, _survey, _movable) = (random, survey, movable);
        (_projection, _curvature) = (new Projection(space, movable), new Curvature(space.Stride));
        _shots = [.. Enumerable.Range(0, Count).Select(_ => new Shot(space, movable))];
        (_descent, _origin) = (new double[space.Stride], new double[space.Stride]);
        (_newton, _zeros) = (new double[space.Stride], new double[space.Stride]);
    }

    /// <summary>The most that a step gained: in the weighted objectives, or as a share of the violation.</summary>
    public double Gain { get; private set; }

    /// <summary>The reach of the step down the slope that gained most, or 0.</summary>
    public double BestReach { get; private set; }

    /// <summary>Whether the slopes foretold the last long step exactly, and so need not be measured again.</summary>
    public bool IsLinear { get; private set; }

    /// <summary>Whether even a short step broke a constraint, on a slope that is far from level.</summary>
    public bool IsBlocked { get; private set; }

    public bool IsOver => !Array.Exists(_shots, shot => shot.IsLive);

    public void Reset()
    {
        (Gain, BestReach, _slopeGain, IsLinear) = (0, 0, 0, false);
        _curvature.Reset();
        Array.ForEach(_shots, shot => shot.Reset());
    }

    public void Fire(Aims aims)
    {
        (Gain, BestReach, _slopeGain, IsBlocked) = (0, 0, 0, false);
        double slope = _survey.FindDescent(aims.Weights, _descent);
        bool isFeasible = _survey.Violation == 0;
        _projection.Load(_survey.Model);
        if (IsLinear)
        {
            Fire(_shots[0], _descent, LinearReach, projects: true);
            return;
        }

        int fired = 0;
        if (!isFeasible)
        {
            Fire(_shots[fired++], _zeros, 0, projects: true);
        }

        if (FindNewtonStep(aims, slope, isFeasible))
        {
            foreach (double length in NewtonLengths)
            {
                Fire(_shots[fired++], _newton, length, isFeasible);
            }
        }

        double reach = aims.Reach * (0.6 + _random.NextUnit()) / PortableMath.Pow(Spacing, (Count - fired - 1) / 2.0);
        for (; fired < Count; reach *= Spacing)
        {
            Fire(_shots[fired++], _descent, reach, isFeasible);
        }
    }

    public int Ask(Batch batch, ReadOnlySpan<int> rows)
    {
        int count = 0;
        foreach (Shot shot in _shots)
        {
            if (shot.IsLive && count < rows.Length)
            {
                shot.Next.CopyTo(batch.Position(rows[count++]));
            }
        }

        return count;
    }

    /// <summary>Takes the results, and hands each trial's model on for its descendants.</summary>
    public void Tell(Batch batch, ReadOnlySpan<int> rows, ReadOnlySpan<double> weights, Repair? repair)
    {
        int told = 0;
        foreach (Shot shot in _shots)
        {
            if (!shot.IsLive || told == rows.Length)
            {
                continue;
            }

            int row = rows[told++];
            if (batch.States[row] != TrialState.Evaluated)
            {
                IsLinear = false;
                shot.Reset();
                continue;
            }

            shot.Tell(batch, row, Judge(shot, batch, row, weights), _projection);
            repair?.Adopt(row, shot.Model);
        }
    }

    public void Persist(StateChannel state)
    {
        (Gain, _slopeGain) = (state.Raw(Gain), state.Raw(_slopeGain));
        (BestReach, IsLinear) = (state.Real(BestReach, 0, double.MaxValue), state.Flag(IsLinear));
        IsBlocked = state.Flag(IsBlocked);
        _curvature.Persist(state);
        Array.ForEach(_shots, shot => shot.Persist(state));
    }

    private void Fire(Shot shot, double[] direction, double length, bool projects)
    {
        MoveKernels.AddDifference(_survey.Model.Anchor, length, direction, _zeros, shot.Next);
        Confine(shot.Next, projects);
        shot.Fire(_survey.Model, direction == _descent ? length : 0, projects);
    }

    private void Confine(Span<double> point, bool projects)
    {
        if (projects)
        {
            _projection.Apply(point);
        }
        else
        {
            MoveKernels.Clamp(point);
        }
    }

    /// <summary>Learns from the part of the descent that the constraints allow, which vanishes at an optimum.</summary>
    private bool FindNewtonStep(Aims aims, double slope, bool isFeasible)
    {
        double length = ProbingShare * aims.Reach;
        _survey.Model.Anchor.CopyTo(_origin);
        Confine(_origin, isFeasible);
        MoveKernels.AddDifference(_origin, length, _descent, _zeros, _newton);
        Confine(_newton, isFeasible);
        MoveKernels.AddDifference(_zeros, slope / length, _newton, _origin, _newton);
        _curvature.Observe(_origin, _newton, _movable, followsLast: !aims.IsNew || !isFeasible);
        return _curvature.TryFindStep(_newton) && LinearKernels.SquaredLength(_newton) < LongestNewtonStep;
    }

    /// <summary>Notes what a trial gained, and returns whether it is worth correcting.</summary>
    private bool Judge(Shot shot, Batch batch, int row, ReadOnlySpan<double> weights)
    {
        (double before, double violation) = (_survey.Violation, batch.Violations[row]);
        double promise = _survey.GainAt(batch.Key(row), weights);
        double gain = before > 0 ? 1 - (violation / before) : violation == 0 ? promise : 0;
        Gain = gain > Gain ? gain : Gain;
        IsBlocked |= before == 0 && violation > 0 && shot.Reach is > 0 and < ShortReach
            && promise > LevelSlope * shot.Reach;
        if (shot.Reach > 0 && gain > _slopeGain)
        {
            (_slopeGain, BestReach) = (gain, shot.Reach);
        }

        double distance =
            Math.Sqrt(DistanceKernels.WeightedSquare(batch.Position(row), _survey.Model.Anchor, _movable));
        if (IsLinear || shot == _shots[^1])
        {
            IsLinear = before == 0 && violation == 0 && (IsLinear || distance > ConvincingDistance)
                && _survey.Foretold(batch, row, Math.Max(distance, ConvincingDistance));
        }

        return before > 0 || promise > 0 || batch.Key(row).Contains(ProblemDefinition.UndefinedKey);
    }
}
