using System.Runtime.CompilerServices;
using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA.Adaptive;

/// <summary>
/// Chooses the next swarm from the fireflies and their trials. It drops the infeasible first, then duplicates, then
/// the most dominated, then the most crowded, one at a time, and never an extreme.
/// </summary>
internal sealed class Survival
{
    /// <summary>The level of the best duplicate or infeasible survivor: above any number of dominators.</summary>
    public const int ReserveLevel = 1 << 16;

    private const int Dropped = int.MaxValue;
    private const double FarthestScaled = 1e12;

    private readonly Pool _distinct;
    private readonly Pool _reserve;
    private readonly int[] _byHash;
    private readonly int[] _scratch;
    private readonly int[] _nearest;
    private readonly int[] _queue;

    public Survival(int objectives, int capacity)
    {
        _distinct = new Pool(objectives, capacity);
        _reserve = new Pool(objectives, capacity);
        _byHash = new int[System.Numerics.BitOperations.RoundUpToPowerOf2((uint)capacity * 4)];
        _scratch = new int[capacity + 1];
        _nearest = new int[capacity];
        _queue = new int[Lanes.Pad(capacity, Lanes.Floats)];
        Ideal = new double[objectives];
        Scales = new double[objectives];
    }

    /// <summary>The best value of each objective among the candidates.</summary>
    public double[] Ideal { get; }

    /// <summary>One over the range of each objective among the non-dominated candidates.</summary>
    public double[] Scales { get; }

    [MethodImpl(Lanes.Hot)]
    public void Select(Pool swarm, Batch batch, int size)
    {
        Gather(swarm, batch);
        Pool pool = _distinct;
        if (pool.Count > 0)
        {
            DominanceKernels.CountCovering(pool.Keys, pool.Count, pool.Levels);
            Scale(pool);
            int lastLevel = DropMostDominated(pool, size);
            DropMostCrowded(pool, lastLevel, size);
        }

        swarm.Count = 0;
        for (int i = 0; i < pool.Count; i++)
        {
            if (pool.Levels[i] != Dropped)
            {
                int firefly = swarm.AddFrom(pool, i);
                (swarm.Levels[firefly], swarm.Crowding[firefly]) = (pool.Levels[i], pool.Crowding[i]);
                for (int k = 0; k < Ideal.Length; k++)
                {
                    swarm.Scaled[k, firefly] = pool.Scaled[k, i];
                }
            }
        }

        FillFromReserve(swarm, size);
    }

    /// <summary>Trials come first, so that one which equals a firefly replaces it and the swarm drifts across plateaus.</summary>
    [MethodImpl(Lanes.Hot)]
    private void Gather(Pool swarm, Batch batch)
    {
        _distinct.Count = _reserve.Count = 0;
        Span<int> byHash = _byHash.AsSpan(0, (int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)(swarm.Count + batch.Count) * 4));
        byHash.Fill(-1);
        for (int row = 0; row < batch.Count; row++)
        {
            if (double.IsFinite(batch.Violations[row]))
            {
                Sort(_distinct.Add(~row, batch.Violations[row], batch.Key(row), 0, 1), byHash);
            }
        }

