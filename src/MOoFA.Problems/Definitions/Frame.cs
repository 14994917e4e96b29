using static MOoFA.Problems.ZdtTerms;

namespace MOoFA.Problems;

/// <summary>
/// Coordinates y in the unit cube in which a ZDT problem is posed: y[0] is the position along the front, and the rest
/// are 0 on it. Their origin lies at a different interior place in each variable, and their axes may be rotated.
/// </summary>
internal sealed class Frame
{
    /// <summary>A rotation costs the square of this, in memory and in each evaluation.</summary>
    public const int MaxRotatedVariables = 1_000;

    private const double Margin = 0.2;

    private readonly double[] _origin;
    private readonly double[]? _axes;
    private readonly double _frontLength = 1;

    public Frame(int variables, bool rotated)
    {
        // Multiples of the golden ratio never repeat, and spread evenly.
        double golden = (Math.Sqrt(5) - 1) / 2;
        _origin = [.. Enumerable.Range(1, variables).Select(i => Margin + ((1 - (2 * Margin)) * (i * golden % 1)))];
        if (!rotated)
        {
            _origin[0] = 0.5;
            return;
        }

        // The type IV cosine transform is orthogonal and dense, and needs no random numbers.
        _axes =
        [
            .. from row in Enumerable.Range(0, variables)
               from column in Enumerable.Range(0, variables)
               select Math.Sqrt(2.0 / variables) * Math.Cos(Math.PI * (row + 0.5) * (column + 0.5) / variables),
        ];

        // Optimal points lie on the first axis, whose largest element is its first. They must stay within the margin.
        _frontLength = Math.Min(1, 2 * Margin / _axes[0]);
    }

    public int Variables => _origin.Length;

    /// <summary>Evaluates the ZDT problem of that number.</summary>
    public void Evaluate(int number, ReadOnlySpan<double> x, Span<double> f)
    {
        double along = 0.5 + (Coordinate(x, 0) / _frontLength);
        double position = Math.Clamp(along, 0, 1);
        double distance = Math.Abs(along - position);
        for (int i = 1; i < x.Length; i++)
        {
            double y = Coordinate(x, i);
            distance += number == 4 ? Rastrigin(10 * y) : Math.Abs(y);
        }

        double mean = distance / (x.Length - 1);
        f[0] = number == 6 ? Biased(position) : position;
        f[1] = number switch
        {
            1 => Convex(f[0], LinearG(mean)),
            2 => Concave(f[0], LinearG(mean)),
            3 => Broken(f[0], LinearG(mean)),
            4 => Convex(f[0], 1 + distance),
            _ => Concave(f[0], SteepG(mean)),
        };
    }

    private double Coordinate(ReadOnlySpan<double> x, int axis)
    {
        if (_axes is null)
        {
            return x[axis] - _origin[axis];
        }

        ReadOnlySpan<double> direction = _axes.AsSpan(axis * x.Length, x.Length);
        double y = 0;
        for (int i = 0; i < x.Length; i++)
        {
            y += direction[i] * (x[i] - _origin[i]);
        }

        return y;
    }
}
