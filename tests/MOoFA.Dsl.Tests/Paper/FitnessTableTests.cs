using MOoFA.Kernels;
using MOoFA.Paper;

namespace MOoFA.Tests.Paper;

/// <summary>Tables 1 and 2 of Costa, Rocha and Fernandes, cell for cell.</summary>
public class FitnessTableTests
{
    private const int Count = 10;

    private static readonly Columns<double> Keys = Properties.ByColumn<double>(
        [[6.75, 3], [4, 1], [7, 0.5], [10, 2.5], [5, 4], [4.5, 2], [6, 0.75], [6.5, 3.5], [9, 2.7], [8, 3.25]]);

    private static readonly double[] Weights = [0.5, 0.5];

    [Fact]
    public void Table_1_by_rank()
    {
        AssertColumn([6, 1, 7, 10, 3, 2, 4, 5, 9, 8], i => PaperFitness.Rank(Keys.Column(0, Count), i));
        AssertColumn([7, 3, 1, 5, 10, 4, 2, 9, 6, 8], i => PaperFitness.Rank(Keys.Column(1, Count), i));
        AssertColumn([0.65, 0.20, 0.40, 0.75, 0.65, 0.30, 0.30, 0.70, 0.75, 0.80], Order);
        AssertColumn([2, 1, 1, 2, 2, 2, 1, 2, 2, 2], i => PaperFitness.NonDominanceRank(Keys, Count, i));
        AssertColumn([2.65, 1.20, 1.40, 2.75, 2.65, 2.30, 1.30, 2.70, 2.75, 2.80], i => Fitness(i, Order));
        AssertOrdering([5, 1, 3, 9, 6, 4, 2, 7, 8, 10], i => Fitness(i, Order));

        static double Order(int i) => PaperFitness.OrderByRank(Keys, Count, Weights, i);
    }

    [Fact]
    public void Table_2_by_scaled_distance()
    {
        AssertColumn([0.4583, 0, 0.5, 1, 0.1667, 0.0833, 0.3333, 0.4167, 0.8333, 0.6667], i =>
            PaperFitness.ScaledDistance(Keys.Column(0, Count), i));
        AssertColumn([0.7143, 0.1429, 0, 0.5714, 1, 0.4286, 0.0714, 0.8571, 0.6286, 0.7857], i =>
            PaperFitness.ScaledDistance(Keys.Column(1, Count), i));
        AssertColumn([0.5863, 0.0714, 0.2500, 0.7857, 0.5833, 0.2560, 0.2024, 0.6369, 0.7310, 0.7262], Order);
        AssertColumn(
            [2.5863, 1.0714, 1.2500, 2.7857, 2.5833, 2.2560, 1.2024, 2.6369, 2.7310, 2.7262], i => Fitness(i, Order));
        AssertOrdering([6, 1, 3, 10, 5, 4, 2, 7, 9, 8], i => Fitness(i, Order));

        static double Order(int i) => PaperFitness.OrderByDistance(Keys, Count, Weights, i);
    }

    [Fact]
    public void An_objective_without_a_range_adds_nothing() =>
        Assert.Equal(0, PaperFitness.ScaledDistance([3, 3, 3], 1));

    private static double Fitness(int i, Func<int, double> order) =>
        PaperFitness.Fitness(PaperFitness.NonDominanceRank(Keys, Count, i), order(i));

    private static void AssertColumn(double[] published, Func<int, double> cell) =>
        Assert.Equal(published, Enumerable.Range(0, Count).Select(i => Math.Round(cell(i), 4)));

    /// <summary>Each point has the fitness that belongs at its published place, so ties may go either way.</summary>
    private static void AssertOrdering(int[] places, Func<int, double> fitness)
    {
        double[] sorted = [.. Enumerable.Range(0, Count).Select(fitness).Order()];
        Assert.Equal(places.Select(place => sorted[place - 1]), Enumerable.Range(0, Count).Select(fitness));
    }
}
