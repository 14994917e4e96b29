using MOoFA.Kernels;
using MOoFA.Searching;
using MOoFA.Space.Kinds;
using MOoFA.State;

namespace MOoFA.Adaptive.Survival;

/// <summary>The fireflies: their positions, their brightness, and who is near whom.</summary>
internal sealed class Swarm : IDonors
{
    private const int IndexBits = 16;
    private const int IndexMask = (1 << IndexBits) - 1;

    private readonly int _stride;
    private readonly double[] _positions;
    private readonly Pool _candidates;
    private readonly Selection _selection;
    private readonly CurveSelection? _curveSelection;
    private readonly long[] _dimness;
    private readonly bool[] _isTaken;
    private readonly int[] _freeSlots;
    private readonly int[] _entrants;
    private readonly int[] _undominatedRows;
    private readonly (int Row, int Firefly)[] _newcomers;
    private readonly int[] _neighbours = new int[Lanes.Floats];
    private int _undominatedCount;
    private int _newcomerCount;

    public Swarm(int objectives, int stride, int capacity)
        : this(objectives, stride, capacity, capacity)
    {
    }

    public Swarm(int objectives, int stride, int capacity, int largestBatch)
    {
        _stride = stride;
        _positions = Buffers.Grow<double>([], capacity * stride);
        Members = new Pool(objectives, capacity);
        Scale = new ObjectiveScale(objectives);
        _candidates = new Pool(objectives, capacity + largestBatch);
        _selection = new Selection(objectives, capacity + largestBatch, Scale);
        _curveSelection = objectives == 2 ? new CurveSelection(capacity + largestBatch, Scale) : null;
        _dimness = new long[capacity];
        _isTaken = new bool[capacity + 1];
        _freeSlots = new int[capacity + 1];
        _entrants = new int[largestBatch];
        _undominatedRows = new int[largestBatch + 1];
        _newcomers = new (int, int)[capacity + 1];
    }

    public Pool Members { get; }

    public ObjectiveScale Scale { get; }

    public int Count => Members.Count;

    /// <summary>The feasible trials of the last batch that no firefly or trial dominated.</summary>
    public ReadOnlySpan<int> UndominatedRows => _undominatedRows.AsSpan(0, _undominatedCount);

    /// <summary>The trials of the last batch that became fireflies.</summary>
    public ReadOnlySpan<(int Row, int Firefly)> Newcomers => _newcomers.AsSpan(0, _newcomerCount);

    public Span<double> Position(int firefly) => _positions.AsSpan(Members.Sources[firefly] * _stride, _stride);

    public void Clear()
    {
        Members.Count = 0;
        Scale.Clear();
    }

    /// <summary>The number of feasible fireflies, which come first.</summary>
    public int CountFeasible() => Members.Violations.AsSpan(0, Count).LastIndexOf(0) + 1;

    /// <summary>Fewer dominators are brighter, and then less crowding.</summary>
    public int Brighter(int a, int b) => (int)Least(_dimness[a], _dimness[b]) & IndexMask;

    /// <summary>The brighter of two fireflies that some random bits draw.</summary>
    public int Bright(ulong bits) => Brighter(Draw(bits, 0, Count), Draw(bits, 1, Count));

    /// <summary>The brightest of four fireflies that some random bits draw.</summary>
    public int Brightest(ulong bits) => Brighter(Bright(bits), Bright(bits >> (2 * IndexBits)));

    /// <summary>
    /// Four partners: half the time from the mover's neighbours in objective space, otherwise from anywhere.
    /// </summary>
    public (int, int, int, int) Partners(RandomSource random, int mover)
    {
        ulong bits = random.NextBits();
        if ((bits & 1) == 0)
        {
            return (Draw(bits, 0, Count), Draw(bits, 1, Count), Draw(bits, 2, Count), Draw(bits, 3, Count));
        }

        // Sixteen neighbours are most of a small swarm, so there each partner is the nearer of two.
        DistanceKernels.NearestOfEachHand(Members.Scaled, Count, mover, _neighbours);
        ulong more = Count < 3 * Lanes.Floats ? random.NextBits() : bits;
        return (Nearer(0), Nearer(1), Nearer(2), Nearer(3));

        int Nearer(int draw) => IndexOf(Least(Neighbour(bits, draw), Neighbour(more, draw)), mover);
    }

    /// <summary>The nearest of four draws from the mover's neighbours.</summary>
    public int NearNeighbour(RandomSource random, int mover)
    {
        DistanceKernels.NearestOfEachHand(Members.Scaled, Count, mover, _neighbours);
        ulong bits = random.NextBits();
        return IndexOf(
            Least(Least(Neighbour(bits, 0), Neighbour(bits, 1)), Least(Neighbour(bits, 2), Neighbour(bits, 3))), mover);
    }

    /// <summary>
    /// Whether a trial violates less than a firefly, or as much while being no worse in any objective.
    /// </summary>
    public bool IsBeaten(int firefly, ReadOnlySpan<double> key, double violation)
    {
        bool noWorse = violation == Members.Violations[firefly];
        for (int k = 0; k < key.Length; k++)
        {
            noWorse &= key[k] <= Members.Keys[k, firefly];
        }

        return noWorse | (violation < Members.Violations[firefly]);
    }

