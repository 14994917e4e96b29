using System.Runtime.CompilerServices;

namespace MOoFA.Kernels;

/// <summary>A stable sort without comparisons, which a processor cannot mispredict.</summary>
internal static class RadixSort
{
    private const int DigitBits = 8;
    private const int Digits = 1 << DigitBits;

    /// <summary>
    /// Sorts items by the <paramref name="bits"/> bits above their low 32, and returns whichever buffer holds them.
    /// </summary>
    [MethodImpl(Lanes.Hot)]
    public static Span<ulong> ByHighHalf(Span<ulong> items, Span<ulong> scratch, int bits)
    {
        scratch = scratch[..items.Length];
        Span<int> starts = stackalloc int[Digits];
        for (int shift = 32; shift < 32 + bits; shift += DigitBits)
        {
            starts.Clear();
            foreach (ulong item in items)
            {
                starts[(byte)(item >> shift)]++;
            }

            for (int digit = 0, total = 0; digit < Digits; digit++)
            {
                (starts[digit], total) = (total, total + starts[digit]);
            }

            foreach (ulong item in items)
            {
                scratch[starts[(byte)(item >> shift)]++] = item;
            }

            Span<ulong> sorted = scratch;
            scratch = items;
            items = sorted;
        }

        return items;
    }
}
