using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class LinearKernelTests
{
    private static readonly Gen<(double[][] Rows, double Factor)> Cases =
        Gen.Select(Properties.Rows(4), Gen.Double[-2, 2]);

    [Fact]
    public void Blend() => Cases.Check(input =>
    {
        double[][] rows = input.Rows;
        double[] result = [.. rows[0]];
        LinearKernels.Blend(input.Factor, result, [0.5, -3], [3, 1], [.. rows.SelectMany(row => row)], result);
        Assert.Equal(
            rows[0].Select((value, d) => (value * input.Factor) + (rows[3][d] * 0.5) + (rows[1][d] * -3)), result);
    });

    [Theory]
    [InlineData(8, -1), InlineData(8, 2), InlineData(32, -1), InlineData(32, 2)]
    public void Blend_refuses_a_row_outside_the_matrix(int length, int row) => Assert.Throws<ArgumentException>(
        () => LinearKernels.Blend(1, new double[length], [1], [row], new double[2 * length], new double[length]));

    [Fact]
    public void Sums_over_a_row() => Cases.Check(input =>
    {
        (double[] w, double[] a, double[] b) = (input.Rows[0], input.Rows[1], input.Rows[2]);
        Assert.Equal(a.Sum(value => value * value), LinearKernels.SquaredLength(a), 1e-12);
        Assert.Equal(w.Select((slope, d) => slope * (a[d] - b[d])).Sum(), LinearKernels.Predict(w, a, b), 1e-12);
        Assert.Equal(w.Select((weight, d) => weight * Math.Pow(a[d] - b[d], 2)).Sum(),
            DistanceKernels.WeightedSquare(a, b, w), 1e-12);
    });

    [Fact]
    public void Tilt() => Cases.Check(input =>
    {
        (double[] w, double[] a, double[] b, double[] slopes) =
            (input.Rows[0], input.Rows[1], input.Rows[2], [.. input.Rows[3]]);
        LinearKernels.Tilt(input.Factor, w, a, b, slopes);
        Assert.Equal(input.Rows[3].Select((slope, d) => slope + ((a[d] - b[d]) * w[d] * input.Factor)), slopes);
    });

    [Fact]
    public void StepBy() => Cases.Check(input =>
    {
        double[] x = input.Rows[0], slopes = [.. input.Rows[1].Select(value => value - 0.5)],
            weights = [.. input.Rows[2].Select(value => Math.Round(value))];
        double[] direction = [.. slopes.Select((slope, d) => slope * weights[d] * (input.Factor < 0 ? -1 : 1))];
        direction = [.. direction.Select((value, d) => x[d] == (value > 0 ? 1 : 0) ? 0 : value)];
        double square = direction.Sum(value => value * value);
        double length = square > 0 ? Math.Min(Math.Abs(input.Factor) / square, 0.5 / Math.Sqrt(square)) : 0;

        double[] position = [.. x];
        LinearKernels.StepBy(input.Factor, 0.5, slopes, weights, position);
        for (int d = 0; d < x.Length; d++)
        {
            Assert.Equal(Math.Clamp(x[d] + (direction[d] * length), 0, 1), position[d], 1e-12);
        }
    });
}
