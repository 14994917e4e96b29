namespace MOoFA.Analysis;

/// <summary>Puts users' text into messages that stay one short line.</summary>
internal static class Wording
{
    public static string Quote(string text)
    {
        const int Longest = 60;
        string shown = text.Length > Longest ? text[..Longest] + "..." : text;
        return $"'{string.Concat(shown.Select(letter => char.IsControl(letter) ? ' ' : letter))}'";
    }

    public static string List(IEnumerable<string> names)
    {
        const int Most = 12;
        string[] all = [.. names];
        string shown = string.Join(", ", all.Take(Most).Select(Quote));
        return all.Length > Most ? FormattableString.Invariant($"{shown} and {all.Length - Most} more") : shown;
    }

    public static string LeftOut(int count, string thing) =>
        FormattableString.Invariant($"{count} {thing}{(count == 1 ? " was" : "s were")} left out");

    /// <summary>Finds a name exactly, or failing that whatever its case, outer spaces and way of storing accents.</summary>
    public static int[] Find(IEnumerable<string> names, string wanted)
    {
        int[] exact = Where(name => name == wanted);
        string folded = Fold(wanted);
        return exact.Length > 0 ? exact : Where(name => Fold(name) == folded);

        int[] Where(Func<string, bool> matches) =>
            [.. names.Index().Where(name => matches(name.Item)).Select(name => name.Index)];
    }

    public static string Fold(string name)
    {
        try
        {
            return name.Trim().Normalize().ToUpperInvariant();
        }
        catch (ArgumentException)
        {
            // Not valid Unicode, so it has no normal form.
            return name.Trim().ToUpperInvariant();
        }
    }
}
