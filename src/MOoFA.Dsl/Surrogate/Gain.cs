using MOoFA.Kernels;
using MOoFA.Surrogate.Models;

namespace MOoFA.Surrogate;

/// <summary>The hypervolume that a trial is expected to add to a front, in the objectives' own scales.</summary>
internal sealed class Gain
{
    private const double Hair = 1e-9;

    // Knots below the front, as shares of its extent, which follow a warp's curve beyond the best value.
    private static readonly double[] _depths = [1, 0.3, 0.1, 0.02];

    private readonly int _objectives;
    private readonly int _stride;
    private readonly ModelSet _models;
    private readonly OpenRegion _region;
    private readonly double[] _keys;
    private readonly int[] _ranks;
    private readonly int[] _order;
    private readonly int[] _points;
    private readonly double[] _knots;
    private readonly double[] _rates;
    private readonly double[] _shortfalls;

    public Gain(int objectives, ModelSet models, int capacity)
    {
        (_objectives, _models, _stride) = (objectives, models, capacity + _depths.Length + 1);
        (_region, _points) = (new OpenRegion(objectives), new int[capacity]);
        (_keys, _ranks) = (new double[capacity * objectives], new int[capacity * objectives]);
        _order = new int[capacity];
        (_knots, _rates) = (new double[_stride * objectives], new double[_stride * objectives]);
        _shortfalls = new double[((_stride * objectives) + 1) * Lanes.Doubles];
    }

    /// <summary>The number of points on the front.</summary>
    public int Count { get; private set; }

    /// <summary>The observation that each point of the front came from.</summary>
    public ReadOnlySpan<int> Points => _points.AsSpan(0, Count);

    private int Knots => Count + _depths.Length + 1;

    public void Clear() => Count = 0;

    /// <summary>Puts a key on the front, unless one there covers it.</summary>
    public void Offer(ReadOnlySpan<double> key, int observation)
    {
        for (int point = Count - 1; point >= 0; point--)
        {
            if (Covers(Key(point), key))
            {
                return;
            }

            if (Covers(key, Key(point)))
            {
                Key(--Count).CopyTo(Key(point));
                _points[point] = _points[Count];
            }
        }

        if (Count < _order.Length)
        {
            _points[Count] = observation;
            key.CopyTo(Key(Count++));
        }
    }

    /// <summary>
    /// Prepares for <see cref="Write"/>. The reference point lies beyond the front by a margin, as a share of its
    /// extent, but not beyond the ceilings. Nothing is gained below the floors.
    /// </summary>
    public void Prepare(RandomSource random, double margin, ReadOnlySpan<double> floors, ReadOnlySpan<double> ceilings)
    {
        for (int k = 0; k < _objectives; k++)
        {
            Span<double> knots = _knots.AsSpan(k * _stride, Knots), values = knots.Slice(_depths.Length, Count);
            for (int point = 0; point < Count; point++)
            {
                (values[point], _order[point]) = (Key(point)[k], point);
            }

            values.Sort(_order.AsSpan(0, Count));
            for (int rank = 0; rank < Count; rank++)
            {
                _ranks[(_order[rank] * _objectives) + k] = rank + 1;
            }

            // A front of a few points says little about the extent of the true one.
            OutputModel model = _models[k]!;
            double seen = Math.Min(model.Most - model.Least, 4 * model.Warp.StretchAt(values[^1]));
            double extent = Math.Max(values[^1] - values[0], seen / (Count * Count));
            extent = Math.Max(extent, (1e-12 * Math.Abs(values[0])) + 1e-290);
            double beyond = extent * (double.IsFinite(ceilings[k]) ? Math.Max(1, margin) : margin);
            beyond = Math.Min(beyond, extent + (3 * (model.Most - model.Least)));
            knots[^1] = Math.Max(values[^1], Math.Min(ceilings[k], values[^1] + beyond));
            for (int i = 0; i < _depths.Length; i++)
            {
                knots[i] = Math.Min(values[0], Math.Max(floors[k], values[0] - (_depths[i] * extent)));
            }

            WarpKnots(model.Warp, knots, _rates.AsSpan(k * _stride, Knots), extent, knots[0] <= floors[k]);
        }

        _region.Cut(random, _ranks.AsSpan(0, Count * _objectives));
        Span<int> ends = _region.Boxes;
        for (int i = 0; i < ends.Length; i++)
        {
            // Block 0 stays 0, for a box with no lower end.
            ends[i] += ends[i] == 0 ? 0 : (i / 2 % _objectives * Knots) + _depths.Length;
        }
    }

    /// <summary>Writes the gains of a block of trials, from a block of predictions for each objective.</summary>
    public void Write(ReadOnlySpan<double> means, ReadOnlySpan<double> deviations, Span<double> gains)
    {
        for (int k = 0; k < _objectives; k++)
        {
            Span<double> blocks = _shortfalls.AsSpan(((k * Knots) + 1) * Lanes.Doubles, Knots * Lanes.Doubles);
            if (_models[k]!.Varies)
            {
                GainKernels.Shortfalls(
                    _knots.AsSpan(k * _stride, Knots), _rates.AsSpan(k * _stride, Knots),
                    means[(k * Lanes.Doubles)..], deviations[(k * Lanes.Doubles)..], blocks);
            }
            else
            {
                blocks.Clear();
                blocks[^Lanes.Doubles..].Fill(1);
            }
        }

        GainKernels.Volumes(_region.Boxes, _objectives, _shortfalls, gains);
    }

    private static void WarpKnots(Warp warp, Span<double> knots, Span<double> rates, double extent, bool endsAtFloor)
    {
        double previous = knots[0];
        for (int i = 0; i < knots.Length; i++)
        {
            (double value, knots[i]) = (knots[i], warp.Apply(knots[i]));
            rates[i] = i == 0 ? (endsAtFloor ? 0 : Math.Min(warp.StretchAt(value) / extent, 1e20))
                : knots[i] > knots[i - 1] ? (value - previous) / extent / (knots[i] - knots[i - 1])
                : 0;
            previous = value;
        }
    }

    /// <summary>Dominance that forgives a hair, by which a point far behind would otherwise be on the front.</summary>
    private bool Covers(ReadOnlySpan<double> key, ReadOnlySpan<double> other)
    {
        for (int k = 0; k < key.Length; k++)
        {
            if (key[k] > other[k] + (Hair * _models[k]!.Spread * _models[k]!.Warp.StretchAt(other[k])))
            {
                return false;
            }
        }

        return true;
    }

    private Span<double> Key(int point) => _keys.AsSpan(point * _objectives, _objectives);
}
