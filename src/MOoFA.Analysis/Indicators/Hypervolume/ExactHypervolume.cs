namespace MOoFA.Analysis;

/// <summary>
/// Exact hypervolume of <see cref="Boxes"/> corners. Beyond three objectives it is the WFG recursion: in order of the
/// last objective, each box adds its own volume less the volume of its overlaps with the earlier ones, which is a
/// problem of one objective fewer.
/// </summary>
internal sealed class ExactHypervolume
{
    // Counted in numbers compared, not in time, so that every machine gives the same answer or the same refusal.
    private const long WorkLimit = 3_000_000_000;
    private const int WorkPerSortedPoint = 40;

    private readonly Staircase _staircase = new();
    private readonly Level[] _levels;
    private long _work;
    private bool _gaveUp;

    private ExactHypervolume(int width) => _levels = [.. Enumerable.Range(0, width + 1).Select(_ => new Level())];

    public static bool TryCompute(Rows corners, out double volume)
    {
        if (corners.Count == 0 || corners.Width <= 3)
        {
            volume = corners.Count == 0 ? 0
                : corners.Width == 1 ? -corners.Values.Min()
                : corners.Width == 2 ? Staircase.Area(Dominance.Filter(corners))
                : new Staircase().Volume(corners.Values);
            return true;
        }

        var exact = new ExactHypervolume(corners.Width);
        volume = exact.Volume(corners.Values, corners.Width);
        return !exact._gaveUp;
    }

    private double Volume(ReadOnlySpan<double> corners, int width)
    {
        int count = corners.Length / width;
        _work += count * WorkPerSortedPoint;
        if (count <= 1)
        {
            return count == 0 ? 0 : Boxes.Volume(corners);
        }

        if (width == 3)
        {
            return _staircase.Volume(corners);
        }

        Level level = _levels[width];
        level.OrderByLast(corners, width);
        int inner = width - 1;
        int earlier = 0;
        double volume = 0;
        for (int i = 0; i < count && !_gaveUp; i++)
        {
            ReadOnlySpan<double> corner = corners.Slice(level.Order[i], inner);
            int before = earlier;
            if (!IsCovered(level.Earlier.AsSpan(0, before), corner))
            {
                int overlaps = FindOverlaps(level.Earlier.AsSpan(0, before), corner, level.Overlaps);
                volume -= level.Keys[i] * (Boxes.Volume(corner) - Volume(level.Overlaps.AsSpan(0, overlaps), inner));
                earlier = Insert(level.Earlier, before, corner);
            }

            // Later boxes overlap more, so a costly start means that the whole is out of reach.
            bool outermost = width == _levels.Length - 1;
            _gaveUp |= _work > WorkLimit
                || (outermost && _work > WorkLimit / 20 && _work / (i + 1) > WorkLimit / count);
        }

        return volume;
    }

    /// <summary>
    /// Writes the non-dominated overlaps of a box with others, and returns how many numbers they take.
    /// </summary>
    private int FindOverlaps(ReadOnlySpan<double> others, ReadOnlySpan<double> corner, Span<double> overlaps)
    {
        Span<double> overlap = stackalloc double[corner.Length];
        int length = 0;

        // The latest boxes tend to be the nearest, and their overlaps cover most of the rest.
        for (int start = others.Length - corner.Length; start >= 0; start -= corner.Length)
        {
            for (int k = 0; k < overlap.Length; k++)
            {
                overlap[k] = double.MaxNative(others[start + k], corner[k]);
            }

            length = IsCovered(overlaps[..length], overlap) ? length : Insert(overlaps, length, overlap);
        }

        _work += others.Length;
        return length;
    }

    private bool IsCovered(ReadOnlySpan<double> set, ReadOnlySpan<double> corner)
    {
        for (int start = set.Length - corner.Length; start >= 0; start -= corner.Length)
        {
            if (Dominance.Covers(set.Slice(start, corner.Length), corner))
            {
                _work += set.Length - start;
                return true;
            }
        }

        _work += set.Length;
        return false;
    }

    /// <summary>Appends a corner in place of those that it covers, and returns the set's new length.</summary>
    private int Insert(Span<double> set, int length, ReadOnlySpan<double> corner)
    {
        int kept = 0;
        for (int start = 0; start < length; start += corner.Length)
        {
            Span<double> member = set.Slice(start, corner.Length);
            if (!Dominance.Covers(corner, member))
            {
                member.CopyTo(set[kept..]);
                kept += corner.Length;
            }
        }

        _work += length;
        corner.CopyTo(set[kept..]);
        return kept + corner.Length;
    }

    /// <summary>The buffers of one depth of the recursion.</summary>
    private sealed class Level
    {
        public double[] Keys { get; private set; } = [];

        public int[] Order { get; private set; } = [];

        public double[] Earlier { get; private set; } = [];

        public double[] Overlaps { get; private set; } = [];

        public void OrderByLast(ReadOnlySpan<double> corners, int width)
        {
            int count = corners.Length / width;
            if (Keys.Length < count)
            {
                (Keys, Order) = (new double[count], new int[count]);
                (Earlier, Overlaps) = (new double[corners.Length], new double[corners.Length]);
            }

            for (int i = 0; i < count; i++)
            {
                (Keys[i], Order[i]) = (corners[(i * width) + width - 1], i * width);
            }

            Array.Sort(Keys, Order, 0, count);
        }
    }
}
