using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Work on discrete coordinates. The spans need no padding.</summary>
internal static class CellKernels
{
    /// <summary>
    /// Moves each coordinate to the centre of its cell, and writes the cell's number plus the lowest.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Snap(Span<double> position, double cells, double lowest, Span<double> values)
    {
        Require(values.Length >= position.Length);
        int i = 0;
        for (; i <= position.Length - Doubles; i += Doubles)
        {
            Vector512<double> cell = Vector512.MinNative(
                Vector512.Floor(ClampToCube(Load<double>(position, i)) * cells), Vector512.Create(cells - 1));
            Store((cell + Vector512.Create(0.5)) / cells, position, i);
            Store(cell + Vector512.Create(lowest + 0.0), values, i);
        }

        for (; i < position.Length; i++)
        {
            double cell = double.MinNative(Math.Floor(double.MaxNative(position[i], 0) * cells), cells - 1);
            (position[i], values[i]) = ((cell + 0.5) / cells, cell + (lowest + 0.0));
        }
    }
}
