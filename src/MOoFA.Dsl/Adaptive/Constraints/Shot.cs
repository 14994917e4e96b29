using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// One step from a surveyed position, and the corrections that bring it back onto constraints that curve away.
/// </summary>
internal sealed class Shot(SearchSpace space, double[] movable)
{
    private const int MostTrials = 8;
    private const double SquaredNothing = 1e-20;

    private readonly int _constraints = space.Definition.ConstraintCount;
    private readonly double[] _model =
        new double[ConstraintModel.Length(space.Stride, space.Definition.ConstraintCount)];
    private readonly double[] _next = new double[space.Stride];
    private int _trials;
    private double _violation;

    /// <summary>Whether it has a trial to make.</summary>
    public bool IsLive { get; private set; }

    /// <summary>How far down the slope it was aimed, or 0 if it was aimed otherwise.</summary>
    public double Reach { get; private set; }

    /// <summary>The model around its latest trial.</summary>
    public ConstraintModel Model => new(_model, space.Stride, _constraints);

    /// <summary>Its next trial.</summary>
    public Span<double> Next => _next;

    public void Reset() => IsLive = false;

    /// <summary>Sets out from a model's anchor for <see cref="Next"/>, which the caller has written.</summary>
    public void Fire(ConstraintModel measured, double reach, bool corrects)
    {
        measured.Numbers.CopyTo(_model);
        (Reach, _trials, _violation) = (reach, corrects ? 0 : MostTrials, 0);
        CheckThatItMoves();
    }

    /// <summary>Takes the result of its trial, and plans a correction if that is promising and comes closer.</summary>
    public void Tell(Batch batch, int row, bool isPromising, Projection projection)
    {
        ConstraintModel model = Model;
        ReadOnlySpan<double> position = batch.Position(row), values = batch.Outputs(row)[^_constraints..];
        double squaredStep = DistanceKernels.WeightedSquare(position, model.Anchor, movable);
        for (int c = 0; c < _constraints; c++)
        {
            ConstraintModel.Fit(
                model.Slopes(c), model.Anchor, position, movable, squaredStep, values[c] - model.Values[c]);
        }

        position.CopyTo(model.Anchor);
        values.CopyTo(model.Values);
        double violation = batch.Violations[row];
        _trials = Math.Min(_trials + 1, MostTrials);
        IsLive = isPromising && violation > 0 && _trials < MostTrials && (_trials <= 2 || violation < _violation);
        _violation = violation;
        if (IsLive)
        {
            position.CopyTo(_next);
            projection.Load(model);
            projection.Apply(_next);
            CheckThatItMoves();
        }
    }

    public void Persist(StateChannel state)
    {
        IsLive = state.Flag(IsLive);
        if (IsLive)
        {
            (Reach, _trials) = (state.Real(Reach, 0, double.MaxValue), state.Int(_trials, 0, MostTrials));
            _violation = state.Real(_violation, 0, double.MaxValue);
            state.Position(_next);
            Model.Persist(state);
        }
    }

    private void CheckThatItMoves() =>
        IsLive = DistanceKernels.WeightedSquare(_next, Model.Anchor, movable) > SquaredNothing;
}
