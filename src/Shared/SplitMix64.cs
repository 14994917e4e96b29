using System.Runtime.CompilerServices;

namespace MOoFA;

/// <summary>The SplitMix64 generator of Steele, Lea and Flood. It is compiled into each assembly that needs it.</summary>
internal static class SplitMix64
{
    /// <summary>Advances a state, and returns its next 64 bits.</summary>
    public static ulong Next(ref ulong state) => Mix(state += 0x9E3779B97F4A7C15);

    /// <summary>A number in [0, 1) from the high 53 bits. .NET 8 and 10 round all 64 differently.</summary>
    public static double ToUnit(ulong bits) => (long)(bits >> 11) / (double)(1L << 53);

    /// <summary>The finaliser: every input bit reaches every output bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Mix(ulong value)
    {
        value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
        value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
        return value ^ (value >> 31);
    }
}
