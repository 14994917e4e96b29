using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class DominanceKernelTests
{
    private static readonly Gen<double[][]> Points = Properties.Points(1, 6, 50);

    [Fact]
    public void Compare() => Points.Check(points => Assert.Equal(
        points.Select(point => !Properties.Covers(point, points[0]) ? -1 : point.SequenceEqual(points[0]) ? 0 : 1),
        points.Select(point => DominanceKernels.Compare(point, points[0]))));

    [Fact]
    public void CountCovering() => Points.Check(points =>
    {
        Columns<double> columns = Properties.ByColumn<double>(points);
        Assert.Equal(
            points.Select(point => points.Count(other => Properties.Covers(other, point)) - 1),
            points.Select((_, i) => DominanceKernels.CountCovering(columns, points.Length, i)));
    });

    [Fact]
    public void CountCoveringRoughly() => Points.Check(drawn =>
    {
        double[][] all = [.. drawn.Select(point => Array.ConvertAll(point, value => (double)(float)value))];
        double[][] front = [.. all.Where(point => all.Count(other => Properties.Covers(other, point)) == 1)];
        double[][] points = [.. all.Except(front), .. front];
        int[] counts = new int[Lanes.Pad(points.Length, 16)];
        DominanceKernels.CountCoveringRoughly(
            Properties.ByColumn<float>(points), points.Length, points.Length - front.Length, counts);
        int Plain(double[] point) =>
            points.Count(other => other.Zip(point).All(pair => pair.First < pair.Second)) is int surely
                && surely == points.Count(other => Properties.Covers(other, point)) - 1 ? surely : -1;
        Assert.Equal(points.Select(Plain), counts[..points.Length]);
    });

    [Fact]
    public void AnyDominates() => Points.Check(points =>
    {
        Columns<double> columns = Properties.ByColumn<double>(points);
        Assert.Equal(
            points.Select(point => points.Any(other => Properties.Dominates(other, point))),
            points.Select(point => DominanceKernels.AnyDominates(columns, points.Length, point)));
    });

    [Fact]
    public void RankRoughly() => Gen.Float[-2, 4].Array[1, 70].Check(values =>
    {
        int padded = Lanes.Pad(values.Length, 16);
        int[] ranks = new int[padded];
        DominanceKernels.RankRoughly(
            [.. values, .. new float[padded - values.Length]], values.Length, new int[padded], ranks);
        IEnumerable<int> order = Enumerable.Range(0, values.Length)
            .OrderBy(i => MathF.Round(Math.Clamp((values[i] + 1) * 16384, 0, 65535)));
        Assert.Equal(Enumerable.Range(0, values.Length), order.Select(i => ranks[i]));
    });

    [Fact]
    public void RadixSort_is_stable() =>
        Gen.Select(Gen.UInt[0, 70_000].Array[0, 300], Properties.AnyOf(8, 16, 24)).Check(input =>
    {
        (uint[] keys, int bits) = input;
        ulong[] items = [.. keys.Select((key, i) => ((ulong)(key % (1u << bits)) << 32) | (uint)i)];
        Assert.Equal(items.Order().ToArray(), RadixSort.ByHighHalf(items, new ulong[items.Length], bits).ToArray());
    });
}
