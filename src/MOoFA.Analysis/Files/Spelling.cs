using MOoFA.Shared;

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
            .Select(name => (Name: name, Distance: EditDistance.Between(Wording.Fold(typed), Wording.Fold(name))))
            .Where(name => name.Distance <= allowed && name.Distance < typed.Length)
            .OrderBy(name => name.Distance)
            .Select(name => name.Name)
            .Concat(names.Where(name => typed.Length > 2 && name.StartsWith(typed, StringComparison.OrdinalIgnoreCase)))
            .Select(name => $"Did you mean {Wording.Quote(name)}? ")
            .FirstOrDefault("");
    }
}
