using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Tells points apart by 64 bits.</summary>
internal static class HashKernels
{
    /// <summary>The hash of a point of any length, in which -0 counts as 0.</summary>
    [MethodImpl(Hot)]
    public static ulong Hash(ReadOnlySpan<double> point)
    {
        if (point.Length < Doubles)
        {
            ulong hash = 0;
            foreach (double value in point)
            {
                hash = SplitMix64.Mix(hash + BitConverter.DoubleToUInt64Bits(value + 0.0) + 1);
            }

            return hash;
        }

        Vector512<ulong> lanes = Vector512.Create(
            0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F, 0xF88BB8A8724C81EC,
            0x1B39896A51A8749B, 0x53CB9F0C747EA2EA, 0x2C829ABE1F4532E1, 0xC584133AC916AB3C);
        int last = point.Length - Doubles;
        for (int i = 0; i < last; i += Doubles)
        {
            lanes = Absorb(lanes, Load(point, i));
        }

        // The last block overlaps the one before it, so a point needs no padding.
        lanes = Absorb(lanes, Load(point, last));
        return Fold(lanes[0], lanes[1]) + Fold(lanes[2], lanes[3]) + Fold(lanes[4], lanes[5]) + Fold(lanes[6], lanes[7]);
    }

    /// <summary>Multiplies by halves, since few processors multiply vectors of 64-bit numbers.</summary>
    [MethodImpl(Inline)]
    private static Vector512<ulong> Absorb(Vector512<ulong> lanes, Vector512<double> block)
    {
        lanes ^= (block + Vector512<double>.Zero).AsUInt64();
        lanes = ((lanes ^ (lanes >>> 47)).AsUInt32() * 0x9E3779B1u).AsUInt64();
        return (lanes << 29) | (lanes >>> 35);
    }

    [MethodImpl(Inline)]
    private static ulong Fold(ulong a, ulong b) => Math.BigMul(a, b, out ulong low) ^ low;
}
