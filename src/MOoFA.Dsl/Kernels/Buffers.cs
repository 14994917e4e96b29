using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace MOoFA.Kernels;

/// <summary>Allocates without clearing, so that room which a run never reaches is never touched.</summary>
internal static class Buffers
{
    private const int LongestPooled = 1 << 21;

    /// <summary>Returns an array of at least that length, with the same contents at its start.</summary>
    public static T[] Grow<T>(T[] array, int length)
        where T : unmanaged
    {
        if (array.Length >= length)
        {
            return array;
        }

        T[] grown = GC.AllocateUninitializedArray<T>(length);
        array.CopyTo(grown, 0);
        return grown;
    }

    /// <summary>
    /// Like <see cref="Grow"/>, but from the shared pool, so the array may be longer than asked. Fresh memory costs a
    /// page fault for each page, which can take as long as a whole short run.
    /// </summary>
    public static T[] Borrow<T>(T[] array, int length)
        where T : unmanaged
    {
        if (array.Length >= length || length > LongestPooled)
        {
            return Grow(array, length);
        }

        T[] borrowed = ArrayPool<T>.Shared.Rent(length);
        array.CopyTo(borrowed, 0);
        return borrowed;
    }

    /// <summary>Hands back an array from <see cref="Borrow"/>, and leaves an empty one in its place.</summary>
    public static void GiveBack<T>(ref T[] array)
    {
        if (array.Length is > 0 and <= LongestPooled)
        {
            ArrayPool<T>.Shared.Return(array);
        }

        array = [];
    }

    /// <summary>0, 1, 2 and so on. <c>Enumerable.Range</c> would lengthen a process's first run.</summary>
    public static int[] Indices(int count)
    {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++)
        {
            indices[i] = i;
        }

        return indices;
    }

    /// <summary>
    /// Starts to load a value into the cache, and does not wait. This is a hint that cannot fault, so nothing is pinned.
    /// </summary>
    [MethodImpl(Lanes.Inline)]
    public static unsafe void Prefetch<T>(ref T value)
    {
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref value));
        }
    }
}
