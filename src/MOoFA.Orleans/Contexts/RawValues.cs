using System.Runtime.InteropServices;

namespace MOoFA.Orleans.Contexts;

/// <summary>Numbers and array elements as they lie in memory, so that NaN and negative zero survive bit for bit.</summary>
internal static class RawValues
{
    /// <summary>The memory of an array of primitives, of any rank.</summary>
    public static Span<byte> BytesOf(Array numbers) =>
        MemoryMarshal.CreateSpan(ref MemoryMarshal.GetArrayDataReference(numbers), Buffer.ByteLength(numbers));

    /// <summary>Each position of an array in row-major order. The same index array is yielded every time.</summary>
    public static IEnumerable<int[]> Positions(Array array)
    {
        int[] position = new int[array.Rank];
        for (int i = 0; i < array.Length; i++)
        {
            yield return position;
            for (int axis = array.Rank - 1; axis >= 0 && ++position[axis] == array.GetLength(axis); axis--)
            {
                position[axis] = 0;
            }
        }
    }
}
