namespace MOoFA.Surrogate.Models;

/// <summary>A function that <see cref="Descent"/> can minimise.</summary>
internal interface ISmooth
{
    double ValueAt(ReadOnlySpan<double> point);

    /// <summary>Writes the gradient at the point whose value was asked for last.</summary>
    void SlopesAt(ReadOnlySpan<double> point, Span<double> slopes);
}

/// <summary>Minimises within bounds by limited-memory BFGS. A coordinate that presses on its bound is held.</summary>
internal sealed class Descent(int mostDimensions)
{
    private const int Memory = 8;
    private const int MostHalvings = 6;

    private readonly double[] _steps = new double[Memory * mostDimensions];
    private readonly double[] _changes = new double[Memory * mostDimensions];
    private readonly double[] _slopes = new double[mostDimensions];
    private readonly double[] _direction = new double[mostDimensions];
    private readonly double[] _trial = new double[mostDimensions];

    public double[] Lower { get; } = new double[mostDimensions];

    public double[] Upper { get; } = new double[mostDimensions];

    /// <summary>Moves the point downhill until a step gains less than the tolerance, and returns its value.</summary>
    public double Minimize(ISmooth function, Span<double> point, int iterations, double firstStep, double tolerance)
    {
        int n = point.Length, pairs = 0;
        Span<double> slopes = _slopes.AsSpan(0, n), direction = _direction.AsSpan(0, n), trial = _trial.AsSpan(0, n);
        double value = function.ValueAt(point);
        for (int iteration = 0; iteration < iterations && double.IsFinite(value); iteration++)
        {
            function.SlopesAt(point, trial);
            if (iteration > 0)
            {
                Span<double> change = Row(_changes, pairs, n);
                for (int d = 0; d < n; d++)
                {
                    change[d] = Row(_steps, pairs, n)[d] == 0 ? 0 : trial[d] - slopes[d];
                }

                pairs += Dot(change, Row(_steps, pairs, n)) > 1e-12 ? 1 : 0;
            }

            trial.CopyTo(slopes);
            double longest = Aim(point, pairs), reached = value;
            double length = pairs == 0 ? firstStep / longest : Math.Min(1, 4 * firstStep / longest);
            for (int tried = 0; !(reached < value); tried++, length /= 3)
            {
                if (tried == MostHalvings || !(longest is > 1e-100 and < 1e100))
                {
                    return value;
                }

                for (int d = 0; d < n; d++)
                {
                    trial[d] = Math.Clamp(point[d] - (length * direction[d]), Lower[d], Upper[d]);
                }

                reached = function.ValueAt(trial);
            }

            for (int d = 0; d < n; d++)
            {
                (Row(_steps, pairs, n)[d], point[d]) = (trial[d] - point[d], trial[d]);
            }

            (double gain, value) = (value - reached, reached);
            if (gain < tolerance && iteration > 1)
            {
                break;
            }
        }

        return value;
    }

    private static Span<double> Row(double[] rows, int pair, int length) => rows.AsSpan(pair % Memory * length, length);

    private static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int d = 0; d < a.Length; d++)
        {
            sum += a[d] * b[d];
        }

        return sum;
    }

    private static void AddTo(Span<double> sum, double factor, ReadOnlySpan<double> row)
    {
        for (int d = 0; d < sum.Length; d++)
        {
            sum[d] += factor * row[d];
        }
    }

    /// <summary>Writes the uphill direction by Nocedal's two loops, and returns its largest part.</summary>
    private double Aim(ReadOnlySpan<double> point, int pairs)
    {
        // One row is kept free for the pair that is being formed.
        int n = point.Length, oldest = Math.Max(0, pairs - Memory + 1);
        Span<double> direction = _direction.AsSpan(0, n), shares = stackalloc double[Memory];
        _slopes.AsSpan(0, n).CopyTo(direction);
        Hold(point);
        for (int p = pairs - 1; p >= oldest; p--)
        {
            Span<double> step = Row(_steps, p, n), change = Row(_changes, p, n);
            shares[p % Memory] = Dot(step, direction) / Dot(step, change);
            AddTo(direction, -shares[p % Memory], change);
        }

        if (pairs > 0)
        {
            Span<double> change = Row(_changes, pairs - 1, n);
            AddTo(direction, (Dot(Row(_steps, pairs - 1, n), change) / Dot(change, change)) - 1, direction);
        }

        for (int p = oldest; p < pairs; p++)
        {
            Span<double> step = Row(_steps, p, n), change = Row(_changes, p, n);
            AddTo(direction, shares[p % Memory] - (Dot(change, direction) / Dot(step, change)), step);
        }

        return Hold(point);
    }

    private double Hold(ReadOnlySpan<double> point)
    {
        double longest = 0;
        for (int d = 0; d < point.Length; d++)
        {
            bool presses = (_slopes[d] >= 0 && point[d] <= Lower[d]) || (_slopes[d] <= 0 && point[d] >= Upper[d]);
            _direction[d] = presses ? 0 : _direction[d];
            longest = Math.Max(longest, Math.Abs(_direction[d]));
        }

        return longest;
    }
}
