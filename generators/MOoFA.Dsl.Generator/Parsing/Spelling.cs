namespace MOoFA.Generator.Parsing;

/// <summary>Guesses which name was meant.</summary>
internal static class Spelling
{
    /// <summary>Allows one slip for each three letters, so that <c>y</c> is never taken for <c>x</c>.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates) =>
        candidates
            .Select(other =>
                (Name: other, Slips: EditDistance.Between(name.ToUpperInvariant(), other.ToUpperInvariant())))
            .Where(other => other.Slips <= Math.Min(3, Math.Max(name.Length, other.Name.Length) / 3))
            .OrderBy(other => other.Slips)
            .Select(other => other.Name)
            .FirstOrDefault();
}
