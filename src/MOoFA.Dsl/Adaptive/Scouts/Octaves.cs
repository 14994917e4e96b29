using MOoFA.Kernels;

namespace MOoFA.Adaptive.Scouts;

internal static class Octaves
{
    /// <summary>Draws a size between two positive ones, with about the same chance for each doubling.</summary>
    public static double Between(RandomSource random, double least, double most)
    {
        // The bits of a positive number rise nearly as its logarithm does.
        (long low, long high) = (BitConverter.DoubleToInt64Bits(least), BitConverter.DoubleToInt64Bits(most));
        return BitConverter.Int64BitsToDouble(low + (long)(random.NextUnit() * (high - low)));
    }
}
