namespace MOoFA.Analysis;

/// <summary>Hypervolume in two and three objectives, in n log n, of <see cref="Boxes"/> corners.</summary>
internal sealed class Staircase
{
    private readonly RankSet _steps = new();
    private double[] _x = [];
    private double[] _y = [];
    private double[] _z = [];
    private int[] _order = [];

    /// <summary>The area under non-dominated corners in lexicographic order.</summary>
    public static double Area(Rows corners)
    {
        double area = 0;
        double ceiling = 0;
        for (int i = 0; i < corners.Count; i++)
        {
            area += -corners[i][0] * (ceiling - corners[i][1]);
            ceiling = corners[i][1];
        }

        return area;
    }

    /// <summary>
    /// Sweeps along the third objective, keeping the steps that the corners so far make in the first two.
    /// </summary>
    public double Volume(ReadOnlySpan<double> corners)
    {
        int count = corners.Length / 3;
        RankByFirstAndOrderByThird(corners, count);

        // Ranks 0 and count + 1 are walls, so every step has one on each side.
        (_y[0], _x[count + 1], _y[count + 1]) = (0, 0, double.NegativeInfinity);
        _steps.Reset(count + 2);
        _steps.Add(0);
        _steps.Add(count + 1);

        double area = 0;
        double volume = 0;
        for (int i = 1; i <= count; i++)
        {
            area += AddStep(_order[i]);
            volume += area * ((i < count ? _z[i + 1] : 0) - _z[i]);
        }

        return volume;
    }

    private void RankByFirstAndOrderByThird(ReadOnlySpan<double> corners, int count)
    {
        if (_x.Length < count + 2)
        {
            int size = 2 * (count + 1);
            (_x, _y, _z, _order) = (new double[size], new double[size], new double[size], new int[size]);
        }

        for (int i = 0; i < count; i++)
        {
            (_x[i + 1], _order[i + 1]) = (corners[3 * i], 3 * i);
        }

        Array.Sort(_x, _order, 1, count);
        for (int rank = 1; rank <= count; rank++)
        {
            (_y[rank], _z[rank], _order[rank]) = (corners[_order[rank] + 1], corners[_order[rank] + 2], rank);
        }

        Array.Sort(_z, _order, 1, count);
    }

    /// <summary>Adds a corner, drops the steps that it covers, and returns the area gained.</summary>
    private double AddStep(int rank)
    {
        double ceiling = _y[_steps.Before(rank)];
        double gained = 0;
        if (ceiling <= _y[rank])
        {
            return gained;
        }

        _steps.Add(rank);
        for (double left = _x[rank]; ;)
        {
            int next = _steps.After(rank);
            gained += (_x[next] - left) * (ceiling - _y[rank]);
            if (_y[next] < _y[rank])
            {
                return gained;
            }

            (left, ceiling) = (_x[next], _y[next]);
            _steps.Remove(next);
        }
    }
}
