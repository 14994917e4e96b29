using MOoFA.Kernels;
using MOoFA.State;

namespace MOoFA.Adaptive.Scouts;

/// <summary>The matrix M that turns draws into a cloud's steps. Past 64 variables it stays the identity.</summary>
internal sealed class Shape
{
    public const int MostDimensions = 64;
    public const double Huge = 1e12;

    private readonly int _stride;
    private readonly int[] _columns;
    private readonly double[] _matrix;

    public Shape(int dimensions, int stride)
    {
        _stride = stride;
        _columns = Buffers.Indices(dimensions <= MostDimensions ? dimensions : 0);
        _matrix = new double[_columns.Length * stride];
    }

    /// <summary>The number of columns that can change: all, or none.</summary>
    public int Columns => _columns.Length;

    /// <summary>The root mean square of a step's coordinates.</summary>
    public double Size => Columns > 0 ? Math.Sqrt(LinearKernels.SquaredLength(_matrix) / Columns) : 1;

    public Span<double> Column(int column) => _matrix.AsSpan(column * _stride, _stride);

    public void Reset()
    {
        Array.Clear(_matrix);
        foreach (int d in _columns)
        {
            Column(d)[d] = 1;
        }
    }

    /// <summary>Becomes diagonal, and returns the factor that gives its steps those widths, or none wider.</summary>
    public double Fit(ReadOnlySpan<double> widths)
    {
        (double least, double most) = (1, 0);
        foreach (double width in widths)
        {
            (least, most) = (Math.Min(least, width), Math.Max(most, width));
        }

        Array.Clear(_matrix);
        foreach (int d in _columns)
        {
            Column(d)[d] = widths[d] / most;
        }

        return Columns > 0 ? most : least;
    }

    public void Apply(ReadOnlySpan<double> draw, Span<double> step) =>
        LinearKernels.Blend(Columns > 0 ? 0 : 1, draw, draw[..Columns], _columns, _matrix, step);

    /// <summary>Turns every step around in one coordinate.</summary>
    public void Mirror(int coordinate)
    {
        foreach (int column in _columns)
        {
            Column(column)[coordinate] *= -1;
        }
    }

    public void CopyTo(Shape other) => _matrix.CopyTo(other._matrix, 0);

    public void Persist(StateChannel state) => state.Within<double>(_matrix, -8 * Huge, 8 * Huge);
}
