namespace MOoFA.Problems;

/// <summary>One round of all stops, measured on two maps.</summary>
internal static partial class Tour
{
    [Objective]
    private static int F1(
        [Context] TourStops stops, [Permutation(LengthFrom = nameof(TourStops.Count))] ReadOnlySpan<int> order) =>
        Round(stops.First, order);

    [Objective]
    private static int F2(TourStops stops, ReadOnlySpan<int> order) => Round(stops.Second, order);

    private static int Round(int[] distances, ReadOnlySpan<int> order)
    {
        (int total, int from) = (0, order[^1]);
        foreach (int to in order)
        {
            (total, from) = (total + distances[(from * order.Length) + to], to);
        }

        return total;
    }
}