    /// <summary>Lets a batch compete with the fireflies for that many places.</summary>
    /// <param name="batch">The trials.</param>
    /// <param name="violations">The batch's own, or others in their place.</param>
    /// <param name="size">The number of places.</param>
    /// <param name="rivals">For each row a firefly that may well dominate it, or -1; or empty.</param>
    public void Admit(Batch batch, ReadOnlySpan<double> violations, int size, ReadOnlySpan<int> rivals = default)
    {
        bool mayBeCurve = _curveSelection is not null && 4 * Members.Levels.AsSpan(0, Count).Count(0) >= 3 * size;
        _candidates.Join(Members, batch, violations, Entrants(batch, violations, size, rivals));
        _undominatedCount = mayBeCurve ? _curveSelection!.TrySelect(_candidates, size, Members, _undominatedRows) : -1;
        if (_undominatedCount < 0)
        {
            _undominatedCount = _selection.Select(_candidates, size, Members, _undominatedRows);
        }

        HouseNewcomers(batch);
        Refresh();
    }

    ReadOnlySpan<double> IDonors.Draw(RandomSource random) => Position(random.Next(Count));

    public void Persist(StateChannel state)
    {
        Members.Count = state.Int(Count, 0, _dimness.Length);
        Scale.Persist(state);
        for (int firefly = 0; firefly < Count; firefly++)
        {
            Members.Sources[firefly] = state.IsReading ? firefly : Members.Sources[firefly];
            Members.Levels[firefly] = state.Int(Members.Levels[firefly], 0, 2 * Selection.ReserveLevel);
            Members.Crowding[firefly] = state.Int(Members.Crowding[firefly], 0, int.MaxValue);
            Members.Violations[firefly] = state.Real(Members.Violations[firefly], 0, double.MaxValue);
            state.Position(Position(firefly));
            for (int k = 0; k < Members.Keys.Width; k++)
            {
                Members.Keys[k, firefly] = state.Real(Members.Keys[k, firefly], double.MinValue, double.MaxValue) + 0.0;
            }
        }

        Refresh();
    }

    /// <summary>One of the four numbers below <paramref name="count"/> that 64 random bits hold.</summary>
    private static int Draw(ulong bits, int draw, int count) =>
        ((int)(bits >> (draw * IndexBits)) & IndexMask) * count >> IndexBits;

    /// <summary>A minimum without a branch, for two numbers that are not negative.</summary>
    private static long Least(long a, long b) => b + ((a - b) & ((a - b) >> 63));

    private static int IndexOf(long neighbour, int mover) =>
        neighbour == int.MaxValue ? mover : new Ranked((int)neighbour).Index;

    private int Neighbour(ulong bits, int draw) => _neighbours[Draw(bits, draw, Math.Min(Count, Lanes.Floats))];

    /// <summary>The rows with a chance. While a front fills the swarm, one that its rival dominates has none.</summary>
    private Span<int> Entrants(Batch batch, ReadOnlySpan<double> violations, int size, ReadOnlySpan<int> rivals)
    {
        Span<int> entrants = _entrants;
        bool takesAll = rivals.IsEmpty || Count < size || !Members.IsFront;
        ReadOnlySpan<double> keys = batch.Keys, own = Members.Keys.Values;
        (int count, int width, int stride) = (0, Members.Keys.Width, Members.Keys.Stride);
        for (int row = 0; row < batch.Count; row++)
        {
            // Any firefly will do for a row that has no rival.
            int rival = takesAll ? 0 : rivals[row] & ~(rivals[row] >> 31);
            double lead = double.NegativeInfinity, lag = 0;
            for (int k = 0; k < width; k++)
            {
                double gain = own[(k * stride) + rival] - keys[(row * width) + k];
                (lead, lag) = (double.MaxNative(lead, gain), double.MinNative(lag, gain));
            }

            entrants[count] = row;
            count += takesAll | ((violations[row] == 0) & ((lead > 0) | (lag == 0))) ? 1 : 0;
        }

        return entrants[..count];
    }

    /// <summary>Copies each surviving trial's position into a slot that no surviving firefly holds.</summary>
    private void HouseNewcomers(Batch batch)
    {
        Span<int> sources = Members.Sources.AsSpan(0, Count), freeSlots = _freeSlots;
        Span<bool> isTaken = _isTaken;
        Span<(int Row, int Firefly)> newcomers = _newcomers;
        isTaken.Clear();
        int arrived = 0;
        for (int firefly = 0; firefly < sources.Length; firefly++)
        {
            // Branch-free: a trial marks the spare entry 0, and a firefly's note is overwritten by the next.
            int isTrial = sources[firefly] >>> 31;
            isTaken[(sources[firefly] + 1) & (isTrial - 1)] = true;
            newcomers[arrived] = (~sources[firefly], firefly);
            arrived += isTrial;
        }

        for (int slot = 0, free = 0; free < arrived; slot++)
        {
            freeSlots[free] = slot;
            free += isTaken[slot + 1] ? 0 : 1;
        }

        _newcomerCount = arrived;
        for (int i = 0; i < arrived; i++)
        {
            sources[newcomers[i].Firefly] = freeSlots[i];
            MoveKernels.Copy(batch.Position(newcomers[i].Row), Position(newcomers[i].Firefly));
        }
    }

    private void Refresh()
    {
        Scale.Apply(Members);
        Span<long> dimness = _dimness.AsSpan(0, Count);
        (int[] levels, int[] crowding) = (Members.Levels, Members.Crowding);
        for (int firefly = 0; firefly < dimness.Length; firefly++)
        {
            long crowded = (uint)(int.MaxValue - crowding[firefly]) / Ranked.MaxCount;
            dimness[firefly] = ((long)levels[firefly] << 32) | (crowded << IndexBits) | (uint)firefly;
        }
    }
}
