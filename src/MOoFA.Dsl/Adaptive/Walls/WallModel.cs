using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Walls;

/// <summary>
/// Learns where a wall stands from nothing but which points lay beyond it. A point's height is a weighted sum of 1, its
/// coordinates and their squares, and is positive beyond the wall. The belief in the weights is normal, and each answer
/// narrows it (assumed density filtering). A sample on the believed wall halves the doubt in one direction.
/// </summary>
internal sealed class WallModel
{
    // An answer that is more deviations than this from the belief shows that the belief was too firm.
    private const double Surprise = 2;
    private const double MostWidening = 2;
    private const double Certain = 3.5;
    private const double MostDoubt = 100;
    private const double Huge = 1e50;

    private readonly int _dimensions;
    private readonly int _length;
    private readonly int[] _rows;
    private readonly double[] _weights;

    // A root of the weights' covariance, which rounding cannot make indefinite.
    private readonly double[] _root;
    private readonly double[] _features;
    private readonly double[] _spread;
    private readonly double[] _zeros;

    public WallModel(int dimensions)
    {
        (_dimensions, _rows) = (dimensions, Buffers.Indices(1 + (2 * dimensions)));
        _length = Lanes.Pad(_rows.Length, Lanes.Doubles);
        _root = Buffers.Grow<double>([], _rows.Length * _length);
        (_weights, _features) = (new double[_length], new double[_length]);
        (_spread, _zeros) = (new double[_length], new double[_length]);
    }

    public void Reset()
    {
        Array.Clear(_weights);
        Array.Clear(_root);
        foreach (int row in _rows)
        {
            Row(row)[row] = 1;
        }
    }

    public double HeightAt(ReadOnlySpan<double> position)
    {
        _features[0] = 1;
        for (int d = 0; d < _dimensions; d++)
        {
            double x = position[d] - 0.5;
            (_features[1 + d], _features[1 + _dimensions + d]) = (x, x * x);
        }

        return LinearKernels.Predict(_weights, _features, _zeros);
    }

    /// <summary>The deviation of the height that was asked for last.</summary>
    public double Doubt()
    {
        LinearKernels.Blend(0, _zeros, _features.AsSpan(0, _rows.Length), _rows, _root, _spread);
        return Math.Sqrt(LinearKernels.SquaredLength(_spread));
    }

    /// <summary>Writes the slopes of the height that was asked for last.</summary>
    public void Slopes(Span<double> slopes)
    {
        for (int d = 0; d < _dimensions; d++)
        {
            slopes[d] = _weights[1 + d] + (2 * _weights[1 + _dimensions + d] * _features[1 + d]);
        }
    }

    /// <summary>Takes the truth about the height that was asked for last.</summary>
    public void Learn(double height, bool isBeyond)
    {
        double side = isBeyond ? 1 : -1, doubt = Doubt(), z = side * height / doubt;
        if (!(z < Certain))
        {
            return;
        }

        double widening = Math.Clamp(-z / Surprise, 1, MostWidening);
        z /= widening;

        // Near enough, the mean and the spread of a normal law that is cut off at -z.
        double shift = z < 0
            ? (Math.Sqrt((z * z) + (8 / Math.PI)) - z) / 2
            : PortableMath.Exp(-z * z / 2) / Math.Sqrt(2 * Math.PI) / (1 - (0.5 / (1 + (z * (0.8 + (1.3 * z * z))))));
        double narrowing = 1 - Math.Sqrt(1 - Math.Min(shift * (shift + z), 2 / Math.PI));
        foreach (int row in _rows)
        {
            double along = LinearKernels.Predict(Row(row), _spread, _zeros) * widening / doubt;
            _weights[row] += side * shift * along;
            double weight = -narrowing * along / doubt;
            LinearKernels.Blend(widening, Row(row), [weight], _rows.AsSpan(0, 1), _spread, Row(row));
        }

        // Answers that no one wall explains would widen the belief without end.
        double size = Math.Sqrt(1 + LinearKernels.SquaredLength(_weights));
        if (!(size < Huge) || (widening > 1 && !(Math.Sqrt(LinearKernels.SquaredLength(_root)) < MostDoubt * size)))
        {
            Reset();
        }
    }

    public void Persist(StateChannel state)
    {
        state.Within<double>(_weights, -Huge, Huge);
        state.Within<double>(_root, -Huge * Huge, Huge * Huge);
    }

    private Span<double> Row(int row) => _root.AsSpan(row * _length, _length);
}
