using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static MOoFA.Kernels.Lanes;

namespace MOoFA.Kernels;

/// <summary>
/// Compares a point with 512 others at one load an objective. A table has, for each objective and cell, the set of
/// the others that lie in that cell or a lower one. Cell 0 holds nobody.
/// </summary>
internal static class SieveKernels
{
    /// <summary>The points in one table.</summary>
    public const int Members = 512;

    /// <summary>The words in one set.</summary>
    public const int Words = Doubles;

    /// <summary>One objective's starts of cells: 256 that ascend or are NaN, and then every sixteenth again.</summary>
    public const int StartsLength = (Floats + 1) * Floats;

    /// <summary>
    /// For each number of some row-major points, less its objective's origin, writes the last cell whose start it
    /// reaches. The first start is minus infinity.
    /// </summary>
    [MethodImpl(Hot)]
    public static void FindCells(
        ReadOnlySpan<float> starts, ReadOnlySpan<double> origins, ReadOnlySpan<double> points, Span<byte> cells)
    {
        Require(starts.Length == origins.Length * StartsLength);
        for (int at = 0; at < points.Length; at += origins.Length)
        {
            for (int k = 0; k < origins.Length; k++)
            {
                Vector512<float> value = Vector512.Create((float)(points[at + k] - origins[k]));
                int first = Floats * LastReached(Load(starts, (k * StartsLength) + (Floats * Floats)), value);
                cells[at + k] = (byte)(first + LastReached(Load(starts, (k * StartsLength) + first), value));
            }
        }

        [MethodImpl(Inline)]
        static int LastReached(Vector512<float> starts, Vector512<float> value) =>
            BitOperations.Log2(Vector512.LessThanOrEqual(starts, value).ExtractMostSignificantBits());
    }

    /// <summary>Fills a table with the points whose cells are given, row by row.</summary>
    [MethodImpl(Hot)]
    public static void Tabulate(ReadOnlySpan<byte> members, int objectives, int cells, Span<ulong> table)
    {
        Require(table.Length == objectives * cells * Words);
        table.Clear();
        for (int k = 0; k < objectives; k++)
        {
            Span<ulong> sets = table.Slice(k * cells * Words, cells * Words);
            for (int at = k, member = 0; at < members.Length; at += objectives, member++)
            {
                sets[(members[at] * Words) + (member >> 6)] |= 1UL << member;
            }

            Vector512<ulong> lower = Vector512<ulong>.Zero;
            Store(lower, sets, 0);
            for (int set = Words; set < sets.Length; set += Words)
            {
                lower |= Load<ulong>(sets, set);
                Store(lower, sets, set);
            }
        }
    }

    /// <summary>
    /// Finds the first of some points, from <paramref name="point"/> on, that a member may cover, and writes the set of
    /// those members. Returns -1 if there is none.
    /// </summary>
    [MethodImpl(Hot)]
    public static int Sift(
        ReadOnlySpan<ulong> table, int objectives, int cells, ReadOnlySpan<byte> points, int point, Span<ulong> found)
    {
        Require(table.Length == objectives * cells * Words && int.IsPow2(cells) && found.Length == Words);
        int mask = cells - 1, stride = cells * Words;
        for (int at = point * objectives; at < points.Length; at += objectives, point++)
        {
            Vector512<ulong> all = Vector512<ulong>.AllBitsSet;
            int sets = 0;
            foreach (byte cell in points.Slice(at, objectives))
            {
                all &= Load(table, sets + ((cell & mask) * Words));
                sets += stride;
            }

            if ((all.GetLower() | all.GetUpper()) != Vector256<ulong>.Zero)
            {
                Store(all, found, 0);
                return point;
            }
        }

        return -1;
    }

    /// <summary>One bit for each word of a set that is not empty.</summary>
    [MethodImpl(Inline)]
    public static uint WordsInUse(ReadOnlySpan<ulong> set) =>
        (byte)~Vector512.Equals(Vector512.Create(set), Vector512<ulong>.Zero).ExtractMostSignificantBits();
}
