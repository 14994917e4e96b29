namespace MOoFA.Performance.Combinatorial;

internal static class Puzzles
{
    /// <summary>One of each, with data drawn from a seed.</summary>
    public static Puzzle[] All(int seed)
    {
        var random = new Random(seed);
        return
        [
            FlagPuzzles.Knapsack(random, 500, 1),
            FlagPuzzles.Knapsack(random, 250, 5),
            FlagPuzzles.KnapsackWithPairs(random, 200),
            FlagPuzzles.Quadratic(random, 150),
            FlagPuzzles.SetCover(random, 200, 120, countsMisses: false),
            FlagPuzzles.SetCover(random, 120, 80, countsMisses: true),
            FlagPuzzles.OneInEachRow(random, 30, 5),
            FlagPuzzles.Team(random, 100, 15),
            NumberPuzzles.Totals(random, 4, 30, 12),
            NumberPuzzles.Totals(random, 2, 25, 100),
            NumberPuzzles.Machines(random, 60, 6, isLimited: false),
            NumberPuzzles.Machines(random, 80, 8, isLimited: true),
            NumberPuzzles.Plants(random, 30),
            NumberPuzzles.Shares(random, 60),
            OrderPuzzles.Tour(random, 100),
            OrderPuzzles.OneWayPath(random, 40),
            OrderPuzzles.FlowShop(random, 30, 8),
            OrderPuzzles.Layout(random, 25),
            OrderPuzzles.Deliveries(random, 40),
        ];
    }
}
