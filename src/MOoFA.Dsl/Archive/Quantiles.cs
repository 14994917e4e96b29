using MOoFA.Kernels;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Archive;

/// <summary>
/// Cuts each objective into cells that hold about as many points each, whatever their distribution. Cells keep the
/// order of the values, and are numbered from 1.
/// </summary>
internal sealed class Quantiles(int objectives)
{
    public const int FewestCells = 8;
    public const int MostCells = Floats * Floats;

    private const int PointsPerCell = 16;

    private readonly double[] _sample = new double[MostCells];
    private readonly double[] _medians = new double[objectives];
    private readonly float[] _starts = new float[objectives * SieveKernels.StartsLength];

    /// <summary>One more than the highest cell: a power of two.</summary>
    public int Cells { get; private set; }

    public void Fit(ReadOnlySpan<double> keys, int mostCells)
    {
        int count = keys.Length / objectives;
        Cells = Math.Clamp(1 << int.Log2(Math.Min(count / PointsPerCell, mostCells)), FewestCells, MostCells);
        Span<double> sample = _sample.AsSpan(0, Cells);
        for (int k = 0; k < objectives; k++)
        {
            for (int i = 0; i < sample.Length; i++)
            {
                sample[i] = keys[((int)((long)i * count / Cells) * objectives) + k];
            }

            // Measured from the median, floats tell the values apart even where all are large.
            sample.Sort();
            _medians[k] = sample[Cells / 2];
            Span<float> starts = _starts.AsSpan(k * SieveKernels.StartsLength, SieveKernels.StartsLength);
            for (int cell = 0; cell < MostCells; cell++)
            {
                starts[cell] = cell < 2 ? float.NegativeInfinity
                    : cell < Cells ? (float)(sample[cell] - _medians[k])
                    : float.NaN;
                starts[MostCells + (cell / Floats)] = starts[cell / Floats * Floats];
            }
        }
    }

    /// <summary>Writes the cell of each number of some row-major points.</summary>
    public void Round(ReadOnlySpan<double> keys, Span<byte> cells) =>
        SieveKernels.FindCells(_starts, _medians, keys, cells);
}
