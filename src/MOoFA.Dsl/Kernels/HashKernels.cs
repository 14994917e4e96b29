using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>Tells points apart by 64 bits.</summary>
internal static class HashKernels
{
    /// <summary>Odd, and different in each lane, so that equal changes in two lanes do not cancel in their sum.</summary>
    public static Vector512<uint> Factors
    {
        [MethodImpl(Inline)]
        get => Vector512.Create(
            0x9E3779B1, 0x85EBCA77, 0xC2B2AE3D, 0x27D4EB2F, 0x165667B1, 0xD3A2646D, 0xFD7046C5, 0xB55A4F09,
            0x7FEB352D, 0x846CA68B, 0x2C1B3C6D, 0x297A2D39, 0xED5AD4BB, 0xAC4C1B51, 0x31848BAB, 0x94D049BB);
    }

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
        Vector256<ulong> four = lanes.GetLower() + lanes.GetUpper();
        Vector128<ulong> two = four.GetLower() + four.GetUpper();
        return SplitMix64.Mix(SplitMix64.Mix(two.ToScalar()) + two[1]);
    }

    /// <summary>Multiplies by halves, since few processors multiply vectors of 64-bit numbers.</summary>
    [MethodImpl(Inline)]
    private static Vector512<ulong> Absorb(Vector512<ulong> lanes, Vector512<double> block)
    {
        lanes ^= (block + Vector512<double>.Zero).AsUInt64();
        lanes = ((lanes ^ (lanes >>> 47)).AsUInt32() * Factors).AsUInt64();
        return (lanes << 29) | (lanes >>> 35);
    }
}
