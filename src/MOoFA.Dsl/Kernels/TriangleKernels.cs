using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// Products with a lower triangular matrix T. Its rows follow each other, each padded with zeros to whole blocks.
/// </summary>
internal static class TriangleKernels
{
    /// <summary>Where a row starts, which is also the room that the rows before it take.</summary>
    [MethodImpl(Inline)]
    public static int StartOf(int row) => ((row & -Doubles) + Doubles) * ((row & -Doubles) + (2 * (row % Doubles))) / 2;

    /// <summary>
    /// With the first rows of T, writes image = T × vector and back = Tᵀ × image, and returns the image's squared
    /// length. The vector's padding must be finite, and that of <paramref name="back"/> becomes 0.
    /// </summary>
    [MethodImpl(Hot)]
    public static double ThereAndBack(
        ReadOnlySpan<double> triangle, int rows, ReadOnlySpan<double> vector, Span<double> image, Span<double> back)
    {
        int length = Pad(rows, Doubles);
        Require(triangle.Length >= StartOf(rows) && vector.Length >= length && back.Length >= length);
        double square = 0;
        for (int i = 0; i < rows; i++)
        {
            int start = StartOf(i);
            Vector512<double> sums = Vector512<double>.Zero;
            for (int j = 0; j <= i; j += Doubles)
            {
                sums += Load(triangle, start + j) * Load(vector, j);
            }

            image[i] = Sum(sums);
            square += image[i] * image[i];
        }

        Combine(triangle, 0, image[..rows], back[..length]);
        return square;
    }

    /// <summary>Writes the start of Σ factors[i] × (row i), over the rows from <paramref name="first"/> on.</summary>
    [MethodImpl(Hot)]
    public static void Combine(ReadOnlySpan<double> triangle, int first, ReadOnlySpan<double> factors, Span<double> sum)
    {
        Require(triangle.Length >= StartOf(factors.Length) && sum.Length % Doubles == 0);
        for (int j = 0; j < sum.Length; j += Doubles)
        {
            Vector512<double> even = Vector512<double>.Zero, odd = Vector512<double>.Zero;
            int i = Math.Max(first, j);
            for (int at = StartOf(i) + j; i < factors.Length; at += (i++ & -Doubles) + Doubles)
            {
                // Two sums take turns, so that neither waits for its own last addition.
                (even, odd) = (odd, even + (Load(triangle, at) * factors[i]));
            }

            Store(even + odd, sum, j);
        }
    }

    /// <summary>For a matrix of a block for each row, writes each lane's factors · lane, and |T × lane|².</summary>
    [MethodImpl(Hot)]
    public static void Project(
        ReadOnlySpan<double> triangle, ReadOnlySpan<double> factors, ReadOnlySpan<double> blocks,
        Span<double> products, Span<double> squares)
    {
        int rows = factors.Length, i = 0;
        Require(blocks.Length >= rows * Doubles && products.Length >= Doubles && squares.Length >= Doubles);
        Vector512<double> square = Vector512<double>.Zero;
        for (; i + 4 <= rows; i += 4)
        {
            int width = Pad(i + 1, Doubles), start = StartOf(i);
            ReadOnlySpan<double> a = triangle.Slice(start, i + 4), b = triangle.Slice(start + width, a.Length),
                c = triangle.Slice(start + (2 * width), a.Length), d = triangle.Slice(start + (3 * width), a.Length);
            Vector512<double> p = Vector512<double>.Zero, q = p, r = p, s = p;
            for (int j = 0; j < a.Length; j++)
            {
                Vector512<double> block = Load(blocks, j * Doubles);
                p += block * a[j];
                q += block * b[j];
                r += block * c[j];
                s += block * d[j];
            }

            square += (p * p) + (q * q) + ((r * r) + (s * s));
        }

        for (; i < rows; i++)
        {
            Vector512<double> p = Blend(triangle.Slice(StartOf(i), i + 1), blocks);
            square += p * p;
        }

        Store(Blend(factors, blocks), products, 0);
        Store(square, squares, 0);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> Blend(ReadOnlySpan<double> factors, ReadOnlySpan<double> blocks)
    {
        Vector512<double> sum = Vector512<double>.Zero;
        for (int j = 0; j < factors.Length; j++)
        {
            sum += Load(blocks, j * Doubles) * factors[j];
        }

        return sum;
    }
}
