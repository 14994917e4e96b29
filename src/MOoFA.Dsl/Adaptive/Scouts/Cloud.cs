using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// A distribution of trials, centre + σ M z, that follows the better half of each generation: the matrix adaptation
/// evolution strategy (MA-ES).
/// </summary>
internal sealed class Cloud
{
    public const double FirstSigma = 0.15;
    public const double WidestFolded = 0.2;

    private const double Widening = 5;
    private const double Huge = Shape.Huge;
    private const double LeastSigma = 1 / Huge / Huge;
    private const double Rounding = 2e-16;

    private readonly int _dimensions;
    private readonly int _stride;
    private readonly double[] _path;
    private readonly Shape _shape;
    private readonly Ranking _ranking = new();
    private double[] _draws = [];

    // One row of M z for each sample, and a last one for M times the path.
    private double[] _steps = [];
    private double[] _factors = [];
    private double _sigma;

    public Cloud(int dimensions, int stride)
    {
        (_dimensions, _stride, _shape) = (dimensions, stride, new Shape(dimensions, stride));
        (Centre, _path) = (new double[stride], new double[stride]);
        Generation = UsualGeneration = 4 + (int)(3 * PortableMath.Log(dimensions));
        Reserve(Capacity);
    }

    /// <summary>
    /// Whether the bounds are mirrors. Otherwise a sample stops at them, which finds an optimum there sooner, but lets
    /// σ grow without limit where nothing else guides it.
    /// </summary>
    public bool Folds { get; init; }

    public double[] Centre { get; }

    public int UsualGeneration { get; }

    /// <summary>The fewest samples in a generation. More than usual need a <see cref="Reserve"/>.</summary>
    public int Generation { get; set; }

    /// <summary>The most samples in a generation, which takes all that one batch gives it.</summary>
    public int Capacity => Math.Max(3 * UsualGeneration, Generation);

    public int Count { get; private set; }

    public int Room => Capacity - Count;

    public bool IsReady => Count >= Generation;

    /// <summary>The root mean square of a step's coordinates.</summary>
    public double Width => _sigma * _shape.Size;

    /// <summary>Whether its samples can hardly differ from its centre.</summary>
    public bool IsPoint => _sigma <= LeastSigma
        || Width < Rounding * Math.Sqrt(LinearKernels.SquaredLength(Centre) / _dimensions);

    public void Reserve(int samples)
    {
        (_draws, _steps) = (Buffers.Grow(_draws, samples * _stride), Buffers.Grow(_steps, (samples + 1) * _stride));
        _factors = Buffers.Grow(_factors, samples);
        _ranking.Reserve(samples);
    }

    public void Reset()
    {
        (_sigma, Count) = (FirstSigma, 0);
        _shape.Reset();
    }

    /// <summary>Starts from another place, with these widths and nothing that was learnt.</summary>
    public void Restart(ReadOnlySpan<double> position, ReadOnlySpan<double> widths)
    {
        (_sigma, Count) = (_shape.Fit(widths), 0);
        MoveTo(position, widen: false);
    }

    /// <summary>Starts from another place, with the shape that was learnt.</summary>
    public void MoveTo(ReadOnlySpan<double> position, bool widen)
    {
        position.CopyTo(Centre);
        Array.Clear(_path);
        _sigma = widen ? Math.Min(_sigma * Widening, Huge) : _sigma;
    }

    public void TakeShape(Cloud other)
    {
        _sigma = other._sigma;
        other._shape.CopyTo(_shape);
    }

    /// <summary>Writes a trial that leaves the unordered coordinates alone, and returns its number.</summary>
    public int Sample(RandomSource random, ReadOnlySpan<int> unordered, Span<double> trial)
    {
        Span<double> z = Row(_draws, Count), step = Row(_steps, Count);

        // Mirrored pairs descend faster, but shrink a large generation before it has seen past the local optima.
        if (Count % 2 == 1 && Generation == UsualGeneration)
        {
            LinearKernels.Blend(-1, Row(_draws, Count - 1), [], [], [], z);
            LinearKernels.Blend(-1, Row(_steps, Count - 1), [], [], [], step);
        }
        else
        {
            random.FillTriangular(_dimensions, z);
            _shape.Apply(z, step);
        }

        LinearKernels.Blend(1, Centre, [_sigma], [Count], _steps, trial);
        Confine(trial, unordered);
        return Count++;
    }