        for (int firefly = 0; firefly < swarm.Count; firefly++)
        {
            Sort(_distinct.AddFrom(swarm, firefly), byHash);
        }
    }

    [MethodImpl(Lanes.Inline)]
    private void Sort(int candidate, Span<int> byHash)
    {
        if (_distinct.Violations[candidate] > 0 || IsDuplicate(candidate, byHash))
        {
            _reserve.AddFrom(_distinct, candidate);
            _distinct.Count--;
        }
    }

    [MethodImpl(Lanes.Inline)]
    private bool IsDuplicate(int candidate, Span<int> byHash)
    {
        Columns<double> keys = _distinct.Keys;
        ulong hash = 0;
        for (int k = 0; k < keys.Width; k++)
        {
            hash = (System.Numerics.BitOperations.RotateLeft(hash, 23) ^ BitConverter.DoubleToUInt64Bits(keys[k, candidate])) * 0x9E3779B97F4A7C15;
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

    [MethodImpl(Lanes.Hot)]
    private void Scale(Pool pool)
    {
        int[] levels = pool.Levels;
        for (int k = 0; k < Ideal.Length; k++)
        {
            Span<double> keys = pool.Keys.Column(k, pool.Count);
            double best = double.MaxValue, nadir = double.MinValue, worst = double.MinValue;
            for (int i = 0; i < keys.Length; i++)
            {
                (best, worst) = (double.MinNative(best, keys[i]), double.MaxNative(worst, keys[i]));
                nadir = double.MaxNative(nadir, levels[i] == 0 ? keys[i] : double.MinValue);
            }

            double scale = 0.5 / (((nadir > best ? nadir : worst) / 2) - (best / 2));
            (Ideal[k], Scales[k]) = (best, double.IsFinite(scale) ? scale : 0);
            Span<float> scaled = pool.Scaled.Column(k, pool.Count);
            for (int i = 0; i < keys.Length; i++)
            {
                scaled[i] = ScaledKey(k, keys[i]);
            }
        }
    }

    [MethodImpl(Lanes.Inline)]
    public float ScaledKey(int objective, double key) => (float)double.MaxNative(
        double.MinNative(((key * 0.5) - (Ideal[objective] * 0.5)) * Scales[objective] * 2, FarthestScaled), -FarthestScaled);

    /// <summary>Removes the levels that find no room at all, and returns the highest level left.</summary>
    [MethodImpl(Lanes.Hot)]
    private int DropMostDominated(Pool pool, int size)
    {
        Span<int> perLevel = _scratch.AsSpan(0, pool.Count);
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

        int count = pool.Count;
        pool.Count = 0;
        for (int i = 0; i < count; i++)
        {
            int kept = pool.AddFrom(pool, i), level = pool.Levels[i];
            pool.Levels[kept] = level;
            for (int k = 0; k < Ideal.Length; k++)
            {
                pool.Scaled[k, kept] = pool.Scaled[k, i];
            }

            pool.Count -= level > last ? 1 : 0;
        }

        return last;
    }

    [MethodImpl(Lanes.Hot)]
    private void DropMostCrowded(Pool pool, int lastLevel, int size)
    {
        Span<int> queue = _queue.AsSpan(0, Lanes.Pad(pool.Count, Lanes.Floats));
        queue.Fill(int.MaxValue);
        for (int i = 0; i < pool.Count; i++)
        {
            Measure(pool, i);
        }

        for (int k = 0; k < Ideal.Length; k++)
        {
            int extreme = Extreme(pool, k);
            (pool.Crowding[extreme], _nearest[extreme]) = (new Ranked(0x7F000000).At(extreme).Bits, extreme);
        }

        for (int i = 0; i < pool.Count; i++)
        {
            queue[i] = pool.Levels[i] == lastLevel ? pool.Crowding[i] : int.MaxValue;
        }

        // Dropping a neighbour only makes a point less crowded, so it is measured again when it comes up.
        for (int left = pool.Count; left > size;)
        {
            int i = new Ranked(DistanceKernels.Least(queue)).Index;
            if (pool.Levels[_nearest[i]] == Dropped)
            {
                Measure(pool, i);
                queue[i] = pool.Crowding[i];
                continue;
            }

            (pool.Levels[i], queue[i]) = (Dropped, int.MaxValue);
            left--;
        }
    }

    [MethodImpl(Lanes.Inline)]
    private void Measure(Pool pool, int i)
    {
        Ranked crowding = DistanceKernels.MostCrowding(pool.Scaled, pool.Levels, i, 0, pool.Count);
        (pool.Crowding[i], _nearest[i]) = (crowding.At(i).Bits, crowding == Ranked.None ? i : crowding.Index);
    }

    [MethodImpl(Lanes.Hot)]
    private int Extreme(Pool pool, int objective)
    {
        Span<double> keys = pool.Keys.Column(objective, pool.Count);
        int i = 0;
        while (keys[i] != Ideal[objective] || pool.Levels[i] != 0)
        {
            i++;
        }

        return i;
    }

    private void FillFromReserve(Pool swarm, int size)
    {
        if (swarm.Count >= size || _reserve.Count == 0)
        {
            return;
        }

        Span<int> order = _scratch.AsSpan(0, _reserve.Count);
        Span<double> violations = _reserve.Violations.AsSpan(0, order.Length);
        for (int i = 0; i < order.Length; i++)
        {
            order[i] = i;
        }

        violations.Sort(order);
        for (int rank = 0; rank < order.Length && swarm.Count < size; rank++)
        {
            int firefly = swarm.Add(_reserve.Sources[order[rank]], violations[rank], _reserve.Keys.Values, order[rank], _reserve.Keys.Stride);
            (swarm.Levels[firefly], swarm.Crowding[firefly]) = (ReserveLevel + rank, 0);
            for (int k = 0; k < Ideal.Length; k++)
            {
                swarm.Scaled[k, firefly] = ScaledKey(k, swarm.Keys[k, firefly]);
            }
        }
    }
}
