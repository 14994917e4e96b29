using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// Linear algebra for the scouts and the constraint models. Each span is one padded row; inputs hold no NaN.
/// </summary>
internal static class LinearKernels
{
    /// <summary>
    /// result = keep × start + Σ weights[i] × (row rows[i] of the matrix). The result may be the start.
    /// </summary>
    [MethodImpl(Hot)]
    public static void Blend(
        double keep, ReadOnlySpan<double> start,
        ReadOnlySpan<double> weights, ReadOnlySpan<int> rows, ReadOnlySpan<double> matrix, Span<double> result)
    {
        Require(AreRows(result, start, start) && weights.Length == rows.Length);
        long stride = result.Length, last = matrix.Length - stride;
        ref double firstWeight = ref MemoryMarshal.GetReference(weights);
        int i = 0;

        // Several sums at once hide each other's waits.
        for (; i + (4 * Doubles) <= result.Length; i += 4 * Doubles)
        {
            Vector512<double> a = Load(start, i) * keep, b = Load(start, i + Doubles) * keep;
            Vector512<double> c = Load(start, i + (2 * Doubles)) * keep, d = Load(start, i + (3 * Doubles)) * keep;
            for (int j = 0; j < rows.Length; j++)
            {
                ref double row = ref Within(matrix, (uint)rows[j] * stride, last, i);
                Vector512<double> weight = Vector512.Create(Unsafe.Add(ref firstWeight, j));
                a += Vector512.LoadUnsafe(ref row) * weight;
                b += Vector512.LoadUnsafe(ref row, Doubles) * weight;
                c += Vector512.LoadUnsafe(ref row, 2 * Doubles) * weight;
                d += Vector512.LoadUnsafe(ref row, 3 * Doubles) * weight;
            }

            Store(a, result, i);
            Store(b, result, i + Doubles);
            Store(c, result, i + (2 * Doubles));
            Store(d, result, i + (3 * Doubles));
        }

        // A last block that has no partner is its own.
        for (; i < result.Length; i += 2 * Doubles)
        {
            int apart = Math.Min(Doubles, result.Length - Doubles - i);
            Vector512<double> a = Load(start, i) * keep, b = Load(start, i + apart) * keep;
            for (int j = 0; j < rows.Length; j++)
            {
                ref double row = ref Within(matrix, (uint)rows[j] * stride, last, i);
                Vector512<double> weight = Vector512.Create(Unsafe.Add(ref firstWeight, j));
                a += Vector512.LoadUnsafe(ref row) * weight;
                b += Vector512.LoadUnsafe(ref row, (uint)apart) * weight;
            }

            Store(a, result, i);
            Store(b, result, i + apart);
        }

        [MethodImpl(Inline)]
        static ref double Within(ReadOnlySpan<double> matrix, long row, long lastRow, int column)
        {
            Require(row <= lastRow);
            return ref Unsafe.Add(ref Unsafe.Add(ref MemoryMarshal.GetReference(matrix), column), (nint)row);
        }
    }

    [MethodImpl(Hot)]
    public static double SquaredLength(ReadOnlySpan<double> row)
    {
        Require(row.Length % Doubles == 0);
        Vector512<double> sums = Vector512<double>.Zero;
        for (int i = 0; i < row.Length; i += Doubles)
        {
            sums += Load(row, i) * Load(row, i);
        }

        return Sum(sums);
    }

    /// <summary>slopes · (to - from): the change that the model predicts.</summary>
    [MethodImpl(Hot)]
    public static double Predict(ReadOnlySpan<double> slopes, ReadOnlySpan<double> to, ReadOnlySpan<double> from)
    {
        Require(AreRows(slopes, to, from));
        Vector512<double> sums = Vector512<double>.Zero;
        for (int i = 0; i < slopes.Length; i += Doubles)
        {
            sums += Load(slopes, i) * (Load(to, i) - Load(from, i));
        }

        return Sum(sums);
    }

    /// <summary>slopes += factor × weights × (to - from).</summary>
    [MethodImpl(Hot)]
    public static void Tilt(double factor, ReadOnlySpan<double> weights, ReadOnlySpan<double> to,
        ReadOnlySpan<double> from, Span<double> slopes)
    {
        Require(AreRows(slopes, to, from) && weights.Length == slopes.Length);
        for (int i = 0; i < slopes.Length; i += Doubles)
        {
            Store(Load<double>(slopes, i) + ((Load(to, i) - Load(from, i)) * Load(weights, i) * factor), slopes, i);
        }
    }

    /// <summary>
    /// Takes the shortest step that the model says will make the change, at most <paramref name="longest"/> long, and
    /// stays in the cube. It moves only coordinates whose weight is 1 and that are not held by a bound.
    /// </summary>
    [MethodImpl(Hot)]
    public static void StepBy(
        double change, double longest, ReadOnlySpan<double> slopes, ReadOnlySpan<double> weights, Span<double> position)
    {
        Require(AreRows(position, slopes, weights));
        double sign = change < 0 ? -1 : 1;
        Vector512<double> squares = Vector512<double>.Zero;
        for (int i = 0; i < position.Length; i += Doubles)
        {
            Vector512<double> direction =
                FreeDirection(Load(slopes, i) * Load(weights, i) * sign, Load<double>(position, i));
            squares += direction * direction;
        }

        double square = Sum(squares);
        double factor = Math.Min(Math.Abs(change) / square, longest / Math.Sqrt(square));
        for (int i = 0; double.IsFinite(factor) && i < position.Length; i += Doubles)
        {
            Vector512<double> x = Load<double>(position, i);
            Store(ClampToCube(x + (FreeDirection(Load(slopes, i) * Load(weights, i) * sign, x) * factor)), position, i);
        }
    }

    [MethodImpl(Inline)]
    private static Vector512<double> FreeDirection(Vector512<double> direction, Vector512<double> x) =>
        Vector512.AndNot(
        direction,
            Vector512.Equals(x, Vector512.GreaterThan(direction, Vector512<double>.Zero) & Vector512<double>.One));
}
