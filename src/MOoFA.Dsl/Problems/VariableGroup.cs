using static System.FormattableString;

namespace MOoFA;

/// <summary>The elements of a vector that cannot change one at a time: a permutation, or one with a sum.</summary>
public sealed class VariableGroup
{
    // Relative to the sizes of the terms.
    private const double SumTolerance = 1e-9;

    private readonly bool _isWhole;

    internal VariableGroup(string name, int start, int length, double? sum, bool isWhole)
    {
        Name = name;
        Start = start;
        Length = length;
        Sum = sum;
        _isWhole = isWhole;
    }

    /// <summary>The vector's declared name.</summary>
    public string Name { get; }

    /// <summary>The index in a point of the first element.</summary>
    public int Start { get; }

    /// <summary>The number of elements.</summary>
    public int Length { get; }

    /// <summary>Whether the elements are the numbers from 0 to <see cref="Length"/> less one, each once.</summary>
    public bool IsPermutation => Sum is null;

    /// <summary>What the elements add up to, or null for a permutation.</summary>
    public double? Sum { get; }

    /// <summary>Throws an <see cref="ArgumentException"/> unless the values are a permutation.</summary>
    /// <param name="name">The vector's name.</param>
    /// <param name="values">Its elements.</param>
    public static void RequirePermutation(string name, ReadOnlySpan<double> values) =>
        ThrowIfFaulty(name, FindOrderFault(name, values));

    /// <summary>Throws an <see cref="ArgumentException"/> unless the values have a sum.</summary>
    /// <param name="name">The vector's name.</param>
    /// <param name="values">Its elements.</param>
    /// <param name="sum">What they must add up to.</param>
    /// <param name="exactly">Whether rounding is no excuse, as for whole numbers and flags.</param>
    public static void RequireSum(string name, ReadOnlySpan<double> values, double sum, bool exactly) =>
        ThrowIfFaulty(name, FindSumFault(name, values, sum, exactly));

    /// <summary>Says how a point breaks the permutation or the sum, or returns null if it does not.</summary>
    /// <param name="point">All the problem's variables.</param>
    public string? FindFault(ReadOnlySpan<double> point) =>
        Sum is double sum
            ? FindSumFault(Name, point.Slice(Start, Length), sum, _isWhole)
            : FindOrderFault(Name, point.Slice(Start, Length));

    private static void ThrowIfFaulty(string name, string? fault)
    {
        if (fault is not null)
        {
            throw new ArgumentException($"The point is invalid: {fault}.", name);
        }
    }

    private static string? FindOrderFault(string name, ReadOnlySpan<double> values)
    {
        int length = values.Length;
        Span<bool> seen = length <= SolverLimits.MaxPermutationLength ? stackalloc bool[length] : new bool[length];
        foreach (double value in values)
        {
            bool isItem = value >= 0 && value < length && double.IsInteger(value);
            if (!isItem || seen[(int)value])
            {
                return Invariant($"'{name}' must hold each number from 0 to {length - 1} once, but has {value}")
                    + (isItem ? " twice" : "");
            }

            seen[(int)value] = true;
        }

        return null;
    }

    private static string? FindSumFault(string name, ReadOnlySpan<double> values, double sum, bool exactly)
    {
        (double total, double size) = (0, 0);
        foreach (double value in values)
        {
            total += value;
            size += Math.Abs(value);
        }

        return double.IsFinite(total) && Math.Abs(total - sum) <= (exactly ? 0 : SumTolerance * size)
            ? null
            : Invariant($"'{name}' must sum to {sum}, but sums to {total:G15}");
    }
}
