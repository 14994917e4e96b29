using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class PortableMathTests
{
    private static readonly double[] Edges =
    [
        0, double.Epsilon, 1e-310, 1e-300, 0.5, Math.BitDecrement(1), 1, Math.BitIncrement(1), 2, 709.78, 709.79,
        745.1, 745.2, 1e19, 1e21, double.MaxValue, double.PositiveInfinity, double.NaN,
    ];

    [Fact]
    public void Exp_is_within_one_unit_of_the_library() => Assert.All(
        Samples(random => (random.NextDouble() - 0.5) * Math.ScaleB(1500, -random.Next(20))),
        x => Near(Math.Exp(x), PortableMath.Exp(x), 1));

    [Fact]
    public void Log_is_within_one_unit_of_the_library() =>
        Assert.All(Samples(Positive), x => Near(Math.Log(x), PortableMath.Log(x), 1));

    [Fact]
    public void Pow_loses_one_unit_for_each_ten_decades()
    {
        var random = new Random(2);
        Assert.All(Samples(Positive).Where(x => !double.IsNegative(x)), x =>
        {
            double drawn = (random.NextDouble() - 0.5) * Math.ScaleB(1500, -random.Next(12)) / Math.Log(x);
            foreach (double y in Edges.Contains(x) ? [.. Edges, .. Edges.Select(edge => -edge)] : new[] { drawn })
            {
                double expected = Math.Pow(x, y);
                Near(expected, PortableMath.Pow(x, y), 1.5 + Math.Min(33, Math.Abs(Math.Log10(expected)) / 10));
            }
        });
    }

    [Fact]
    public void Simple_values_are_exact() => Assert.Equal(
        [1, 0, 1024, 3, 0.001, double.NaN],
        [
            PortableMath.Exp(0), PortableMath.Log(1), PortableMath.Pow(2, 10), PortableMath.Pow(9, 0.5),
            PortableMath.Pow(10, -3), PortableMath.Pow(-2, 0.5),
        ]);

    private static double Positive(Random random) => random.Next(3) switch
    {
        0 => BitConverter.Int64BitsToDouble(random.NextInt64(1, 0x7FF0000000000000)),
        1 => 4 * random.NextDouble(),
        _ => 1 + Math.ScaleB(random.NextDouble() - 0.5, -random.Next(50)),
    };

    private static IEnumerable<double> Samples(Func<Random, double> draw)
    {
        var random = new Random(1);
        return [.. Edges, .. Edges.Select(edge => -edge), .. Enumerable.Range(0, 100_000).Select(_ => draw(random))];
    }

    private static void Near(double expected, double actual, double units)
    {
        decimal apart =
            Math.Abs((decimal)BitConverter.DoubleToInt64Bits(expected) - BitConverter.DoubleToInt64Bits(actual));
        if (!expected.Equals(actual) && !((double)apart <= units))
        {
            Assert.Fail($"{actual:R} is {apart} units from {expected:R}.");
        }
    }
}
