using MOoFA.Adaptive.Moves;
using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Follows the constraints along which a front lies. Each firefly carries a linear model of them, learnt from the steps
/// of its ancestors at no cost in evaluations. A trial is steered onto the equalities before it is evaluated, and one
/// that would have joined the front but for a constraint gets Newton steps in the next batches.
/// </summary>
internal sealed class Repair
{
    private const int MostNumbers = 1 << 22;
    private const int MostAttempts = 8;
    private const int Sweeps = 6;
    private const double LargestShare = 0.6;
    private const double LongestStep = 0.3;
    private const double Overshoot = 0.05;
    private const double TrustMemory = 0.98;

    private readonly SearchSpace _space;
    private readonly Swarm _swarm;
    private readonly int _constraints;
    private readonly int _length;
    private readonly double[] _ofSlot;
    private readonly double[] _ofRow;

    // One model learns from every step. For a linear constraint it is soon exact, and then trusted over the rest.
    private readonly double[] _shared;
    private readonly double[] _trust;
    private readonly double[] _ordered;
    private readonly double[] _continuous;
    private readonly int[] _attempts;
    private readonly bool[] _isNearMiss;

    private Repair(SearchSpace space, Swarm swarm, int capacity)
    {
        (_space, _swarm, _constraints) = (space, swarm, space.Definition.ConstraintCount);
        _length = (int)ConstraintModel.Length(space.Stride, _constraints);
        _ofSlot = new double[capacity * _length];
        _ofRow = new double[capacity * _length];
        _shared = new double[_length];
        _trust = new double[_constraints];
        _ordered = new double[space.Stride];
        _continuous = new double[space.Stride];
        _attempts = new int[capacity];
        _isNearMiss = new bool[capacity];
    }

    /// <summary>Null without constraints and continuous variables, or with too many for the models to fit.</summary>
    public static Repair? For(SearchSpace space, Swarm swarm, int capacity) =>
        space.Definition.ConstraintCount is > 0 and int constraints && space.Textures.Contains(Texture.Continuous)
            && capacity * ConstraintModel.Length(space.Stride, constraints) <= MostNumbers
            ? new Repair(space, swarm, capacity)
            : null;

    public void Reset()
    {
        Array.Clear(_shared);
        Array.Clear(_trust);
        Array.Clear(_isNearMiss);
        _space.Mask(Texture.Coarse, _ordered);
        _space.Mask(Texture.Continuous, _continuous);
    }

    /// <summary>
    /// Writes a correction of the near miss that this row held last, if it held one and the model has an idea.
    /// </summary>
    public bool TryCorrect(int row, Span<double> trial)
    {
        if (!_isNearMiss[row])
        {
            return false;
        }

        ConstraintModel model = Model(_ofRow, row);
        model.Anchor.CopyTo(trial);
        Project(model, equalitiesOnly: false, trial);
        _attempts[row]++;
        return !trial.SequenceEqual(model.Anchor);
    }

    /// <summary>Gives a new trial its firefly's model, and moves it to where that says the equalities hold.</summary>
    public void Steer(int row, int firefly, Span<double> trial)
    {
        ConstraintModel model = Model(_ofRow, row);
        OfFirefly(firefly).Numbers.CopyTo(model.Numbers);
        for (int c = 0; c < _constraints; c++)
        {
            if (_trust[c] > 0)
            {
                Model(_shared, 0).Slopes(c).CopyTo(model.Slopes(c));
            }
        }

        _attempts[row] = 0;
        Project(model, equalitiesOnly: true, trial);
    }

    /// <summary>
    /// Fits each trial's model to its result, and marks the near misses. The swarm has not seen the batch yet.
    /// </summary>
    public void Learn(Batch batch, TrialNotes notes)
    {
        int marked = 0, feasible = _swarm.CountFeasible();
        Array.Clear(_isNearMiss);
        for (int row = 0; row < batch.Count; row++)
        {
            if (batch.States[row] != TrialState.Evaluated)
            {
                continue;
            }

            ConstraintModel model = Model(_ofRow, row);
            ReadOnlySpan<double> position = batch.Position(row), values = batch.Outputs(row)[^_constraints..];
            if (notes.Moves[row] >= Move.Specialist)
            {
                // It has no firefly to inherit from.
                Model(_shared, 0).Numbers.CopyTo(model.Numbers);
            }
            else
            {
                FitSlopes(model, position, values, notes.Movers[row]);
                _isNearMiss[row] = batch.Violations[row] > 0 && _attempts[row] < MostAttempts
                    && marked < LargestShare * batch.Count
                    && !DominanceKernels.AnyDominates(_swarm.Members.Keys, feasible, batch.Key(row));
                marked += _isNearMiss[row] ? 1 : 0;
            }

            position.CopyTo(model.Anchor);
            values.CopyTo(model.Values);
        }
    }

