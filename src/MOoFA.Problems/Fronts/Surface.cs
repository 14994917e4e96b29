using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>Spreads any number of points over the image of a unit cube, its corners first.</summary>
internal static class Surface
{
    // Choosing takes time in proportion to the square of the count, so larger fronts are the sequence itself.
    private const double MostWork = 2.5e9;
    private const int CandidatesPerPoint = 8;
    private const int FewestCandidates = 4_096;

    public static IEnumerable<double[]> Sample(Func<double[], double[]> map, int dimensions, double[][] corners, int count)
    {
        IEnumerable<double[]> sequence = corners.Concat(Kronecker(dimensions).Select(map));
        int candidates = Math.Max(FewestCandidates, CandidatesPerPoint * count);
        return count <= corners.Length || (double)count * candidates * (dimensions + 1) > MostWork
            ? sequence.Take(count)
            : Farthest([.. sequence.Take(candidates)], corners.Length, count);
    }

    /// <summary>Roberts's low-discrepancy sequence, whose steps are powers of the root of x^(d+1) = x + 1.</summary>
    private static IEnumerable<double[]> Kronecker(int dimensions)
    {
        double root = 2;
        for (int i = 0; i < 64; i++)
        {
            root = Math.Pow(1 + root, 1.0 / (dimensions + 1));
        }

        double[] steps = [.. Enumerable.Range(1, dimensions).Select(k => Math.Pow(root, -k))];
        return Enumerable.Range(1, int.MaxValue - 1).Select(i => Array.ConvertAll(steps, step => (0.5 + (i * step)) % 1));
    }

    /// <summary>Takes the first few candidates, then always the one that lies farthest from those already taken.</summary>
    private static IEnumerable<double[]> Farthest(double[][] candidates, int first, int count)
    {
        var all = new PointSet(candidates);
        double[][] scaled = all.Normalize(all).ToArrays();
        double[] nearest = [.. candidates.Select(_ => double.PositiveInfinity)];

        // Only candidates that are close in the first objective can come closer, and in that order they are a run.
        double[] keys = [.. scaled.Select(point => point[0])];
        int[] order = [.. Enumerable.Range(0, keys.Length)];
        Array.Sort(keys, order);
        var queue = new PriorityQueue<int, double>(Enumerable.Range(0, keys.Length).Select(i => (i, double.NegativeInfinity)));
        for (int taken = 0; taken < count; taken++)
        {
            int next = taken < first ? taken : TakeFarthest(queue, nearest);
            double reach = taken < first ? double.PositiveInfinity : Math.Sqrt(nearest[next]);
            int start = Array.BinarySearch(keys, scaled[next][0] - reach);
            for (int i = start < 0 ? ~start : start; i < keys.Length && keys[i] < scaled[next][0] + reach; i++)
            {
                nearest[order[i]] = double.MinNative(nearest[order[i]], SquaredDistance(scaled[order[i]], scaled[next]));
            }

            yield return candidates[next];
        }
    }

    // Distances only shrink, so an entry is brought up to date when it reaches the head of the queue.
    private static int TakeFarthest(PriorityQueue<int, double> queue, double[] nearest)
    {
        while (queue.TryPeek(out int index, out double priority) && priority != -nearest[index])
        {
            queue.DequeueEnqueue(index, -nearest[index]);
        }

        return queue.Dequeue();
    }

    private static double SquaredDistance(double[] a, double[] b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
        {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }

        return sum;
    }
}
