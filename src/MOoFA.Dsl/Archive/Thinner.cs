using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Chooses evenly spread points of a front, in objectives scaled to its range, and keeps the extremes.
/// </summary>
internal sealed class Thinner(int objectives)
{
    // Farthest-first costs a pass over the front for each point chosen.
    private const int MostChosenFarthestFirst = 1000;
    private const int Window = 32;

    private readonly ZOrder _curve = new(objectives);
    private bool[] _keep = [];
    private double[] _gaps = [];
    private Columns<float> _scaled;
    private float[] _nearest = [];
    private int[] _seniority = [];
    private ulong[] _ranks = [];
    private ulong[] _scratch = [];

    public void Reserve(int capacity)
    {
        if (capacity <= _keep.Length)
        {
            return;
        }

        _keep = Buffers.Grow(_keep, capacity);
        if (objectives == 2)
        {
            _gaps = Buffers.Grow(_gaps, capacity);
            return;
        }

        _scaled = new Columns<float>(objectives, capacity);
        _nearest = Buffers.Grow(_nearest, _scaled.Stride);
        _seniority = Buffers.Grow(_seniority, _scaled.Stride);
        _ranks = Buffers.Grow(_ranks, capacity);
        _scratch = Buffers.Grow(_scratch, capacity);
        _curve.Reserve(capacity);
    }

    /// <summary>
    /// Marks exactly <paramref name="count"/> of more points than that. Two-objective points come sorted.
    /// </summary>
    public ReadOnlySpan<bool> Choose(ReadOnlySpan<double> points, int count)
    {
        Span<bool> keep = _keep.AsSpan(0, points.Length / objectives);
        keep.Clear();
        if (count == 1)
        {
            keep[Compromise.Knee(points, objectives)] = true;
        }
        else if (objectives == 2)
        {
            ChooseAlongCurve(points, count, keep);
        }
        else if (count <= MostChosenFarthestFirst)
        {
            ChooseFarthestFirst(points, count, keep);
        }
        else
        {
            ChooseLeastCrowded(points, count, keep);
        }

        return keep;
    }

    /// <summary>Takes points at equal steps along the front. A gap wider than a step counts as one step.</summary>
    private void ChooseAlongCurve(ReadOnlySpan<double> points, int count, Span<bool> keep)
    {
        Grid xs = Grid.Over(points, 2, 0, 1), ys = Grid.Over(points, 2, 1, 1);
        Span<double> gaps = _gaps.AsSpan(0, keep.Length - 1);
        for (int i = 0; i < gaps.Length; i++)
        {
            double dx = xs.PlaceOf(points[(2 * i) + 2]) - xs.PlaceOf(points[2 * i]);
            double dy = ys.PlaceOf(points[(2 * i) + 3]) - ys.PlaceOf(points[(2 * i) + 1]);
            gaps[i] = Math.Sqrt((dx * dx) + (dy * dy));
        }

        (double widest, double step) = FindStep(gaps, count - 1);
        double place = 0;
        int chosen = 1;
        keep[0] = keep[^1] = true;
        for (int i = 1; i < gaps.Length; i++)
        {
            place += double.MinNative(gaps[i - 1], widest);
            bool nearestToTarget = place + (double.MinNative(gaps[i], widest) * 0.5) >= chosen * step;
            bool take = (chosen < count - 1) & (nearestToTarget | (gaps.Length - i <= count - 1 - chosen));
            keep[i] = take;
            chosen += take ? 1 : 0;
        }
    }

    /// <summary>
    /// The width to clip gaps to and the step that divides their total, which converge on each other.
    /// </summary>
    private static (double Widest, double Step) FindStep(ReadOnlySpan<double> gaps, int steps)
    {
        for (double widest = double.MaxValue; ;)
        {
            double narrowTotal = 0;
            int wide = 0;
            foreach (double gap in gaps)
            {
                int isWide = gap >= widest ? 1 : 0;
                wide += isWide;
                narrowTotal += gap * (1 - isWide);
            }

            double next = wide < steps ? narrowTotal / (steps - wide) : widest;
            if (!(next < 0.99 * widest))
            {
                return (widest, (narrowTotal + (wide * widest)) / steps);
            }

            widest = next;
        }
    }

    private void ChooseFarthestFirst(ReadOnlySpan<double> points, int count, Span<bool> keep)
    {
        for (int k = 0; k < objectives; k++)
        {
            var grid = Grid.Over(points, objectives, k, 1);
            for (int i = 0; i < keep.Length; i++)
            {
                _scaled[k, i] = (float)grid.PlaceOf(points[(i * objectives) + k]);
            }
        }

        // A negative entry marks a point that is chosen, or is padding.
        Span<float> nearest = _nearest.AsSpan(0, Lanes.Pad(keep.Length, Lanes.Floats));
        nearest.Fill(-1);
        nearest[..keep.Length].Fill(float.MaxValue);
        int chosen = MarkExtremes(points, count, keep), farthest = 0;
        for (int i = 0; i < keep.Length; i++)
        {
            if (keep[i])
            {
                nearest[i] = -1;
                farthest = DistanceKernels.ApproachAndFindFarthest(_scaled, i, nearest);
            }
        }

        for (; chosen < count; chosen++)
        {
            keep[farthest] = true;
            nearest[farthest] = -1;
            farthest = DistanceKernels.ApproachAndFindFarthest(_scaled, farthest, nearest);
        }
    }

    /// <summary>
    /// Keeps the points that lie farthest from a more recent neighbour on the curve. Looking only at more recent ones
    /// leaves one point of every cluster.
    /// </summary>
    private void ChooseLeastCrowded(ReadOnlySpan<double> points, int count, Span<bool> keep)
    {
        ReadOnlySpan<ulong> order = _curve.Sort(points);
        for (int k = 0; k < objectives; k++)
        {
            var grid = Grid.Over(points, objectives, k, 1);
            Span<float> column = _scaled.Column(k, order.Length);
            for (int place = 0; place < order.Length; place++)
            {
                column[place] = (float)grid.PlaceOf(points[((int)order[place] * objectives) + k]);
            }
        }

        for (int place = 0; place < order.Length; place++)
        {
            _seniority[place] = -(int)order[place];
        }

        Span<ulong> ranks = _ranks.AsSpan(0, order.Length);
        for (int place = 0; place < order.Length; place++)
        {
            int start = Math.Clamp(place - (Window / 2), 0, order.Length - Window);
            Ranked crowding = DistanceKernels.MostCrowding(_scaled, _seniority, place, start, start + Window);
            ranks[(int)order[place]] = ((ulong)(uint)(crowding.Bits / Ranked.MaxCount) << 32) | (uint)order[place];
        }

        ranks = RadixSort.ByHighHalf(ranks, _scratch, 16);
        for (int i = ranks.Length - 1, chosen = MarkExtremes(points, count, keep); chosen < count; i--)
        {
            chosen += keep[(int)ranks[i]] ? 0 : 1;
            keep[(int)ranks[i]] = true;
        }
    }

    /// <summary>
    /// Marks the best point in each objective, and the worst too if there is room to spare. Returns how many.
    /// </summary>
    private int MarkExtremes(ReadOnlySpan<double> points, int room, Span<bool> keep)
    {
        int marked = 0, ends = room >= 4 * objectives ? 2 * objectives : objectives;
        for (int end = 0; end < ends && marked < room; end++)
        {
            int extreme = Compromise.Extreme(points, objectives, end % objectives, end < objectives ? 1 : -1);
            marked += keep[extreme] ? 0 : 1;
            keep[extreme] = true;
        }

        return marked;
    }
}
