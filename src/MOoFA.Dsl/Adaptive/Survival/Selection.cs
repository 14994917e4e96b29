using System.Numerics;
using MOoFA.Kernels;

namespace MOoFA.Adaptive.Survival;

/// <summary>
/// Chooses the next swarm from the candidates. It drops the infeasible first, then duplicates, then the most dominated,
/// then the most crowded, one at a time, and an extreme last.
/// </summary>
internal sealed class Selection(int objectives, int capacity, ObjectiveScale scale)
{
    /// <summary>The level of the best duplicate or infeasible survivor: above any number of dominators.</summary>
    public const int ReserveLevel = 1 << 16;

    private const int Dropped = int.MaxValue;

    private readonly Pool _distinct = new(objectives, capacity);
    private readonly int[] _byHash = new int[HashSize(capacity)];
    private readonly int[] _chosen = new int[capacity];
    private readonly int[] _reserve = new int[capacity];
    private readonly double[] _reserveViolations = new double[capacity];
    private readonly int[] _perLevel = new int[capacity];
    private readonly int[] _nearest = new int[capacity];
    private readonly int[] _scratch = new int[capacity * Lanes.Floats];
    private readonly int[] _queue = new int[Lanes.Pad(capacity, Lanes.Floats)];

    /// <summary>
    /// Fills the swarm, lists the rows of the trials that no candidate dominates, and returns their number.
    /// </summary>
    public int Select(Pool candidates, int size, Pool swarm, Span<int> undominatedRows)
    {
        int reserves = SetAside(candidates), undominated = 0;
        Pool pool = _distinct;
        bool wasFront = swarm.IsFront;
        swarm.Count = 0;
        if (pool.Count > 0)
        {
            CountDominators(pool, wasFront);
            for (int i = 0; i < pool.Count; i++)
            {
                undominatedRows[undominated] = ~pool.Sources[i];
                undominated += (pool.Levels[i] == 0) & (pool.Sources[i] < 0) ? 1 : 0;
            }

            int lastLevel = DropMostDominated(pool, size);
            DropMostCrowded(pool, lastLevel, size);
            swarm.Take(pool, UpToLevel(pool, lastLevel));
        }

        FillFromReserve(candidates, reserves, size, swarm);
        return undominated;
    }

    private static int HashSize(int candidates) => (int)BitOperations.RoundUpToPowerOf2((uint)candidates * 6);

    /// <summary>
    /// Copies out the distinct feasible candidates, and lists the rest in reserve. Trials come first, so that one which
    /// equals a firefly replaces it and the swarm drifts across plateaus.
    /// </summary>
    private int SetAside(Pool candidates)
    {
        Span<int> byHash = _byHash.AsSpan(0, HashSize(candidates.Count));
        byHash.Fill(-1);
        int distinct = 0, reserves = 0;
        for (int i = candidates.Count - 1; i >= 0; i--)
        {
            double violation = candidates.Violations[i];
            if (violation == 0 && !IsDuplicate(candidates.Keys, i, byHash))
            {
                _chosen[distinct++] = i;
            }
            else if (double.IsFinite(violation))
            {
                (_reserve[reserves], _reserveViolations[reserves]) = (i, violation);
                reserves++;
            }
        }

        _distinct.Take(candidates, _chosen.AsSpan(0, distinct));
        return reserves;
    }

    private static bool IsDuplicate(in Columns<double> keys, int candidate, Span<int> byHash)
    {
        double[] values = keys.Values;
        ulong hash = 0;
        for (int at = candidate; at < values.Length; at += keys.Stride)
        {
            ulong bits = BitConverter.DoubleToUInt64Bits(values[at]);
            hash = (BitOperations.RotateLeft(hash, 23) ^ bits) * 0x9E3779B97F4A7C15;
        }

        for (int place = (int)(hash >> 47); ; place++)
        {
            ref int other = ref byHash[place & (byHash.Length - 1)];
            if (other < 0)
            {
                other = candidate;
                return false;
            }

            int k = 0;
            while (k < keys.Width && keys[k, other] == keys[k, candidate])
            {
                k++;
            }

            if (k == keys.Width)
            {
                return true;
            }
        }
    }

    /// <summary>Rounded keys decide nearly all points, at half the work.</summary>
    private void CountDominators(Pool pool, bool firefliesAreFront)
    {
        int settled = pool.Count;
        while (firefliesAreFront && settled > 0 && pool.Sources[settled - 1] >= 0)
        {
            settled--;
        }

        scale.Apply(pool);
        DominanceKernels.CountCoveringRoughly(pool.Scaled, pool.Count, settled, pool.Levels);
        Span<int> levels = pool.Levels.AsSpan(0, pool.Count);
        for (int i = 0; i < levels.Length; i++)
        {
            levels[i] = levels[i] < 0 ? DominanceKernels.CountCovering(pool.Keys, pool.Count, i) : levels[i];
        }
    }

