using MOoFA.State;

namespace MOoFA.Adaptive.Walks;

/// <summary>
/// What each feature adds to each output, learnt from steps. A step's error is shared among its features by how much
/// each is in doubt, as in a Kalman filter with no covariances. Doubt grows back with time, so where variables
/// interact the model follows the walk.
/// </summary>
internal sealed class EffectModel
{
    private const double Largest = 1e100;
    private const double LeastDoubt = 1e-6;
    private const double Memory = 0.995;
    private const int AgeingPeriod = 16;
    private const double OldDoubt = 0.05;
    private const double Ageing = 0.28;

    private readonly int _width;
    private readonly double[] _effects;
    private readonly double[] _doubts;

    // Fading sums over the steps: for each output its change and its error, and then their lengths and doubts.
    private readonly double[] _changes;
    private readonly double[] _errors;
    private readonly double[] _lengths;
    private double _stepDoubts;
    private int _batches;

    /// <param name="features">The number of features.</param>
    /// <param name="outputs">The number of outputs that are learnt.</param>
    /// <param name="known">The number of further ones, whose effects the owner writes.</param>
    public EffectModel(int features, int outputs, int known = 0)
    {
        _width = outputs + known;
        (_effects, _doubts) = (new double[features * _width], new double[features]);
        (_changes, _errors, _lengths) = (new double[outputs], new double[outputs], new double[outputs]);
    }

    /// <summary>From 1, for a feature that was never seen, down to almost 0.</summary>
    public ref double DoubtOf(int feature) => ref _doubts[feature];

    public Span<double> EffectsOf(int feature) => _effects.AsSpan(feature * _width, _width);

    /// <summary>The usual size of one feature's effect on an output.</summary>
    public double UsualEffect(int output) => _changes[output] / (_lengths[output] + LeastDoubt);

    /// <summary>The usual error in an output, for a step whose spread is 1.</summary>
    public double UsualError(int output) => _errors[output] / _stepDoubts;

    /// <summary>The share of an output's recent changes that the model missed.</summary>
    public double Unexplained(int output) => _errors[output] / (_changes[output] + double.Epsilon);

    public void Reset()
    {
        Array.Clear(_effects);
        Array.Fill(_doubts, 1);
        Array.Clear(_changes);
        Array.Clear(_errors);
        Array.Clear(_lengths);
        (_stepDoubts, _batches) = (LeastDoubt, 0);
    }

    public double Predict(ReadOnlySpan<Term> step, int output)
    {
        double sum = 0;
        foreach (Term term in step)
        {
            sum += term.Amount * _effects[(term.Feature * _width) + output];
        }

        return sum;
    }

    /// <summary>
    /// The weighted sum of what a step does to the first outputs, and how far that may be out, in units of
    /// <see cref="UsualError"/>.
    /// </summary>
    public (double Cost, double Spread) Predict(ReadOnlySpan<Term> step, ReadOnlySpan<double> weights)
    {
        double cost = 0, doubt = 0;
        foreach (Term term in step)
        {
            ReadOnlySpan<double> effects = _effects.AsSpan(term.Feature * _width, weights.Length);
            double sum = 0;
            for (int k = 0; k < effects.Length; k++)
            {
                sum += weights[k] * effects[k];
            }

            cost += term.Amount * sum;
            doubt += term.Amount * term.Amount * _doubts[term.Feature];
        }

        return (cost, Math.Sqrt(doubt));
    }

    /// <summary>Fits the model to what a step changed. An output that was undefined is left out.</summary>
    public void Learn(ReadOnlySpan<Term> step, ReadOnlySpan<double> changes)
    {
        double spread = Predict(step, []).Spread, doubt = spread * spread, squares = 0;
        if (!(doubt > LeastDoubt * LeastDoubt * LeastDoubt))
        {
            return;
        }

        foreach (Term term in step)
        {
            squares += term.Amount * term.Amount;
        }

        double length = Math.Sqrt(squares);
        for (int output = 0; output < _changes.Length; output++)
        {
            double error = changes[output] - Predict(step, output);
            if (Math.Abs(error) + Math.Abs(changes[output]) < Largest)
            {
                _changes[output] = (Memory * _changes[output]) + Math.Abs(changes[output]);
                _lengths[output] = (Memory * _lengths[output]) + (changes[output] != 0 ? length : 0);
                _errors[output] = (Memory * _errors[output]) + Math.Abs(error);
                Correct(step, output, error / doubt);
            }
        }

        foreach (Term term in step)
        {
            ref double own = ref _doubts[term.Feature];
            own = Math.Max(LeastDoubt, own * (1 - (term.Amount * term.Amount * own / doubt)));
        }

        _stepDoubts = (Memory * _stepDoubts) + spread;
    }

    /// <summary>Ends a batch.</summary>
    public void Age()
    {
        _batches = (_batches + 1) % AgeingPeriod;
        foreach (ref double doubt in _batches == 0 ? _doubts.AsSpan() : [])
        {
            doubt += double.MaxNative(0, OldDoubt - doubt) * Ageing;
        }
    }

    public void Persist(StateChannel state)
    {
        state.Finite(_effects);
        state.Within<double>(_doubts, LeastDoubt, 1);
        state.Within(_changes.AsSpan(), 0, double.MaxValue);
        state.Within(_errors.AsSpan(), 0, double.MaxValue);
        state.Within(_lengths.AsSpan(), 0, double.MaxValue);
        _stepDoubts = state.Real(_stepDoubts, double.Epsilon, double.MaxValue);
        _batches = state.Int(_batches, 0, AgeingPeriod - 1);
    }

    private void Correct(ReadOnlySpan<Term> step, int output, double factor)
    {
        for (int i = 0; factor != 0 && i < step.Length; i++)
        {
            _effects[(step[i].Feature * _width) + output] += factor * step[i].Amount * _doubts[step[i].Feature];
        }
    }
}
