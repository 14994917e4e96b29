using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// How alike two points' outputs are. With u = weight × min(difference², 1) for each feature, and
/// R(s) = 1 / (1 + s / 4)², it is Joint × R(Σu) + Each × Σ 1 / (1 + Sharpness × u) + Ripple × R(Zoom × Σu): the
/// features together, each alone, and together on a much finer scale.
/// </summary>
internal readonly record struct Covariance(double Joint, double Each, double Sharpness, double Ripple, double Zoom);

/// <summary>
/// Computes a <see cref="Covariance"/>. Points are stored in panels: a block for each feature, a lane for each point.
/// </summary>
internal static class CovarianceKernels
{
    /// <summary>The slopes that <see cref="AddSlopes"/> writes after those of the weights.</summary>
    public const int SharedSlopes = 5;

    /// <summary>Where a point's first feature lies among panels. The next lies a block further.</summary>
    public static int PlaceOf(int point, int features) => ((point & -Doubles) * features) + (point % Doubles);

    /// <summary>Writes a block for each of the first points: its covariance with each lane of a panel.</summary>
    [MethodImpl(Hot)]
    public static void WithPanel(
        Covariance shape, ReadOnlySpan<double> weights, ReadOnlySpan<double> points, int count,
        ReadOnlySpan<double> panel, Span<double> blocks)
    {
        Require(panel.Length >= weights.Length * Doubles && blocks.Length >= count * Doubles);
        for (int j = 0; j < count; j++)
        {
            (Vector512<double> square, Vector512<double> each) =
                Compare(weights, shape.Sharpness, points[PlaceOf(j, weights.Length)..], panel);
            Store(Mix(shape, square, each), blocks, j * Doubles);
        }
    }

    /// <summary>Writes one point's covariance with each point up to the end of its own panel.</summary>
    [MethodImpl(Hot)]
    public static void WithEarlier(
        Covariance shape, ReadOnlySpan<double> weights, ReadOnlySpan<double> points, int point, Span<double> row)
    {
        int end = Pad(point + 1, Doubles);
        Require(points.Length >= end * weights.Length && row.Length >= end);
        ReadOnlySpan<double> own = points[PlaceOf(point, weights.Length)..];
        for (int j = 0; j < end; j += Doubles)
        {
            (Vector512<double> square, Vector512<double> each) =
                Compare(weights, shape.Sharpness, own, points[(j * weights.Length)..]);
            Store(Mix(shape, square, each), row, j);
        }
    }

    /// <summary>
    /// Adds the derivatives of factors · (the row of <see cref="WithEarlier"/>) to blocks of partial sums: by the
    /// logarithm of each weight, then by Joint, by Each, and by the logarithms of Sharpness, Ripple and Zoom.
    /// </summary>
    [MethodImpl(Hot)]
    public static void AddSlopes(
        Covariance shape, ReadOnlySpan<double> weights, ReadOnlySpan<double> points, int point,
        ReadOnlySpan<double> factors, Span<double> sums)
    {
        int end = Pad(point + 1, Doubles), last = weights.Length * Doubles;
        Require(points.Length >= end * weights.Length && factors.Length >= end);
        Require(sums.Length >= last + (SharedSlopes * Doubles));
        ReadOnlySpan<double> own = points[PlaceOf(point, weights.Length)..];
        for (int j = 0; j < end; j += Doubles)
        {
            ReadOnlySpan<double> panel = points[(j * weights.Length)..];
            (Vector512<double> square, Vector512<double> each) = Compare(weights, shape.Sharpness, own, panel);
            Vector512<double> factor = Load(factors, j), bySharpness = Vector512<double>.Zero;
            Add(Together(square, out Vector512<double> slope) * factor, sums, last);
            Add(each * factor, sums, last + Doubles);
            Vector512<double> ripple = Together(square * shape.Zoom, out Vector512<double> fine);
            Add(ripple * factor * shape.Ripple, sums, last + (3 * Doubles));
            fine *= factor * (shape.Ripple * shape.Zoom);
            Add(fine * square, sums, last + (4 * Doubles));
            slope = (slope * factor * shape.Joint) + fine;
            factor *= -shape.Each * shape.Sharpness;
            for (int d = 0; d < weights.Length; d++)
            {
                Vector512<double> u = Apart(own, panel, d) * weights[d];
                Vector512<double> divisor = Vector512<double>.One + (u * shape.Sharpness);
                Vector512<double> alone = factor * u / (divisor * divisor);
                bySharpness += alone;
                Add((slope * u) + alone, sums, d * Doubles);
            }

            Add(bySharpness, sums, last + (2 * Doubles));
        }
    }

    /// <summary>Adds the lanes of each block.</summary>
    public static void Total(ReadOnlySpan<double> blocks, Span<double> totals)
    {
        Require(blocks.Length >= totals.Length * Doubles);
        for (int i = 0; i < totals.Length; i++)
        {
            totals[i] = Sum(Load(blocks, i * Doubles));
        }
    }

    [MethodImpl(Inline)]
    private static void Add(Vector512<double> block, Span<double> sums, int index) =>
        Store(Load<double>(sums, index) + block, sums, index);

    [MethodImpl(Inline)]
    private static Vector512<double> Apart(ReadOnlySpan<double> point, ReadOnlySpan<double> panel, int feature)
    {
        Vector512<double> difference = Load(panel, feature * Doubles) - Vector512.Create(point[feature * Doubles]);
        return Vector512.MinNative(difference * difference, Vector512<double>.One);
    }

    [MethodImpl(Inline)]
    private static (Vector512<double> Square, Vector512<double> Each) Compare(
        ReadOnlySpan<double> weights, double sharpness, ReadOnlySpan<double> point, ReadOnlySpan<double> panel)
    {
        Vector512<double> square = Vector512<double>.Zero, each = Vector512<double>.Zero;
        for (int d = 0; d < weights.Length; d++)
        {
            Vector512<double> u = Apart(point, panel, d) * weights[d];
            square += u;
            each += Vector512<double>.One / (Vector512<double>.One + (u * sharpness));
        }

        return (square, each);
    }

    [MethodImpl(Inline)]
    private static Vector512<double> Mix(Covariance shape, Vector512<double> square, Vector512<double> each) =>
        (Together(square, out _) * shape.Joint) + (each * shape.Each)
        + (Together(square * shape.Zoom, out _) * shape.Ripple);

    /// <summary>The joint term at a squared distance, and its derivative by that square.</summary>
    [MethodImpl(Inline)]
    private static Vector512<double> Together(Vector512<double> square, out Vector512<double> slope)
    {
        Vector512<double> root = Vector512<double>.One / (Vector512<double>.One + (square * 0.25));
        slope = root * root * root * -0.5;
        return root * root;
    }
}
