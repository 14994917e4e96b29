using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// A distribution of trials, centre + σ M z, that follows the better half of each generation: the matrix adaptation
/// evolution strategy (MA-ES), with samples in mirrored pairs. Past 64 variables, M stays the identity.
/// </summary>
internal sealed class Cloud
{
    private const int MostShapedDimensions = 64;
    private const double FirstSigma = 0.15;
    private const double Widening = 5;
    private const double Huge = 1e12;

    private readonly int _dimensions;
    private readonly int _stride;
    private readonly int _generation;
    private readonly double[] _path;
    private readonly double[] _matrix;
    private readonly double[] _draws;

    // One row of M z for each sample, and a last one for M times the path.
    private readonly double[] _steps;
    private readonly double[] _rankWeights;
    private readonly double[] _factors;
    private readonly int[] _ranking;
    private readonly int[] _columns;
    private double _sigma;

    public Cloud(int dimensions, int stride)
    {
        (_dimensions, _stride) = (dimensions, stride);
        _generation = 4 + (int)(3 * PortableMath.Log(dimensions));
        Capacity = 3 * _generation;
        Centre = new double[stride];
        _path = new double[stride];
        _columns = [.. Enumerable.Range(0, dimensions <= MostShapedDimensions ? dimensions : 0)];
        _matrix = new double[_columns.Length * stride];
        _draws = Buffers.Grow<double>([], Capacity * stride);
        _steps = Buffers.Grow<double>([], (Capacity + 1) * stride);
        _rankWeights = new double[Capacity];
        _factors = new double[Capacity];
        _ranking = new int[Capacity];
    }

    public double[] Centre { get; }

    /// <summary>The most samples in a generation, which takes all that one batch gives it.</summary>
    public int Capacity { get; }

    public int Count { get; private set; }

    public bool IsReady => Count >= _generation;

    public void Reset()
    {
        (_sigma, Count) = (FirstSigma, 0);
        Array.Clear(_matrix);
        foreach (int d in _columns)
        {
            _matrix[(d * _stride) + d] = 1;
        }
    }

    /// <summary>Starts from another place, with the shape that was learnt.</summary>
    public void MoveTo(ReadOnlySpan<double> position, bool widen)
    {
        position.CopyTo(Centre);
        Array.Clear(_path);
        _sigma = widen ? Math.Min(_sigma * Widening, Huge) : _sigma;
    }

    /// <summary>Writes a trial that leaves the unordered coordinates alone, and returns its number.</summary>
    public int Sample(RandomSource random, ReadOnlySpan<int> unordered, Span<double> trial)
    {
        Span<double> z = Row(_draws, Count), step = Row(_steps, Count);
        if (Count % 2 == 1)
        {
            LinearKernels.Blend(-1, Row(_draws, Count - 1), [], [], [], z);
            LinearKernels.Blend(-1, Row(_steps, Count - 1), [], [], [], step);
        }
        else
        {
            random.FillTriangular(_dimensions, z);
            Shape(z, step);
        }

        LinearKernels.Blend(1, Centre, [_sigma], [Count], _steps, trial);
        MoveKernels.Clamp(trial);
        foreach (int d in unordered)
        {
            trial[d] = Centre[d];
        }

        return Count++;
    }

    /// <summary>Moves, reshapes and resizes the cloud toward the samples with the lowest scores.</summary>
    public void Learn(ReadOnlySpan<double> scores, ReadOnlySpan<int> unordered)
    {
        int parents = Count / 2;
        double mass = Rank(scores, parents);
        ReadOnlySpan<double> weights = _rankWeights.AsSpan(0, parents);
        ReadOnlySpan<int> best = _ranking.AsSpan(0, parents);

        Span<double> centre = Row(_steps, Capacity);
        LinearKernels.Blend(1, Centre, Times(_sigma, weights), best, _steps, centre);
        foreach (int d in unordered)
        {
            centre[d] = Centre[d];
        }

        centre.CopyTo(Centre);
        MoveKernels.Clamp(Centre);

        // Steps that agree make a long path, and call for a larger σ; steps that cancel call for a smaller one.
        double rate = (mass + 2) / (_dimensions + mass + 5);
        LinearKernels.Blend(1 - rate, _path, Times(Math.Sqrt(mass * rate * (2 - rate)), weights), best, _draws, _path);
        double growth = rate / 2 * ((LinearKernels.SquaredLength(_path) / _dimensions) - 1);
        _sigma = Math.Clamp(_sigma * PortableMath.Exp(Math.Min(growth, 1)), 1 / Huge / Huge, Huge);

        Reshape(parents, mass);
        Count = 0;
    }

