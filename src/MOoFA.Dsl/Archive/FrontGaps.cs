using MOoFA.Kernels;

namespace MOoFA.Archive;

/// <summary>
/// Finds the widest gap between neighbours on the front in any one objective: the paper's equation 8.
/// </summary>
internal sealed class FrontGaps(int objectives)
{
    private double[] _values = [];
    private int[] _points = [];

    /// <summary>
    /// The gap's width, and its first point when sorted by that objective. A lone point has a gap of NaN. If the first
    /// is the front's end in the first objective, it is the second: a swarm that gathers on that end never leaves it.
    /// </summary>
    public (double Width, int Point) Widest(ParetoArchive archive)
    {
        archive.Merge();
        ReadOnlySpan<double> keys = archive.Keys;
        int count = archive.Count;
        (double Width, int Point) widest = (double.NaN, 0);
        for (int k = 0; k < objectives; k++)
        {
            if (objectives != 2)
            {
                SortBy(archive, k);
            }

            // Two objectives are sorted already: the first forwards, the second backwards.
            for (int i = 0, previous = 0; i < count; i++)
            {
                int point = objectives != 2 ? _points[i] : k == 0 ? i : count - 1 - i;
                double width = keys[(point * objectives) + k] - keys[(previous * objectives) + k];
                if (i > 0 && !(width <= widest.Width))
                {
                    widest = (width, k == 0 && i == 1 ? point : previous);
                }

                previous = point;
            }
        }

        return widest;
    }

    private void SortBy(ParetoArchive archive, int objective)
    {
        _values = Buffers.Grow(_values, archive.Capacity);
        _points = Buffers.Grow(_points, archive.Capacity);
        ReadOnlySpan<double> keys = archive.Keys;
        for (int i = 0; i < archive.Count; i++)
        {
            (_values[i], _points[i]) = (keys[(i * objectives) + objective], i);
        }

        _values.AsSpan(0, archive.Count).Sort(_points.AsSpan(0, archive.Count));
    }
}
