namespace MOoFA.Problems;

/// <summary>
/// The front of a knapsack whose items may be split. It is a convex chain, and each of its corners is the greedy
/// filling for some weighted sum of the profits.
/// </summary>
internal static class KnapsackBound
{
    // Enough weight to break ties in the other profit, and too little to reorder any other items.
    private const double TieBreak = 1e-6;

    public static Polyline Trace(KnapsackItems items)
    {
        double[] last = Fill(items, TieBreak, 1);
        List<double[]> corners = [Fill(items, 1, TieBreak)];
        AddUpTo(last);
        return Polyline.Through(corners);

        // Looks for a corner beyond the chord, in the direction normal to it.
        void AddUpTo(double[] to)
        {
            double[] from = corners[^1];
            (double first, double second) = (from[1] - to[1], to[0] - from[0]);
            double[] best = Fill(items, first, second);
            double gain = (first * (from[0] - best[0])) + (second * (from[1] - best[1]));
            if (first > 0 && second > 0 && gain > TieBreak * (first + second))
            {
                AddUpTo(best);
                AddUpTo(to);
            }
            else
            {
                corners.Add(to);
            }
        }
    }

    /// <summary>The objectives from taking items in order of weighted profit for their weight, until full.</summary>
    private static double[] Fill(KnapsackItems items, double first, double second)
    {
        double Yield(int i) => ((first * items.FirstProfits[i]) + (second * items.SecondProfits[i])) / items.Weights[i];
        double[] objectives = [0, 0];
        int room = items.Capacity;
        foreach (int i in Enumerable.Range(0, items.Count).OrderByDescending(Yield).TakeWhile(_ => room > 0))
        {
            double share = Math.Min(1, (double)room / items.Weights[i]);
            objectives[0] -= share * items.FirstProfits[i];
            objectives[1] -= share * items.SecondProfits[i];
            room -= items.Weights[i];
        }

        return objectives;
    }
}
