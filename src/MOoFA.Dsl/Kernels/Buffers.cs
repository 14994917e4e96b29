namespace MOoFA.Kernels;

/// <summary>Allocates without clearing, so that room which a run never reaches is never touched.</summary>
internal static class Buffers
{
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
}
