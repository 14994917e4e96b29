using MOoFA.Kernels;

namespace MOoFA.Adaptive.Survival;

/// <summary>
/// <see cref="Selection"/> for its commonest case: two objectives, and enough non-dominated candidates to fill the
/// swarm. Sorted, they form a curve on which each point's most crowding neighbour is the one before it or the one
/// after.
/// </summary>
internal sealed class CurveSelection(int capacity, ObjectiveScale scale)
{
    private readonly int[] _queue = new int[Lanes.Pad(capacity, Lanes.Floats)];
    private readonly int[] _ranks = new int[Lanes.Pad(capacity, Lanes.Floats)];
    private readonly int[] _order = new int[capacity];
    private readonly Link[] _links = new Link[capacity];

    /// <summary>
    /// Does what <see cref="Selection.Select"/> does, or returns -1 if too few candidates are non-dominated.
    /// </summary>
    public int TrySelect(Pool candidates, int size, Pool swarm, Span<int> undominatedRows)
    {
        Span<int> front = KeepFront(candidates, Sort(candidates));
        if (front.Length < size)
        {
            return -1;
        }

        scale.Fit(0, candidates.Keys[0, front[0]], candidates.Keys[0, front[^1]]);
        scale.Fit(1, candidates.Keys[1, front[^1]], candidates.Keys[1, front[0]]);
        scale.Apply(candidates);
        Span<Link> links = _links.AsSpan(0, front.Length);
        ReadOnlySpan<float> xs = candidates.Scaled.Column(0, candidates.Count);
        ReadOnlySpan<float> ys = candidates.Scaled.Column(1, candidates.Count);
        int[] sources = candidates.Sources;
        int undominated = 0;
        for (int i = 0; i < links.Length; i++)
        {
            links[i] = new Link { X = xs[front[i]], Y = ys[front[i]], Before = i - 1, After = i + 1 };
            undominatedRows[undominated] = ~sources[front[i]];
            undominated += sources[front[i]] >>> 31;
        }

        Span<int> queue = DropMostCrowded(links, size);
        int kept = 0;
        for (int i = 0; i < front.Length; i++)
        {
            (candidates.Levels[front[i]], candidates.Crowding[front[i]]) = (0, queue[i]);
            front[kept] = front[i];
            kept += queue[i] != int.MaxValue ? 1 : 0;
        }

        swarm.Take(candidates, front[..kept]);
        return undominated;
    }

    /// <summary>
    /// Orders by the first objective, then the second, then trials first: roughly by counting, then exactly.
    /// </summary>
    private Span<int> Sort(Pool candidates)
    {
        int count = candidates.Count;
        scale.Apply(candidates);
        DominanceKernels.RankRoughly(
            candidates.Scaled.Column(0, Lanes.Pad(count, Lanes.Floats)), count, _queue, _ranks);
        Span<int> order = _order.AsSpan(0, count), ranks = _ranks.AsSpan(0, count);
        for (int i = 0; i < ranks.Length; i++)
        {
            order[ranks[i]] = i;
        }

        ReadOnlySpan<double> xs = candidates.Keys.Column(0, count), ys = candidates.Keys.Column(1, count);
        for (int i = 1; i < order.Length; i++)
        {
            int moving = order[i], place = i;
            double x = xs[moving], y = ys[moving];
            while (place > 0 && order[place - 1] is int other
                && ((x < xs[other]) | ((x == xs[other]) & ((y < ys[other]) | ((y == ys[other]) & (moving > other))))))
            {
                order[place--] = other;
            }

            order[place] = moving;
        }

        return order;
    }

    private static Span<int> KeepFront(Pool candidates, Span<int> order)
    {
        ReadOnlySpan<double> ys = candidates.Keys.Column(1, candidates.Count), violations = candidates.Violations;
        double lowest = double.PositiveInfinity;
        int count = 0;
        foreach (int i in order)
        {
            double y = violations[i] == 0 ? ys[i] : double.PositiveInfinity;
            order[count] = i;
            count += y < lowest ? 1 : 0;
            lowest = double.MinNative(lowest, y);
        }

        return order[..count];
    }

    /// <summary>Returns each point's crowding, or <see cref="int.MaxValue"/> for one that was dropped.</summary>
    private Span<int> DropMostCrowded(Span<Link> links, int size)
    {
        Span<int> queue = _queue.AsSpan(0, Lanes.Pad(links.Length, Lanes.Floats));
        queue[links.Length..].Fill(int.MaxValue);
        for (int i = 0; i < links.Length; i++)
        {
            queue[i] = Crowding(links, i);
        }

        for (int left = links.Length; left > size; left--)
        {
            int i = new Ranked(DistanceKernels.Least(queue)).Index;
            (int before, int after) = (links[i].Before, links[i].After);
            (links[before].After, links[after].Before) = (after, before);
            (queue[i], queue[before], queue[after]) = (int.MaxValue, Crowding(links, before), Crowding(links, after));
        }

        return queue;
    }

    private static int Crowding(Span<Link> links, int i)
    {
        if (i == 0 || i == links.Length - 1)
        {
            return Ranked.None.At(i).Bits;
        }

        ref readonly Link own = ref links[i], before = ref links[own.Before], after = ref links[own.After];
        float toBefore = Distance(before.Y - own.Y, own.X - before.X);
        float toAfter = Distance(after.X - own.X, own.Y - after.Y);
        return Ranked.Pack(float.MinNative(toBefore, toAfter), i).Bits;
    }

    private static float Distance(float worseBy, float betterBy)
    {
        float counted = betterBy * DistanceKernels.BetterShare;
        return (worseBy * worseBy) + (counted * counted);
    }

    private struct Link
    {
        public float X;
        public float Y;
        public int Before;
        public int After;
    }
}
