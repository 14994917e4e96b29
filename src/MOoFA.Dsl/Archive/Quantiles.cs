using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Cuts each objective into cells that hold about as many points each, whatever their distribution. Cells keep the
/// order of the values, and are numbered from 1.
/// </summary>
internal sealed class Quantiles(int objectives)
{
    private const int PointsPerCell = 16;

    private readonly double[] _starts = new double[objectives * MostCells(objectives)];

    /// <summary>One more than the highest cell: a power of two.</summary>
    public int Cells { get; private set; }

    /// <summary>Few objectives need finer cells to tell points apart.</summary>
    public static int MostCells(int objectives) => objectives <= 4 ? 256 : 64;

    public void Fit(ReadOnlySpan<double> keys)
    {
        int count = keys.Length / objectives;
        Cells = Math.Clamp(1 << int.Log2(count / PointsPerCell), 8, MostCells(objectives));
        for (int k = 0; k < objectives; k++)
        {
            Span<double> starts = _starts.AsSpan(k * Cells, Cells);
            for (int cell = 0; cell < starts.Length; cell++)
            {
                starts[cell] = cell < 2
                    ? double.NegativeInfinity
                    : keys[((int)((long)cell * count / Cells) * objectives) + k];
            }

            starts.Sort();
        }
    }

    /// <summary>Writes the cell of each number of some row-major points.</summary>
    public void Round(ReadOnlySpan<double> keys, Span<byte> cells)
    {
        for (int k = 0; k < objectives; k++)
        {
            SieveKernels.FindCells(_starts.AsSpan(k * Cells, Cells), keys[k..], objectives, cells[k..]);
        }
    }
}
