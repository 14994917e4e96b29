using System.Numerics;
using MOoFA.Analysis;

namespace MOoFA.Problems.Tests;

public class KnapsackTests
{
    // The weights, then each of the profits, from a separate implementation of SplitMix64.
    [Theory]
    [InlineData(1, new[] { 68, 94, 11, 52, 15, 12, 66, 34, 60 })]
    [InlineData(-7, new[] { 88, 92, 100, 98, 87, 93, 42, 59, 24 })]
    public void A_seed_always_gives_the_same_items(long seed, int[] expected)
    {
        (Item[] items, int capacity) = Read(Benchmarks.Knapsack(3, seed));
        int[] actual = [.. items.Select(i => i.Weight), .. items.Select(i => i.First), .. items.Select(i => i.Second)];

        Assert.Equal(expected, actual);
        Assert.Equal(expected[..3].Sum() / 2, capacity);
    }

    [Fact]
    public void The_catalog_holds_seed_one() =>
        Assert.Equal(Read(Benchmarks.Knapsack(20, seed: 1)).Items, Read(Benchmarks.Get("Knapsack", 20)).Items);

    [Theory]
    [InlineData(2)]
    [InlineData(5)]
    [InlineData(20)]
    public void No_selection_beats_the_bound_and_one_comes_within_two_items_of_it(int items) =>
        Assert.All(Enumerable.Range(1, 5), seed =>
        {
            Benchmark benchmark = Benchmarks.Knapsack(items, seed);
            PointSet bound = benchmark.ReferenceFront(10_000);
            PointSet exact = ExactFront(benchmark);

            Assert.InRange(Indicators.Epsilon(bound, exact), -100, 0.05);
            Assert.InRange(Indicators.Epsilon(exact, bound), 0, 200);
        });

    [Fact]
    public void The_exact_front_has_the_documented_share_of_the_bound()
    {
        Benchmark benchmark = Benchmarks.Get("Knapsack");
        PointSet bound = benchmark.ReferenceFront(20_000);
        double Volume(PointSet front) => Indicators.Hypervolume(front.Normalize(bound), 1.1, 1.1);

        Assert.Equal(0.977, Volume(ExactFront(benchmark)) / Volume(bound), 5e-4);
    }

    /// <summary>Tabulates the best second profit for each weight allowed and each exact first profit.</summary>
    private static PointSet ExactFront(Benchmark benchmark)
    {
        (Item[] items, int capacity) = Read(benchmark);
        int most = items.Sum(item => item.First);
        short[] empty = [0, .. Enumerable.Repeat(short.MinValue, most + Vector<short>.Count)];
        short[][] best = [.. Enumerable.Range(0, capacity + 1).Select(_ => empty.ToArray())];
        foreach (Item item in items)
        {
            for (int weight = capacity; weight >= item.Weight; weight--)
            {
                (short[] row, short[] without) = (best[weight], best[weight - item.Weight]);
                for (int first = 0; first + item.First <= most; first += Vector<short>.Count)
                {
                    Vector<short> with = new Vector<short>(without, first) + new Vector<short>((short)item.Second);
                    Vector.Max(with, new Vector<short>(row, first + item.First)).CopyTo(row, first + item.First);
                }
            }
        }

        return new PointSet(best[capacity].Index()
                .Where(cell => cell.Item >= 0)
                .Select(cell => new double[] { -cell.Index, -cell.Item }))
            .NonDominated();
    }

    private static (Item[] Items, int Capacity) Read(Benchmark benchmark)
    {
        int count = benchmark.Definition.Variables.Count;
        Item Taking(int item)
        {
            (double[] f, double[] overweight) = (new double[2], new double[1]);
            benchmark.Problem.Evaluate([.. Enumerable.Range(0, count).Select(i => i == item ? 1 : 0)], f, overweight);
            return new Item((int)overweight[0], (int)-f[0], (int)-f[1]);
        }

        int capacity = -Taking(-1).Weight;
        IEnumerable<Item> singles = Enumerable.Range(0, count).Select(Taking);
        return ([.. singles.Select(item => item with { Weight = item.Weight + capacity })], capacity);
    }

    private readonly record struct Item(int Weight, int First, int Second);
}
