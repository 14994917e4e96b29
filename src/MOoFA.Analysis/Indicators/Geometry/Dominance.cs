using System.Runtime.CompilerServices;

namespace MOoFA.Analysis;

internal static class Dominance
{
    /// <summary>Whether <paramref name="a"/> is no worse than <paramref name="b"/> in any objective.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Covers(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        // Which objective decides is unpredictable, so looking at all of them beats leaving early.
        bool covers = true;
        for (int k = 0; k < a.Length; k++)
        {
            covers &= a[k] <= b[k];
        }

        return covers;
    }

    /// <summary>Returns the distinct non-dominated points in lexicographic order.</summary>
    public static Rows Filter(Rows points)
    {
        Rows sorted = points.SortedLexicographically();
        var kept = new List<int>();
        for (int i = 0; i < sorted.Count; i++)
        {
            if (i == 0 || !Covers(sorted[kept[^1]], sorted[i]))
            {
                kept.Add(i);
            }
        }

        // In two objectives the last point kept is the only one that can cover the next.
        Rows distinct = sorted.Take(kept);
        if (points.Width <= 2 || distinct.Count == 0)
        {
            return distinct;
        }

        var tree = new PointTree(distinct);
        return distinct.Take(
            [.. Enumerable.Range(0, distinct.Count).Where(i => tree.CountCovering(distinct[i], 2) == 1)]);
    }
}
