namespace MOoFA.Problems;

/// <summary>
/// A front that no tour beats. The bound of Held and Karp, for each of several weighted sums of the two lengths, is a
/// line that all tours lie above, and the front is the envelope of those lines.
/// </summary>
internal static class TourBound
{
    private const int Weights = 32;
    private const int Ascents = 60;

    public static Polyline Trace(TourStops stops)
    {
        double[] tolls = new double[stops.Count];
        List<(double Weight, double Bound)> hull = [];
        for (int i = 0; i <= Weights; i++)
        {
            // The weights crowd toward both ends, where the front turns sharply.
            double share = (double)i / Weights, weight = share * share * (3 - (2 * share));
            (double, double) line = (weight, Ascend(stops, weight, tolls));

            // The shortest tour is concave in the weight, so a bound below a chord adds nothing.
            while (hull.Count > 1 && Slope(hull[^2], hull[^1]) <= Slope(hull[^1], line) + 1e-6)
            {
                hull.RemoveAt(hull.Count - 1);
            }

            hull.Add(line);
        }

        return Polyline.Through([.. hull.Zip(hull.Skip(1), Crossing).Reverse()]);
    }

    private static double Slope((double Weight, double Bound) a, (double Weight, double Bound) b) =>
        (b.Bound - a.Bound) / (b.Weight - a.Weight);

    private static double[] Crossing((double Weight, double Bound) a, (double Weight, double Bound) b) =>
        [a.Bound + ((1 - a.Weight) * Slope(a, b)), a.Bound - (a.Weight * Slope(a, b))];

    /// <summary>Raises the toll of each stop with more than two legs, and returns the best bound that it met.</summary>
    private static double Ascend(TourStops stops, double weight, double[] tolls)
    {
        int[] legs = new int[stops.Count];
        double best = double.NegativeInfinity;
        for (double left = Ascents, pace = 0.1; left > 0; left--, pace *= 0.92)
        {
            best = Math.Max(best, OneTree(stops, weight, tolls, legs) - (2 * tolls.Sum()));
            for (int stop = 0; stop < tolls.Length; stop++)
            {
                tolls[stop] += pace * Math.Abs(best) / tolls.Length * (legs[stop] - 2);
            }
        }

        return best;
    }

    /// <summary>The cheapest tree over the stops after the first, and two legs to that one. A tour is one.</summary>
    private static double OneTree(TourStops stops, double weight, double[] tolls, int[] legs)
    {
        int count = stops.Count;
        double Cost(int a, int b) => (weight * stops.First[(a * count) + b])
            + ((1 - weight) * stops.Second[(a * count) + b]) + tolls[a] + tolls[b];
        Array.Clear(legs);
        double total = 0;
        void Join(int a, int b) => (total, legs[a], legs[b]) = (total + Cost(a, b), legs[a] + 1, legs[b] + 1);

        List<(double Cost, int Stop, int To)> outside =
            [.. Enumerable.Range(2, count - 2).Select(stop => (double.PositiveInfinity, stop, 1))];
        for (int latest = 1; outside.Count > 0;)
        {
            int nearest = 0;
            for (int i = 0; i < outside.Count; i++)
            {
                double cost = Cost(latest, outside[i].Stop);
                outside[i] = cost < outside[i].Cost ? (cost, outside[i].Stop, latest) : outside[i];
                nearest = outside[i].Cost < outside[nearest].Cost ? i : nearest;
            }

            Join(latest = outside[nearest].Stop, outside[nearest].To);
            outside.RemoveAt(nearest);
        }

        foreach (int stop in Enumerable.Range(1, count - 1).OrderBy(stop => Cost(0, stop)).Take(2))
        {
            Join(0, stop);
        }

        return total;
    }
}
