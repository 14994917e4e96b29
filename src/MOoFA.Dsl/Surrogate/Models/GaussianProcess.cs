using MOoFA.Kernels;

namespace MOoFA.Surrogate.Models;

/// <summary>
/// A Gaussian process whose mean and variance are estimated from its points. It holds the inverse of the covariance
/// matrix's Cholesky factor, which grows by a row for each point and shrinks for free.
/// </summary>
internal sealed class GaussianProcess(int mostFeatures, int capacity)
{
    private readonly double[] _weights = new double[mostFeatures];
    private readonly double[] _points = new double[capacity * mostFeatures];
    private readonly double[] _triangle = new double[TriangleKernels.StartOf(capacity)];
    private readonly double[] _coefficients = new double[capacity];
    private readonly double[] _row = new double[capacity];
    private readonly double[] _image = new double[capacity];
    private readonly double[] _levelImage = new double[capacity];
    private readonly double[] _back = new double[capacity];
    private readonly double[] _blocks = new double[capacity * Lanes.Doubles];
    private Covariance _shape;
    private double _noise;
    private double _level;

    /// <summary>Set it only while there are no points.</summary>
    public int Features { get; set; }

    public int Count { get; private set; }

    /// <summary>The variance of the output where nothing is known.</summary>
    public double Variance { get; private set; } = 1;

    private Span<double> Weights => _weights.AsSpan(0, Features);

    /// <summary>Forgets all points but the first.</summary>
    public void Truncate(int count) => Count = count;

    /// <summary>
    /// Sets the covariance, with the noise as a share of the variance, and factors the points anew. Returns the
    /// logarithm of the matrix's determinant, which is infinite if rounding has ruined it.
    /// </summary>
    public double Reshape(Covariance shape, ReadOnlySpan<double> weights, double noise)
    {
        (_shape, _noise) = (shape, noise);
        weights.CopyTo(_weights);
        double logarithm = 0;
        for (int i = 0; i < Count; i++)
        {
            double pivot = Factor(i);
            logarithm += pivot > 0 ? PortableMath.Log(pivot) : double.PositiveInfinity;
        }

        return logarithm;
    }

    /// <summary>Adds a point that leaves the mean as it is until the next <see cref="Condition"/>.</summary>
    public void Add(ReadOnlySpan<double> features, ReadOnlySpan<int> read)
    {
        int place = CovarianceKernels.PlaceOf(Count, Features);
        for (int d = 0; d < Features; d++)
        {
            _points[place + (d * Lanes.Doubles)] = features[read[d]];
        }

        _coefficients[Count] = 0;
        Factor(Count++);
    }

    /// <summary>Takes a target for each point, in a padded row, and estimates the mean and the variance.</summary>
    public void Condition(ReadOnlySpan<double> targets)
    {
        _row.AsSpan().Fill(1);
        double ones = TriangleKernels.ThereAndBack(_triangle, Count, _row, _levelImage, _back);
        TriangleKernels.ThereAndBack(_triangle, Count, targets, _image, _coefficients);
        double product = 0, residual = 0;
        for (int i = 0; i < Count; i++)
        {
            product += _levelImage[i] * _image[i];
        }

        _level = ones > 0 ? product / ones : 0;
        for (int i = 0; i < Count; i++)
        {
            double part = _image[i] - (_level * _levelImage[i]);
            residual += part * part;
            _coefficients[i] -= _level * _back[i];
        }

        Variance = Math.Max(residual / Math.Max(1, Count - 1), 1e-30);
    }

    /// <summary>Right after <see cref="Condition"/>: how far the latest points were from their predictions.</summary>
    public double MeanSurprise(int latest)
    {
        double sum = 0;
        for (int i = Math.Max(0, Count - latest); i < Count; i++)
        {
            double scale = _triangle[TriangleKernels.StartOf(i) + i];
            sum += scale > 0 ? Math.Abs(_image[i] - (_level * _levelImage[i])) / scale : 0;
        }

        return sum / latest;
    }

    /// <summary>The part of a point's target that is put down to noise.</summary>
    public double NoiseAt(int point) => _noise * _coefficients[point];

    /// <summary>Writes the mean and the deviation, without noise, at each lane of a panel.</summary>
    public void Predict(ReadOnlySpan<double> panel, Span<double> means, Span<double> deviations)
    {
        CovarianceKernels.WithPanel(_shape, Weights, _points, Count, panel, _blocks);
        TriangleKernels.Project(_triangle, _coefficients.AsSpan(0, Count), _blocks, means, deviations);
        for (int lane = 0; lane < Lanes.Doubles; lane++)
        {
            means[lane] += _level;
            deviations[lane] = Math.Sqrt(Variance * Math.Max(1 + _shape.Ripple - deviations[lane], 1e-12));
        }
    }

    /// <summary>
    /// After <see cref="Condition"/>, writes the slopes of the negative log likelihood in the order of
    /// <see cref="CovarianceKernels.AddSlopes"/>, and returns that by the logarithm of the noise.
    /// </summary>
    public double Slopes(Span<double> slopes)
    {
        double trace = 0;
        _blocks.AsSpan(0, slopes.Length * Lanes.Doubles).Clear();
        for (int i = 0; i < Count; i++)
        {
            for (int m = i; m < Count; m++)
            {
                _image[m] = _triangle[TriangleKernels.StartOf(m) + i];
            }

            Span<double> factors = _row.AsSpan(0, Lanes.Pad(i + 1, Lanes.Doubles));
            TriangleKernels.Combine(_triangle, i, _image.AsSpan(0, Count), factors);
            double own = _coefficients[i] / Variance;
            for (int j = 0; j <= i; j++)
            {
                factors[j] -= own * _coefficients[j];
            }

            // The other pairs stand for their mirror images too.
            factors[i] /= 2;
            trace += factors[i];
            factors[(i + 1)..].Clear();
            CovarianceKernels.AddSlopes(_shape, Weights, _points, i, factors, _blocks);
        }

        CovarianceKernels.Total(_blocks, slopes);
        return trace * _noise;
    }

    /// <summary>Writes a point's row, and returns its variance given those before it, or 0 if it is ignored.</summary>
    private double Factor(int point)
    {
        Span<double> row = _triangle.AsSpan(TriangleKernels.StartOf(point), Lanes.Pad(point + 1, Lanes.Doubles));
        CovarianceKernels.WithEarlier(_shape, Weights, _points, point, _row);
        double pivot = _row[point] + _noise - TriangleKernels.ThereAndBack(_triangle, point, _row, _image, _back);
        row.Clear();

        // Only rounding takes a pivot below the noise, and then the others have said all that this point could.
        if (!(pivot > _noise / 4))
        {
            return 0;
        }

        double scale = row[point] = 1 / Math.Sqrt(pivot);
        for (int j = 0; j < point; j++)
        {
            row[j] = -_back[j] * scale;
        }

        return pivot;
    }
}