    public void Persist(StateChannel state)
    {
        (Count, _sigma) = (state.Int(Count, 0, Capacity), state.Real(_sigma, 0, Huge));
        state.Position(Centre);
        state.Within<double>(_path, -Huge, Huge);
        state.Within<double>(_matrix, -Huge, Huge);
        state.Within(_draws.AsSpan(0, Count * _stride), -Huge, Huge);
        state.Within(_steps.AsSpan(0, Count * _stride), -Huge * Huge, Huge * Huge);
    }

    /// <summary>Orders the samples, weights the parents by log rank, and returns their effective number.</summary>
    private double Rank(ReadOnlySpan<double> scores, int parents)
    {
        for (int sample = 0; sample < scores.Length; sample++)
        {
            int rank = 0;
            for (int other = 0; other < scores.Length; other++)
            {
                bool winsTie = (scores[other] == scores[sample]) & (other < sample);
                rank += (scores[other] < scores[sample]) | winsTie ? 1 : 0;
            }

            _ranking[rank] = sample;
        }

        double sum = 0, squares = 0;
        for (int rank = 0; rank < parents; rank++)
        {
            sum += _rankWeights[rank] = PortableMath.Log((parents + 0.5) / (rank + 1));
        }

        for (int rank = 0; rank < parents; rank++)
        {
            _rankWeights[rank] /= sum;
            squares += _rankWeights[rank] * _rankWeights[rank];
        }

        return 1 / squares;
    }

    /// <summary>M ← M (I + c₁/2 (p pᵀ - I) + cμ/2 (Σ w z zᵀ - I)), one column at a time.</summary>
    private void Reshape(int parents, double mass)
    {
        double pathRate = 2 / (((_dimensions + 1.3) * (_dimensions + 1.3)) + mass);
        double sampleRate =
            Math.Min(0.5, 2 * (mass - 2 + (1 / mass)) / (((_dimensions + 2.0) * (_dimensions + 2)) + mass));
        Shape(_path, Row(_steps, Capacity));
        _ranking[parents] = Capacity;
        Span<double> factors = _factors.AsSpan(0, parents + 1);
        foreach (int d in _columns)
        {
            for (int rank = 0; rank < parents; rank++)
            {
                factors[rank] = sampleRate / 2 * _rankWeights[rank] * _draws[(_ranking[rank] * _stride) + d];
            }

            factors[parents] = pathRate / 2 * _path[d];
            Span<double> column = Row(_matrix, d);
            LinearKernels.Blend(
                1 - ((pathRate + sampleRate) / 2), column, factors, _ranking.AsSpan(0, parents + 1), _steps, column);
        }

        // On a flat objective M drifts freely, and a long run would take it out of range.
        if (_columns.Length > 0 && LinearKernels.SquaredLength(_matrix) is not (> 1 / Huge / Huge and < Huge * Huge))
        {
            Reset();
        }
    }

    private void Shape(ReadOnlySpan<double> z, Span<double> step) =>
        LinearKernels.Blend(_columns.Length > 0 ? 0 : 1, z, z[.._columns.Length], _columns, _matrix, step);

    private Span<double> Times(double factor, ReadOnlySpan<double> weights)
    {
        for (int i = 0; i < weights.Length; i++)
        {
            _factors[i] = factor * weights[i];
        }

        return _factors.AsSpan(0, weights.Length);
    }

    private Span<double> Row(double[] rows, int row) => rows.AsSpan(row * _stride, _stride);
}
