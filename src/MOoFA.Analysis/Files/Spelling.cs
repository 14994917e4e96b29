namespace MOoFA.Analysis;

/// <summary>Finds the name that a mistyped one was meant to be.</summary>
internal static class Spelling
{
    private const int LongestCompared = 100;

    /// <summary>Returns "Did you mean 'x'? ", or nothing if no name is close.</summary>
    public static string Suggest(string typed, IEnumerable<string> names)
    {
        if (typed.Length > LongestCompared)
        {
            return "";
        }

        int allowed = Math.Max(1, typed.TrimStart('-').Length / 3);
        return names
            .Where(name => Math.Abs(name.Length - typed.Length) <= allowed)
            .Select(name => (Name: name, Distance: Distance(Wording.Fold(typed), Wording.Fold(name))))
            .Where(name => name.Distance <= allowed && name.Distance < typed.Length)
            .OrderBy(name => name.Distance)
            .Select(name => name.Name)
            .Concat(names.Where(name => typed.Length > 2 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)))
            .Select(name => $"Did you mean {Wording.Quote(name)}? ")
            .FirstOrDefault("");
    }

    /// <summary>The fewest insertions, deletions, substitutions and swaps of neighbours between two texts.</summary>
    private static int Distance(string from, string to)
    {
        int[,] cost = new int[from.Length + 1, to.Length + 1];
        for (int i = 0; i <= from.Length; i++)
        {
            for (int j = 0; j <= to.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0 ? i + j : Math.Min(
                    Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                    cost[i - 1, j - 1] + (from[i - 1] == to[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && from[i - 1] == to[j - 2] && from[i - 2] == to[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[from.Length, to.Length];
    }
}
