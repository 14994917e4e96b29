using MOoFA.Kernels;
using MOoFA.Space;

namespace MOoFA.Adaptive.Scouts;

/// <summary>
/// Who does not know a variable's size types a large bound, so in a wide variable every order of magnitude is worth a
/// look. A uniform draw would only ever see the largest.
/// </summary>
internal sealed class Magnitudes(SearchSpace space)
{
    private const double LeastWideLength = 1e4;
    private const double ShrunkShare = 0.6;
    private const double LeastSize = 0.1;

    private readonly double[] _values = new double[space.Definition.VariableCount];
    private readonly double[] _zero = new double[space.Stride];
    private double _longest;

    public bool AnyIsWide => _longest >= LeastWideLength;

    public bool IsWide(int coordinate) => space.SquaredLengths[coordinate] >= LeastWideLength * LeastWideLength;

    /// <summary>How far a position is from where the variable is nearest to 0.</summary>
    public double SizeOf(ReadOnlySpan<double> position, int coordinate) =>
        Math.Abs(position[coordinate] - _zero[coordinate]);

    /// <summary>The largest size of any wide variable at a position, as a length in one wide coordinate.</summary>
    public double LargestSize(ReadOnlySpan<double> position, int coordinate)
    {
        double square = 0;
        for (int d = 0; d < space.Dimensions; d++)
        {
            double size = IsWide(d) ? SizeOf(position, d) : 0;
            square = Math.Max(square, size * size * space.SquaredLengths[d]);
        }

        return Math.Sqrt(square / space.SquaredLengths[coordinate]);
    }

    public void Reset()
    {
        _longest = 0;
        foreach (double square in space.SquaredLengths)
        {
            _longest = Math.Max(_longest, Math.Sqrt(square));
        }

        if (AnyIsWide)
        {
            Array.Clear(_values);
            space.MoveToAllowed(_values);
            space.Encode(_values, _zero);
        }
    }

    /// <summary>Mostly draws a uniform position in toward 0, until its wide variables are of one random size.</summary>
    public void Shrink(RandomSource random, Span<double> position)
    {
        if (!AnyIsWide || !random.Chance(ShrunkShare))
        {
            return;
        }

        double size = Octaves.Between(random, LeastSize, _longest);
        for (int d = 0; d < space.Dimensions; d++)
        {
            if (IsWide(d))
            {
                double radius = size / Math.Sqrt(space.SquaredLengths[d]);
                (double low, double high) = (Math.Max(0, _zero[d] - radius), Math.Min(1, _zero[d] + radius));
                position[d] = Math.Min(high, low + (position[d] * (high - low)));
            }
        }
    }
}
