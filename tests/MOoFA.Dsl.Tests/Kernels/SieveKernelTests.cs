using CsCheck;
using MOoFA.Kernels;

namespace MOoFA.Tests.Kernels;

public class SieveKernelTests
{
    private const int Cells = 16;

    [Fact]
    public void FindCells() => Gen.Select(Gen.Int[0, 300].Array[255], Gen.Int[-9, 320].Array[40]).Check(input =>
    {
        float[] cuts = [float.NegativeInfinity, .. input.Item1.Order()];
        float[] starts = [.. cuts, .. cuts.Chunk(16).Select(block => block[0])];
        double[] values = [.. input.Item2];
        byte[] cells = new byte[values.Length];
        SieveKernels.FindCells([.. starts, .. starts], [0, 7], values, cells);
        Assert.Equal(
            values.Select((value, i) => cuts.Count(cut => cut <= value - (i % 2 * 7)) - 1),
            cells.Select(cell => (int)cell));
    });

    [Fact]
    public void Tabulate_and_Sift() => Gen.Int[1, 5]
        .SelectMany(objectives => Gen.Byte[0, Cells - 1].Array[objectives].Array[2, 530])
        .Check(
            points =>
            {
                (byte[][] members, byte[][] asked) =
                    (points[..Math.Min(512, points.Length - 1)], [.. points.TakeLast(20)]);
                int objectives = points[0].Length, next = 0;
                ulong[] table = new ulong[objectives * Cells * SieveKernels.Words], found =
                    new ulong[SieveKernels.Words];
                SieveKernels.Tabulate([.. members.SelectMany(cells => cells)], objectives, Cells, table);
                int Sift() => SieveKernels.Sift(table, objectives, Cells, [.. asked.SelectMany(x => x)], next, found);
                foreach ((int index, byte[] point) in asked.Index())
                {
                    int[] covering = [.. Enumerable.Range(0, members.Length).Where(member =>
                        members[member].Zip(point).All(pair => pair.First > 0 && pair.First <= pair.Second))];
                    if (covering.Length > 0)
                    {
                        Assert.Equal(index, Sift());
                        Assert.Equal(covering, Enumerable.Range(0, 512).Where(i => ((found[i / 64] >> i) & 1) == 1));
                        Assert.Equal(
                            covering.Aggregate(0u, (words, i) => words | (1u << (i / 64))),
                                SieveKernels.WordsInUse(found));
                        next = index + 1;
                    }
                }

                Assert.Equal(-1, Sift());
            },
            count: 40);
}
