using System.Text.RegularExpressions;
using Spectre.Console;

namespace MOoFA.Cli;

/// <summary>Data goes to stdout and everything else to stderr, each plain unless it is a terminal.</summary>
internal static partial class Terminal
{
    [GeneratedRegex(@" \(Parameter '\w+'\)(\s+Actual value was .*)?", RegexOptions.Singleline)]
    private static partial Regex ParameterNote { get; }

    public static void WriteData(Action<TextWriter> write)
    {
        using var writer = new StreamWriter(Console.OpenStandardOutput());
        write(writer);
    }

    public static void Tell(string message) => Console.Error.WriteLine(OneLine(message));

    public static void Error(Exception error) => Tell("moofa: " + ParameterNote.Replace(error.Message, "").TrimEnd());

    /// <summary>Keeps names from a file from breaking a line or steering the terminal.</summary>
    public static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    public static IAnsiConsole Styled(TextWriter writer) =>
        AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(writer) });
}