    /// <summary>Takes slopes that were measured, in place of those that the shared model has guessed.</summary>
    public void Share(ConstraintModel measured) => measured.Numbers.CopyTo(_shared);

    /// <summary>Gives a specialist's trial the model that came with it.</summary>
    public void Adopt(int row, ConstraintModel model) => model.Numbers.CopyTo(Model(_ofRow, row).Numbers);

    public void Inherit(int row, int firefly) => Model(_ofRow, row).Numbers.CopyTo(OfFirefly(firefly).Numbers);

    /// <summary>Gives a firefly that came from outside the batch the shared model, at its own position.</summary>
    public void Anchor(int firefly, Batch batch, int row)
    {
        ConstraintModel model = OfFirefly(firefly);
        Model(_shared, 0).Numbers.CopyTo(model.Numbers);
        batch.Position(row).CopyTo(model.Anchor);
        batch.Outputs(row)[^_constraints..].CopyTo(model.Values);
    }

    public void Persist(StateChannel state, int openRows)
    {
        Model(_shared, 0).Persist(state);
        state.Within<double>(_trust, -2, 2);
        for (int firefly = 0; firefly < _swarm.Count; firefly++)
        {
            OfFirefly(firefly).Persist(state);
        }

        for (int row = 0; row < _attempts.Length; row++)
        {
            _attempts[row] = state.Int(_attempts[row], 0, MostAttempts);
            _isNearMiss[row] = state.Flag(_isNearMiss[row]);
            if (row < openRows || _isNearMiss[row])
            {
                Model(_ofRow, row).Persist(state);
            }
        }
    }

    private void FitSlopes(ConstraintModel model, ReadOnlySpan<double> position, ReadOnlySpan<double> values, int mover)
    {
        double squaredStep = DistanceKernels.WeightedSquare(position, model.Anchor, _ordered);
        for (int c = 0; squaredStep > 0 && c < _constraints; c++)
        {
            double change = values[c] - model.Values[c];
            ConstraintModel.Fit(model.Slopes(c), model.Anchor, position, _ordered, squaredStep, change);
            double sharedMiss =
                ConstraintModel.Fit(Model(_shared, 0).Slopes(c), model.Anchor, position, _ordered, squaredStep, change);
            if (mover >= 0 && double.IsFinite(change))
            {
                double ownMiss = Math.Abs(values[c] - OfFirefly(mover).Predict(c, position));
                _trust[c] = (TrustMemory * _trust[c]) + ((1 - TrustMemory) * (sharedMiss < ownMiss ? 1 : -1));
            }
        }
    }

    /// <summary>
    /// Steps onto each violated constraint in turn, a few times over: to an equality's middle, just past a limit.
    /// </summary>
    private void Project(ConstraintModel model, bool equalitiesOnly, Span<double> trial)
    {
        bool moved = true;
        for (int sweep = 0; moved && sweep < Sweeps; sweep++)
        {
            moved = false;
            for (int c = 0; c < _constraints; c++)
            {
                ConstraintInfo limits = _space.Definition.Constraints[c];
                if (limits.IsCondition || (equalitiesOnly && !limits.IsEquality))
                {
                    continue;
                }

                double value = model.Predict(c, trial);
                double change = Math.Clamp(value, limits.AtLeast, limits.AtMost) - value;
                if (change != 0 && double.IsFinite(change))
                {
                    double halfWidth = (limits.AtMost - limits.AtLeast) / 2;
                    double inset = limits.IsEquality ? halfWidth : Math.Min(Math.Abs(change) * Overshoot, halfWidth);
                    LinearKernels.StepBy(
                        change + Math.CopySign(inset, change), LongestStep, model.Slopes(c), _continuous, trial);
                    moved = true;
                }
            }
        }
    }

    private ConstraintModel OfFirefly(int firefly) => Model(_ofSlot, _swarm.Members.Sources[firefly]);

    private ConstraintModel Model(double[] models, int index) =>
        new(models.AsSpan(index * _length, _length), _ordered.Length, _constraints);
}
