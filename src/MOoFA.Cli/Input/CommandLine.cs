using System.CommandLine;

namespace MOoFA.Cli;

internal static class CommandLine
{
    private static readonly ParserConfiguration Settings = new() { ResponseFileTokenReplacer = null };

    public static ParseResult Parse(Command root, string[] words)
    {
        // In "score --reference-point 4 4 front.csv" the list swallows the file, so it is tried in front as well.
        ParseResult typed = root.Parse(words is [] ? ["--help"] : words, Settings);
        ParseResult parsed = Enumerable.Range(0, words.Length)
            .Where(place => place > 1 && (words[place] == "-" || File.Exists(words[place])))
            .Select(place => root.Parse([words[0], words[place], .. words[1..place], .. words[(place + 1)..]], Settings))
            .Prepend(typed)
            .FirstOrDefault(result => result.Errors.Count == 0, typed);
        UsageException.ThrowIfInvalid(parsed);
        return parsed;
    }
}
