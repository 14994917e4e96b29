using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class DistanceKernelTests
{
    private static readonly Gen<double[][]> Points = Properties.Points(1, 6, 60);

    [Fact]
    public void Scale() => Gen.Select(Gen.Double[-5, 5].Array[32], Properties.AnyOf(0, 0.3, 1e300)).Check(input =>
    {
        (double[] keys, double factor) = input;
        float[] scaled = new float[keys.Length];
        DistanceKernels.Scale(keys, 0.25, factor, scaled);
        Assert.Equal(keys.Select(key => (float)Math.Clamp(((key / 2) - 0.25) * factor, -1e12, 1e12)), scaled);
    });

    [Fact]
    public void SquaresAbove() => Points.Check(points =>
    {
        double[] weights = [.. points[0].Select((_, k) => 0.1 + k)];
        double[] sums = new double[Lanes.Pad(points.Length, Lanes.Doubles)];
        DistanceKernels.SquaresAbove(Properties.ByColumn<float>(points), -0.3, weights, sums);
        Assert.Equal(
            points.Select(point => point.Zip(weights, (value, weight) => Math.Max((float)value - 0.3, 0) * weight)
                .Sum(part => part * part)),
            sums.Take(points.Length));
    });

    [Fact]
    public void MostCrowding_alone_in_a_window_and_for_all() =>
        Gen.Select(Points, Gen.Int[-1, 2].Array[100]).Check(input =>
    {
        (double[][] points, int[] levels) = input;
        Columns<float> columns = Properties.ByColumn<float>(points);
        int[] all = new int[Lanes.Pad(points.Length, 16)];
        DistanceKernels.MostCrowdingOfAll(columns, levels, points.Length, new int[16 * points.Length], all);
        for (int i = 0; i < points.Length; i++)
        {
            int Plain(int start, int end) => Enumerable.Range(start, end - start)
                .Where(j => j != i && levels[j] <= levels[i])
                .Select(j => Ranked.Pack(Square(points[j], points[i], DistanceKernels.BetterShare), j - start).Bits)
                .Append(Ranked.None.Bits).Min();

            int start = i / 2, end = Math.Min(i + 9, points.Length);
            int neighbour = new Ranked(all[i]).Index, best = Plain(0, points.Length);
            Assert.InRange(Size(all[i]) - Size(best), -1, 1);
            Assert.InRange(best == int.MaxValue ? 0 : Size(Plain(neighbour, neighbour + 1)) - Size(best), 0, 2);
            Assert.Equal(Plain(start, end), DistanceKernels.MostCrowding(columns, levels, i, start, end).Bits);
        }
    });

    [Fact]
    public void NearestOfEachHand() => Points.Check(points =>
    {
        int own = points.Length / 2;
        int[] ranked = new int[16];
        DistanceKernels.NearestOfEachHand(Properties.ByColumn<float>(points), points.Length, own, ranked);
        Assert.Equal(
            Enumerable.Range(0, 16).Select(hand => Enumerable.Range(0, points.Length)
                .Where(j => j % 16 == hand && j != own)
                .Select(j => Ranked.Pack(Square(points[j], points[own], 1), j).Bits)
                .Append(Ranked.None.Bits).Min()),
            ranked);
    });

    [Fact]
    public void ApproachAndFindFarthest() => Points.Check(points =>
    {
        float[] nearest =
            [.. Enumerable.Range(0, Lanes.Pad(points.Length, 16)).Select(i => i < points.Length ? 0.1f * (i % 5) : -1)];
        float[] expected = [.. nearest.Select(
            (value, i) => i < points.Length ? Math.Min(value, Square(points[i], points[0], 1)) : -1)];
        int farthest = DistanceKernels.ApproachAndFindFarthest(Properties.ByColumn<float>(points), 0, nearest);
        Assert.Equal(expected, nearest);
        Assert.Equal(Array.IndexOf(expected, expected.Max()), farthest);
    });

    [Fact]
    public void Least() => Gen.Int[1, 5].SelectMany(blocks => Gen.Int.Array[16 * blocks]).Check(
        values => Assert.Equal(values.Min(), DistanceKernels.Least(values)));

    private static int Size(int ranked) => ranked / Ranked.MaxCount;

    private static float Square(double[] other, double[] own, float betterShare) => other
        .Select((value, k) => (float)value - (float)own[k])
        .Select(worseBy => worseBy > 0 ? worseBy : worseBy * betterShare)
        .Aggregate(0f, (sum, counted) => sum + (counted * counted));
}
