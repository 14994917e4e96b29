using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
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

    /// <summary>For every stride-th value, the last of a power of two of ascending starts that it reaches.</summary>
    [MethodImpl(Hot)]
    public static void FindCells(ReadOnlySpan<double> starts, ReadOnlySpan<double> values, int stride, Span<byte> cells)
    {
        Require(int.IsPow2(starts.Length) && cells.Length >= values.Length);
        ref double first = ref MemoryMarshal.GetReference(starts);

        // Four searches at once hide each other's waits. Past the end they repeat the last value.
        int last = (values.Length - 1) / stride * stride;
        for (int i = 0; i <= last; i += 4 * stride)
        {
            int j = Math.Min(i + stride, last), k = Math.Min(j + stride, last), l = Math.Min(k + stride, last);
            double w = values[i], x = values[j], y = values[k], z = values[l];
            nint a = 0, b = 0, c = 0, d = 0;
            for (nint half = starts.Length >> 1; half > 0; half >>= 1)
            {
                a += half & -(w >= Unsafe.Add(ref first, a + half) ? 1 : 0);
                b += half & -(x >= Unsafe.Add(ref first, b + half) ? 1 : 0);
                c += half & -(y >= Unsafe.Add(ref first, c + half) ? 1 : 0);
                d += half & -(z >= Unsafe.Add(ref first, d + half) ? 1 : 0);
            }

            (cells[i], cells[j], cells[k], cells[l]) = ((byte)a, (byte)b, (byte)c, (byte)d);
        }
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
