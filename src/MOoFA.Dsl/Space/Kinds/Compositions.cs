namespace MOoFA.Space.Kinds;

/// <summary>
/// Counts and numbers the ways to share some steps among elements, each up to its top, if they are few.
/// </summary>
internal sealed class Compositions
{
    private const int MostCounted = 1 << 22;

    private readonly long[] _tops;
    private readonly long _steps;

    // For the elements from i on: the fewest steps that can be left for them, and the ways to share up to each number.
    private readonly long[] _fewest;
    private readonly long[][] _waysUpTo;

    public Compositions(long[] tops, long steps)
    {
        (_tops, _steps) = (tops, steps);
        (_fewest, _waysUpTo) = (new long[tops.Length + 1], new long[tops.Length + 1][]);
        _waysUpTo[^1] = [1];
        Int128 before = tops.Aggregate(Int128.Zero, (sum, top) => sum + top);
        long most = 0, stored = 0;
        for (int i = tops.Length - 1; i >= 0; i--)
        {
            (before, most) = (before - tops[i], Math.Min(steps, most + tops[i]));
            _fewest[i] = (long)Int128.Max(0, steps - before);
            stored += most - _fewest[i] + 1;
            if (stored > MostCounted || _waysUpTo[i + 1][^1] > MostCounted)
            {
                (Count, _waysUpTo) = (double.PositiveInfinity, []);
                return;
            }

            long[] ways = _waysUpTo[i] = new long[most - _fewest[i] + 1];
            for (long left = _fewest[i], total = 0; left <= most; left++)
            {
                ways[left - _fewest[i]] = total += WaysUpTo(i + 1, left) - WaysUpTo(i + 1, left - tops[i] - 1);
            }
        }

        Count = _waysUpTo[0][^1];
    }

    /// <summary>The number of ways; infinite if there are too many to number.</summary>
    public double Count { get; }

    public long NumberOf(ReadOnlySpan<long> levels)
    {
        long number = 0, left = _steps;
        for (int i = 0; i < levels.Length; left -= levels[i++])
        {
            number += WaysBelow(i, left, levels[i]);
        }

        return number;
    }

    public void Write(long number, Span<long> levels)
    {
        long left = _steps;
        for (int i = 0; i < levels.Length; left -= levels[i++])
        {
            long low = 0;
            for (long high = Math.Min(_tops[i], left); low < high;)
            {
                long middle = (low + high + 1) / 2;
                (low, high) = WaysBelow(i, left, middle) <= number ? (middle, high) : (low, middle - 1);
            }

            (levels[i], number) = (low, number - WaysBelow(i, left, low));
        }
    }

    /// <summary>The ways to share what is left that give element i less than a level.</summary>
    private long WaysBelow(int i, long left, long level) => WaysUpTo(i + 1, left) - WaysUpTo(i + 1, left - level);

    private long WaysUpTo(int i, long steps) =>
        steps < _fewest[i] ? 0 : _waysUpTo[i][Math.Min(steps - _fewest[i], _waysUpTo[i].Length - 1)];
}