    /// <summary>Removes the levels that find no room at all, and returns the highest level left.</summary>
    private int DropMostDominated(Pool pool, int size)
    {
        Span<int> perLevel = _perLevel.AsSpan(0, pool.Count);
        perLevel.Clear();
        foreach (int level in pool.Levels.AsSpan(0, pool.Count))
        {
            perLevel[level]++;
        }

        int last = 0;
        for (int total = perLevel[0]; total < Math.Min(size, pool.Count); total += perLevel[last])
        {
            last++;
        }

        pool.Take(pool, UpToLevel(pool, last));
        return last;
    }

    private Span<int> UpToLevel(Pool pool, int highest)
    {
        Span<int> chosen = _chosen, levels = pool.Levels.AsSpan(0, pool.Count);
        int count = 0;
        for (int i = 0; i < levels.Length; i++)
        {
            chosen[count] = i;
            count += levels[i] <= highest ? 1 : 0;
        }

        return chosen[..count];
    }

    private void DropMostCrowded(Pool pool, int lastLevel, int size)
    {
        Span<int> extremes = stackalloc int[objectives];
        for (int k = 0; k < objectives; k++)
        {
            extremes[k] = FitScale(pool, k);
        }

        scale.Apply(pool);
        DistanceKernels.MostCrowdingOfAll(pool.Scaled, pool.Levels, pool.Count, _scratch, pool.Crowding);
        Span<int> queue = _queue.AsSpan(0, Lanes.Pad(pool.Count, Lanes.Floats));
        queue[pool.Count..].Fill(int.MaxValue);
        for (int i = 0; i < pool.Count; i++)
        {
            Note(pool, i, new Ranked(pool.Crowding[i]), lastLevel);
        }

        foreach (int extreme in extremes)
        {
            Note(pool, extreme, Ranked.None, lastLevel);
        }

        // Dropping a neighbour only makes a point less crowded, so it is measured again when it comes up.
        for (int left = pool.Count; left > size;)
        {
            int i = new Ranked(DistanceKernels.Least(queue)).Index;
            if (pool.Levels[_nearest[i]] == Dropped)
            {
                Note(pool, i, DistanceKernels.MostCrowding(pool.Scaled, pool.Levels, i, 0, pool.Count), lastLevel);
                continue;
            }

            (pool.Levels[i], queue[i]) = (Dropped, int.MaxValue);
            left--;
        }
    }

    private void Note(Pool pool, int i, Ranked neighbour, int lastLevel)
    {
        (pool.Crowding[i], _nearest[i]) = (neighbour.At(i).Bits, neighbour == Ranked.None ? i : neighbour.Index);
        _queue[i] = pool.Levels[i] == lastLevel ? pool.Crowding[i] : int.MaxValue;
    }

    /// <summary>
    /// Scales an objective to the front's range, or the pool's if that is none. Returns the front's best point in it.
    /// </summary>
    private int FitScale(Pool pool, int objective)
    {
        Span<double> keys = pool.Keys.Column(objective, pool.Count);
        Span<int> levels = pool.Levels.AsSpan(0, keys.Length);
        double best = double.PositiveInfinity, nadir = double.NegativeInfinity, worst = double.NegativeInfinity;
        int extreme = 0;
        for (int i = 0; i < keys.Length; i++)
        {
            worst = double.MaxNative(worst, keys[i]);
            if (levels[i] == 0)
            {
                nadir = double.MaxNative(nadir, keys[i]);
                (best, extreme) = keys[i] < best ? (keys[i], i) : (best, extreme);
            }
        }

        scale.Fit(objective, best, nadir > best ? nadir : worst);
        return extreme;
    }

    private void FillFromReserve(Pool candidates, int reserves, int size, Pool swarm)
    {
        int first = swarm.Count, wanted = Math.Min(size - first, reserves);
        if (wanted > 0)
        {
            _reserveViolations.AsSpan(0, reserves).Sort(_reserve.AsSpan(0, reserves));
            swarm.Take(candidates, _reserve.AsSpan(0, wanted), first);
            for (int rank = 0; rank < wanted; rank++)
            {
                (swarm.Levels[first + rank], swarm.Crowding[first + rank]) = (ReserveLevel + rank, 0);
            }
        }
    }
}
