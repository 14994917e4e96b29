using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class SurrogateKernelTests
{
    private static readonly Covariance Shape = new(0.6, 0.1, 3, 0.2, 9);

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 8)]
    [InlineData(9, 21)]
    public void Covariances_and_their_slopes_match_the_formula(int features, int count)
    {
        var random = new Random(count);
        double[][] points = Draw(random, count, features);
        double[] weights = Draw(random, 1, features)[0], panels = new double[Lanes.Pad(count, 8) * features];
        double[] factors = new double[Lanes.Pad(count, 8)];
        for (int i = 0; i < count; i++)
        {
            factors[i] = random.NextDouble();
            for (int d = 0; d < features; d++)
            {
                panels[CovarianceKernels.PlaceOf(i, features) + (8 * d)] = points[i][d];
            }
        }

        double[] row = new double[factors.Length], blocks = new double[8 * count];
        double[] sums = new double[8 * (features + 5)], slopes = new double[features + 5];
        CovarianceKernels.WithEarlier(Shape, weights, panels, count - 1, row);
        CovarianceKernels.WithPanel(Shape, weights, panels, count, panels, blocks);
        CovarianceKernels.AddSlopes(Shape, weights, panels, count - 1, factors, sums);
        CovarianceKernels.Total(sums, slopes);

        Close(points.Select(point => Plain(Shape, weights, point, points[^1])), row[..count], 1e-14);
        Close(points.Select(x => Plain(Shape, weights, x, points[0])), blocks.Chunk(8).Select(b => b[0]), 1e-14);
        const double H = 1e-7;
        double Slope(Covariance shape, double[] scaled) => points.Select((x, i) =>
            factors[i] * (Plain(shape, scaled, x, points[^1]) - Plain(Shape, weights, x, points[^1])) / H).Sum();
        Close(
            [
                .. weights.Select((_, d) => Slope(Shape, [.. weights.Select((w, e) => e == d ? w * (1 + H) : w)])),
                Slope(Shape with { Joint = Shape.Joint + H }, weights),
                Slope(Shape with { Each = Shape.Each + H }, weights),
                Slope(Shape with { Sharpness = Shape.Sharpness * (1 + H) }, weights),
                Slope(Shape with { Ripple = Shape.Ripple * (1 + H) }, weights),
                Slope(Shape with { Zoom = Shape.Zoom * (1 + H) }, weights),
            ],
            slopes,
            1e-5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(8)]
    [InlineData(27)]
    public void Products_with_a_triangle_match_plain_loops(int rows)
    {
        var random = new Random(rows);
        double[][] matrix = [.. Draw(random, rows, rows).Select((row, i) => row[..(i + 1)])];
        double[][] lanes = Draw(random, 8, Lanes.Pad(rows, 8));
        double[] triangle = new double[TriangleKernels.StartOf(rows)];
        for (int i = 0; i < rows; i++)
        {
            matrix[i].CopyTo(triangle, TriangleKernels.StartOf(i));
        }

        double[] image = new double[rows], back = new double[lanes[0].Length];
        double[] products = new double[8], squares = new double[8];
        double square = TriangleKernels.ThereAndBack(triangle, rows, lanes[0], image, back);
        TriangleKernels.Project(
            triangle, image, [.. image.SelectMany((_, i) => lanes.Select(lane => lane[i]))], products, squares);

        Close(matrix.Select(row => Dot(row, lanes[0])), image, 1e-11);
        Close([Dot(image, image)], [square], 1e-9);
        Close(back.Select((_, j) => matrix.Select((row, i) => j <= i ? row[j] * image[i] : 0).Sum()), back, 1e-9);
        Close(lanes.Select(lane => Dot(image, lane)), products, 1e-9);
        Close(lanes.Select(lane => matrix.Sum(row => Math.Pow(Dot(row, lane), 2))), squares, 1e-9);
    }

    [Fact]
    public void Chances_and_shortfalls_match_the_integrals_of_a_normal_law()
    {
        double[] means = [-2, -1, 0, 0.4, 1, 2, 2.5, 3], deviations = [1, 2, 0.5, 1, 3, 1, 1, 1];
        double[] below = new double[8], between = new double[8], blocks = new double[24], volumes = new double[8];
        GainKernels.Chances(double.NegativeInfinity, 0.5, means, deviations, below);
        GainKernels.Chances(0, 1, means, deviations, between);
        GainKernels.Shortfalls([0, 1], [1, 3], means, deviations, blocks.AsSpan(8));
        GainKernels.Volumes([0, 1, 1, 2], 2, blocks, volumes);

        for (int lane = 0; lane < 8; lane++)
        {
            double Mean(Func<double, double> f) => Enumerable.Range(-8000, 16_000).Select(i => (i + 0.5) / 1000)
                .Sum(z => f(means[lane] + (z * deviations[lane])) * Math.Exp(-z * z / 2)) / 1000 / Math.Sqrt(Math.Tau);
            double first = Mean(y => Math.Max(0, -y)), second = 3 * Mean(y => Math.Clamp(1 - y, 0, 1));
            Assert.InRange(below[lane] / Mean(y => y < 0.5 ? 1 : 0), 0.95, 1.05);
            Assert.InRange(between[lane] / Mean(y => y is > 0 and < 1 ? 1 : 0), 0.95, 1.05);
            Assert.InRange(blocks[8 + lane] / first, 0.95, 1.05);
            Assert.InRange(volumes[lane] / (first * second), 0.9, 1.1);
        }
    }

    private static double Plain(Covariance shape, double[] weights, double[] a, double[] b)
    {
        double[] u = [.. weights.Select((weight, d) => weight * Math.Min(1, Math.Pow(a[d] - b[d], 2)))];
        return (shape.Joint / Math.Pow(1 + (u.Sum() / 4), 2))
            + (shape.Ripple / Math.Pow(1 + (shape.Zoom * u.Sum() / 4), 2))
            + (shape.Each * u.Sum(v => 1 / (1 + (shape.Sharpness * v))));
    }

    private static double[][] Draw(Random random, int rows, int length) =>
        [.. Enumerable.Range(0, rows * length).Select(_ => 2 * random.NextDouble()).Chunk(length)];

    private static double Dot(double[] a, double[] b) => a.Zip(b, (x, y) => x * y).Sum();

    private static void Close(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= tolerance);
}
