using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace MOoFA.Kernels;

/// <summary>
/// Loads and stores for the kernels, which all work on 512-bit blocks. The runtime splits a block into narrower vectors
/// or plain arithmetic where it must, so every machine computes the same bits. Buffers are padded to whole blocks.
/// </summary>
internal static class Lanes
{
    public const int Doubles = 8;
    public const int Floats = 16;

    /// <summary>
    /// Compiles a kernel optimised at once, since unoptimised vector code is many times slower. That bars precompiling,
    /// so the precompiled copy goes without. A kernel stays out of its callers, which then suit any processor.
    /// </summary>
#if PRECOMPILED
    public const MethodImplOptions Hot = MethodImplOptions.NoInlining;
#else
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;
#endif

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    public static int Pad(int length, int block) => (length + block - 1) & -block;

    /// <summary>Reads a block without a bounds check: the kernel has called <see cref="Require"/> first.</summary>
    [MethodImpl(Inline)]
    public static Vector512<T> Load<T>(ReadOnlySpan<T> source, int index) =>
        Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(source), (uint)index);

    /// <summary>Reads one value into every lane, without a bounds check.</summary>
    [MethodImpl(Inline)]
    public static Vector512<float> Broadcast(ReadOnlySpan<float> source, int index) =>
        Vector512.Create(Unsafe.Add(ref MemoryMarshal.GetReference(source), (uint)index));

    /// <summary>Writes a block without a bounds check: the kernel has called <see cref="Require"/> first.</summary>
    [MethodImpl(Inline)]
    public static void Store<T>(Vector512<T> block, Span<T> destination, int index) =>
        block.StoreUnsafe(ref MemoryMarshal.GetReference(destination), (uint)index);

    /// <summary>Adds a block's lanes in an order that no vector width changes.</summary>
    [MethodImpl(Inline)]
    public static double Sum(Vector512<double> block)
    {
        Vector256<double> four = block.GetLower() + block.GetUpper();
        Vector128<double> two = four.GetLower() + four.GetUpper();
        return two[0] + two[1];
    }

    [MethodImpl(Inline)]
    public static Vector512<double> ClampToCube(Vector512<double> block) =>
        Vector512.MinNative(Vector512.MaxNative(block, Vector512<double>.Zero), Vector512<double>.One);

    /// <summary>Whether three spans are padded rows of one length.</summary>
    [MethodImpl(Inline)]
    public static bool AreRows(ReadOnlySpan<double> a, ReadOnlySpan<double> b, ReadOnlySpan<double> c) =>
        a.Length % Doubles == 0 && b.Length == a.Length && c.Length == a.Length;

    /// <summary>Throws unless the buffers are long enough for the unchecked loads and stores that follow.</summary>
    [MethodImpl(Inline)]
    public static void Require(bool fits)
    {
        if (!fits)
        {
            ThrowBadLength();
        }
    }

    private static void ThrowBadLength() => throw new ArgumentException("A kernel's buffers must hold whole blocks.");
}
