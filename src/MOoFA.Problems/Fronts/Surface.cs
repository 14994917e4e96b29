using MOoFA.Analysis;

namespace MOoFA.Problems;

/// <summary>Spreads any number of points over the image of a unit cube, its corners first.</summary>
/// <remarks>The map gives null where the surface has a hole.</remarks>
internal static class Surface
{
    // Choosing takes time in proportion to the square of the count, so larger fronts are the sequence itself.
    private const double MostWork = 2.5e9;
    private const int CandidatesPerPoint = 8;
    private const int FewestCandidates = 4_096;

    public static IEnumerable<double[]> Sample(
        Func<double[], double[]?> map, int dimensions, double[][] corners, int count) =>
        Choose(corners.Concat(Kronecker(dimensions).Select(map).OfType<double[]>()), corners.Length, dimensions, count);

    /// <summary>Spreads points over a sequence that starts with a surface's corners and covers it evenly.</summary>
    public static IEnumerable<double[]> Choose(IEnumerable<double[]> sequence, int corners, int dimensions, int count)
    {
        int candidates = Math.Max(FewestCandidates, CandidatesPerPoint * count);
        return count <= corners || (double)count * candidates * (dimensions + 1) > MostWork
            ? sequence.Take(count)
            : Farthest([.. sequence.Take(candidates)], corners, count);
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
        return Enumerable.Range(1, int.MaxValue - 1)
            .Select(i => Array.ConvertAll(steps, step => (0.5 + (i * step)) % 1));
    }

    /// <summary>
    /// Takes the first few candidates, then always the one that lies farthest from those already taken.
    /// </summary>
    private static IEnumerable<double[]> Farthest(double[][] candidates, int first, int count)
    {
        // Only candidates that are close in the first objective can come closer, and in that order they are a run.
        int[] order = [.. Enumerable.Range(0, candidates.Length).OrderBy(i => candidates[i][0])];
        var sorted = new PointSet(order.Select(i => candidates[i]));
        PointSet scaled = sorted.Normalize(sorted);
        double[] nearest = [.. order.Select(_ => double.PositiveInfinity)];
        var queue = new PriorityQueue<int, double>(nearest.Select((distance, i) => (i, -distance)));
        for (int taken = 0; taken < count; taken++)
        {
            int next = taken < first ? Array.IndexOf(order, taken) : TakeFarthest(queue, nearest);
            Approach(scaled, next, taken < first ? double.PositiveInfinity : nearest[next], nearest);
            yield return candidates[order[next]];
        }
    }

    /// <summary>Lowers the squared distances to the nearest point taken, none of which exceeds the reach.</summary>
    private static void Approach(PointSet candidates, int taken, double reach, double[] nearest)
    {
        ReadOnlySpan<double> values = candidates.Values;
        ReadOnlySpan<double> centre = candidates[taken];
        for (int direction = -1; direction <= 1; direction += 2)
        {
            for (int i = taken; (uint)i < (uint)nearest.Length; i += direction)
            {
                ReadOnlySpan<double> point = values.Slice(i * centre.Length, centre.Length);
                if ((point[0] - centre[0]) * (point[0] - centre[0]) > reach)
                {
                    break;
                }

                nearest[i] = double.MinNative(nearest[i], SquaredDistance(point, centre));
            }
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

    private static double SquaredDistance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int k = 0; k < a.Length; k++)
        {
            sum += (a[k] - b[k]) * (a[k] - b[k]);
        }

        return sum;
    }
}