    /// <summary>Moves, reshapes and resizes the cloud toward the samples with the lowest scores.</summary>
    public void Learn(Span<double> scores, ReadOnlySpan<int> unordered)
    {
        _ranking.Rank(scores);
        double mass = _ranking.Mass, rate = (mass + 2) / (_dimensions + mass + 5);
        ReadOnlySpan<int> best = _ranking.Parents;
        LinearKernels.Blend(1 - rate, _path, WeightsTimes(Math.Sqrt(mass * rate * (2 - rate))), best, _draws, _path);
        Reshape(mass);

        Span<double> centre = Row(_steps, Capacity);
        LinearKernels.Blend(1, Centre, WeightsTimes(_sigma), best, _steps, centre);
        for (int d = 0; Folds && d < _dimensions; d++)
        {
            if (centre[d] is < 0 or > 1)
            {
                _shape.Mirror(d);
            }
        }

        Confine(centre, unordered);
        centre.CopyTo(Centre);

        // Steps that agree make a long path, and call for a larger σ; steps that cancel call for a smaller one.
        double growth = rate / 2 * ((LinearKernels.SquaredLength(_path) / _dimensions) - 1), size = _shape.Size;
        double widest = Folds ? Math.Min(Huge, WidestFolded / size) : Huge;
        (_sigma, Count) = (Math.Max(LeastSigma, Math.Min(_sigma * PortableMath.Exp(Math.Min(growth, 1)), widest)), 0);

        // On a flat objective M drifts freely, and a long run would take it out of range.
        if (size is not (> 1 / Huge and < Huge))
        {
            Reset();
        }
    }

    public void Persist(StateChannel state)
    {
        (Count, _sigma) = (state.Int(Count, 0, Capacity), state.Real(_sigma, 0, Huge));
        state.Position(Centre);
        state.Within<double>(_path, -Huge, Huge);
        _shape.Persist(state);
        state.Within(_draws.AsSpan(0, Count * _stride), -Huge, Huge);
        state.Within(_steps.AsSpan(0, Count * _stride), -Huge * Huge, Huge * Huge);
    }

    private void Confine(Span<double> position, ReadOnlySpan<int> unordered)
    {
        if (Folds)
        {
            MoveKernels.Fold(position);
        }
        else
        {
            MoveKernels.Clamp(position);
        }

        foreach (int d in unordered)
        {
            position[d] = Centre[d];
        }
    }

    /// <summary>M ← M (I + c₁/2 (p pᵀ - I) + cμ/2 (Σ w z zᵀ - I)), one column at a time.</summary>
    private void Reshape(double mass)
    {
        double pathRate = 2 / (((_dimensions + 1.3) * (_dimensions + 1.3)) + mass);
        double sampleRate =
            Math.Min(0.5, 2 * (mass - 2 + (1 / mass)) / (((_dimensions + 2.0) * (_dimensions + 2)) + mass));
        _shape.Apply(_path, Row(_steps, Capacity));
        ReadOnlySpan<int> rows = _ranking.ParentsAnd(Capacity);
        ReadOnlySpan<double> weights = _ranking.Weights;
        Span<double> factors = _factors.AsSpan(0, rows.Length);
        for (int d = 0; d < _shape.Columns; d++)
        {
            for (int rank = 0; rank < weights.Length; rank++)
            {
                factors[rank] = sampleRate / 2 * weights[rank] * _draws[(rows[rank] * _stride) + d];
            }

            factors[^1] = pathRate / 2 * _path[d];
            Span<double> column = _shape.Column(d);
            LinearKernels.Blend(1 - ((pathRate + sampleRate) / 2), column, factors, rows, _steps, column);
        }
    }

    private Span<double> WeightsTimes(double factor)
    {
        ReadOnlySpan<double> weights = _ranking.Weights;
        for (int i = 0; i < weights.Length; i++)
        {
            _factors[i] = factor * weights[i];
        }

        return _factors.AsSpan(0, weights.Length);
    }

    private Span<double> Row(double[] rows, int row) => rows.AsSpan(row * _stride, _stride);
}
