namespace MOoFA.Generator.Parsing;

/// <summary>Guesses which name was meant.</summary>
internal static class Spelling
{
    /// <summary>Allows one slip for each three letters, so that <c>y</c> is never taken for <c>x</c>.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        candidates
            .Select(other => (Name: other, Slips: Distance(name.ToUpperInvariant(), other.ToUpperInvariant())))
            .Where(other => other.Slips <= Math.Min(3, Math.Max(name.Length, other.Name.Length) / 3))
            .OrderBy(other => other.Slips)
            .Select(other => other.Name)
            .FirstOrDefault();

    /// <summary>Counts the insertions, deletions, replacements and swaps of neighbours between two words.</summary>
    private static int Distance(string left, string right)
    {
        int[,] cost = new int[left.Length + 1, right.Length + 1];
        for (int i = 0; i <= left.Length; i++)
        {
            for (int j = 0; j <= right.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    cost[i, j] = i + j;
                    continue;
                }

                int replaced = cost[i - 1, j - 1] + (left[i - 1] == right[j - 1] ? 0 : 1);
                cost[i, j] = Math.Min(replaced, Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1);
                if (i > 1 && j > 1 && left[i - 1] == right[j - 2] && left[i - 2] == right[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[left.Length, right.Length];
    }
}
