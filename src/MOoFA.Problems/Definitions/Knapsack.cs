namespace MOoFA.Problems;

/// <summary>Chooses items for two profits, which are negated because every benchmark minimises.</summary>
internal static partial class Knapsack
{
    [Objective]
    private static int F1(
        [Context] KnapsackItems items, [Bounds(LengthFrom = nameof(KnapsackItems.Count))] ReadOnlySpan<bool> take) =>
        -Total(items.FirstProfits, take);

    [Objective]
    private static int F2(KnapsackItems items, ReadOnlySpan<bool> take) => -Total(items.SecondProfits, take);

    [Constraint(AtMost = 0)]
    private static int Overweight(KnapsackItems items, ReadOnlySpan<bool> take) =>
        Total(items.Weights, take) - items.Capacity;

    private static int Total(int[] values, ReadOnlySpan<bool> take)
    {
        int total = 0;
        for (int i = 0; i < take.Length; i++)
        {
            total += take[i] ? values[i] : 0;
        }

        return total;
    }
}
