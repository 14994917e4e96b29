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

    /// <summary>
    /// Whether two names are one slip apart, and not told apart on purpose as <c>load1</c> and <c>load2</c>,
    /// <c>sizeX</c> and <c>sizeY</c>, or <c>height</c> and <c>weight</c> are.
    /// </summary>
    public static bool IsSlipFor(string name, string other)
    {
        (string left, string right) = (name.ToUpperInvariant(), other.ToUpperInvariant());
        if (Math.Max(left.Length, right.Length) < 4 || Math.Abs(left.Length - right.Length) > 1 || name == other)
        {
            return false;
        }

        int at = left.Zip(right, (a, b) => a == b).TakeWhile(isSame => isSame).Count();
        bool isSwap = left.Length == right.Length && left.OrderBy(c => c).SequenceEqual(right.OrderBy(c => c));
        return left == right || (EditDistance.Between(left, right) == 1
            && !IsLabelAt(name, at) && !IsLabelAt(other, at) && (at > 0 || isSwap));
    }

    /// <summary>Whether a character is a digit, a word of one letter, or an axis at the end of the name.</summary>
    private static bool IsLabelAt(string name, int at)
    {
        if (at >= name.Length)
        {
            return false;
        }

        bool startsWord = at == 0 || char.IsUpper(name[at]) || !char.IsLetter(name[at - 1]);
        bool endsWord = at == name.Length - 1 || !char.IsLower(name[at + 1]);
        return char.IsDigit(name[at]) || (endsWord && (startsWord || name[at] is 'x' or 'y' or 'z'));
    }
}
