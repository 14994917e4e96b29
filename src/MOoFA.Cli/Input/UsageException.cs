using System.CommandLine;
using MOoFA.Analysis;

namespace MOoFA.Cli;

/// <summary>The command line is wrong.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    /// <summary>Reports the first fault on one line, where the parser would print them all and then the help.</summary>
    public static void ThrowIfInvalid(ParseResult parsed)
    {
        Command command = parsed.CommandResult.Command;
        bool isRoot = command.Subcommands.Count > 0;
        string help = $"See 'moofa {(isRoot ? "" : command.Name + " ")}--help'.";
        string[] options = [.. command.Options.Select(option => option.Name), "--help"];

        // An option that takes a list would swallow a mistyped option as one more value.
        string? unknown = parsed.Tokens
            .Select(token => token.Value)
            .TakeWhile(token => token != "--")
            .FirstOrDefault(token => token.StartsWith("--", StringComparison.Ordinal) && !options.Contains(token));
        if (isRoot && parsed.UnmatchedTokens is [string name, ..] && !name.StartsWith('-'))
        {
            throw Unknown("command", name, command.Subcommands.Select(known => known.Name), help);
        }

        if (unknown is not null)
        {
            throw Unknown("option", unknown.Split('=')[0], options, help);
        }

        if (parsed.Errors.Count > 0)
        {
            throw new UsageException($"{parsed.Errors[0].Message} {help}");
        }
    }

    public static UsageException Unknown(string what, string typed, IEnumerable<string> known, string advice) =>
        new($"There is no {what} {Wording.Quote(typed)}. {Spelling.Suggest(typed, known)}{advice}");
}
