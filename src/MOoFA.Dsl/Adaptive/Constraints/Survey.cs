using MOoFA.Adaptive.Survival;
using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Adaptive.Constraints;

/// <summary>
/// Measures the slopes of the objectives, the constraints and their total violation at one position, with a tiny step
/// in each continuous coordinate. A step that lands where an output is undefined is tried again on the other side.
/// </summary>
internal sealed class Survey(SearchSpace space, double[] movable)
{
    private const double Steepest = 1e100;
    private const double LinearError = 1e-5;

    private readonly int _constraints = space.Definition.ConstraintCount;
    private readonly double[] _model =
        new double[ConstraintModel.Length(space.Stride, space.Definition.ConstraintCount)];

    // A row for each objective, and a last one for the violation.
    private readonly double[] _gradients = new double[(space.Definition.ObjectiveCount + 1) * space.Stride];
    private readonly double[] _key = new double[space.Definition.ObjectiveCount];
    private readonly double[] _zeros = new double[space.Stride];

    // The coordinates to step in; the complement of one for its second try.
    private readonly int[] _queue = new int[2 * space.Dimensions];
    private int _next;
    private int _end;
    private double _step;

    public double Violation { get; private set; }

    public ConstraintModel Model => new(_model, space.Stride, _constraints);

    /// <summary>The steps whose results are still to come.</summary>
    public int Remaining => _end - _next;

    public void Reset() => (_next, _end, Violation) = (0, 0, 0);

    /// <summary>Moves to a firefly, whose constrained values are given, and keeps the slopes.</summary>
    public void MoveTo(Swarm swarm, int firefly, ReadOnlySpan<double> values)
    {
        swarm.Position(firefly).CopyTo(Model.Anchor);
        values.CopyTo(Model.Values);
        Violation = swarm.Members.Violations[firefly];
        for (int k = 0; k < _key.Length; k++)
        {
            _key[k] = swarm.Members.Keys[k, firefly];
        }
    }

    /// <summary>Forgets the slopes, to measure them with steps of that length.</summary>
    public void Begin(double step)
    {
        _model.AsSpan(space.Stride..^_constraints).Clear();
        Array.Clear(_gradients);
        (_next, _end, _step) = (0, 0, step);
        for (int d = 0; d < space.Dimensions; d++)
        {
            _queue[_end] = d;
            _end += (int)movable[d];
        }
    }

    /// <summary>Writes one of the remaining steps.</summary>
    public void Ask(int index, Span<double> trial)
    {
        (int d, double step) = Probe(_next + index);
        Model.Anchor.CopyTo(trial);
        trial[d] = Math.Clamp(trial[d] + step, 0, 1);
    }

    /// <summary>Takes the result of the first remaining step.</summary>
    public void Tell(Batch batch, int row)
    {
        (int d, double step) = Probe(_next);
        bool isFirstTry = _queue[_next++] >= 0;

        // A step that changes no variable repeats a point, and has then been moved elsewhere.
        if (DistanceKernels.WeightedSquare(batch.Position(row), Model.Anchor, movable) <= 4 * step * step
            && !(batch.States[row] == TrialState.Evaluated && Measure(batch, row, d, step))
            && isFirstTry && Model.Anchor[d] - step is >= 0 and <= 1 && _end < _queue.Length)
        {
            _queue[_end++] = ~d;
        }
    }

    /// <summary>
    /// Writes the direction in which the weighted objectives fall fastest, or the violation if there is one. Returns
    /// how fast, or 0.
    /// </summary>
    public double FindDescent(ReadOnlySpan<double> weights, Span<double> direction)
    {
        direction.Clear();
        for (int k = 0; k <= weights.Length; k++)
        {
            double weight = k == weights.Length ? 1 : weights[k];
            if ((k == weights.Length) == (Violation > 0))
            {
                LinearKernels.Tilt(-weight, movable, Gradient(k), _zeros, direction);
            }
        }

        double slope = Math.Sqrt(LinearKernels.SquaredLength(direction));
        if (slope is not (> 1 / Steepest and < Steepest))
        {
            direction.Clear();
            return 0;
        }

        MoveKernels.AddDifference(_zeros, 1 / slope, direction, _zeros, direction);
        return slope;
    }

    /// <summary>How much lower the weighted objectives are at a key.</summary>
    public double GainAt(ReadOnlySpan<double> key, ReadOnlySpan<double> weights)
    {
        double gain = 0;
        for (int k = 0; k < key.Length; k++)
        {
            gain += weights[k] * (_key[k] - key[k]);
        }

        return gain;
    }

    /// <summary>Whether the slopes foretold all the outputs of a trial, which is that far away.</summary>
    public bool Foretold(Batch batch, int row, double distance)
    {
        ReadOnlySpan<double> position = batch.Position(row), values = batch.Outputs(row)[^_constraints..];
        for (int i = -_constraints; i < _key.Length; i++)
        {
            Span<double> slopes = i < 0 ? Model.Slopes(~i) : Gradient(i);
            double change = i < 0 ? values[~i] - Model.Values[~i] : batch.Key(row)[i] - _key[i];
            double miss = Math.Abs(change - LinearKernels.Predict(slopes, position, Model.Anchor));
            if (!(miss <= LinearError * distance * Math.Sqrt(LinearKernels.SquaredLength(slopes))))
            {
                return false;
            }
        }

        return true;
    }

    public void Persist(StateChannel state)
    {
        _end = state.Int(_end, 0, _queue.Length);
        _next = state.Int(_next, 0, _end);
        (_step, Violation) = (state.Real(_step, 0, 1), state.Real(Violation, 0, double.MaxValue));
        state.Within(_queue.AsSpan(0, _end), -space.Dimensions, space.Dimensions - 1);
        state.Finite(_key);
        state.Within<double>(_gradients, -Steepest, Steepest);
        Model.Persist(state);
    }

    private static bool Note(ref double slope, double measured)
    {
        bool isDefined = Math.Abs(measured) < Steepest;
        slope = isDefined ? measured : slope;
        return isDefined;
    }

    /// <summary>Notes each slope that is defined, and returns whether all are that can be.</summary>
    private bool Measure(Batch batch, int row, int d, double step)
    {
        ConstraintModel model = Model;
        ReadOnlySpan<double> key = batch.Key(row), values = batch.Outputs(row)[^_constraints..];
        bool isDefined = true;
        Note(ref Gradient(key.Length)[d], (batch.Violations[row] - Violation) / step);
        for (int k = 0; k < key.Length; k++)
        {
            isDefined &= Note(ref Gradient(k)[d], (key[k] - _key[k]) / step) || Violation > 0;
        }

        for (int c = 0; c < values.Length; c++)
        {
            isDefined &= Note(ref model.Slopes(c)[d], (values[c] - model.Values[c]) / step)
                || !double.IsFinite(model.Values[c]);
        }

        return isDefined;
    }

    private Span<double> Gradient(int row) => _gradients.AsSpan(row * space.Stride, space.Stride);

    private (int Coordinate, double Step) Probe(int index)
    {
        int entry = _queue[index], d = entry < 0 ? ~entry : entry;
        return (d, (Model.Anchor[d] < 0.5) == (entry >= 0) ? _step : -_step);
    }
}
