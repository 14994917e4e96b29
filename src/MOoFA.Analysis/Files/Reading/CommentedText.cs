using System.Text;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>A file's text with its comments taken out and their lines left empty, so that line numbers still hold.</summary>
internal sealed partial class CommentedText
{
    private readonly Dictionary<string, string> _settings = [];

    public CommentedText(string text, ReadContext context)
    {
        var table = new StringBuilder(text.Length);
        using var lines = new StringReader(text);
        int number = 0;
        bool isInQuotes = false;
        while (lines.ReadLine() is string line)
        {
            context.CheckSize(++number, number);
            if (isInQuotes)
            {
                // A cell that spans lines, such as a stack trace, has no comments.
                table.Append(line);
                isInQuotes = !HasOddQuotes(line);
            }
            else if (table.Length == number - 1 && SeparatorLine().Match(line) is { Success: true } declared)
            {
                Separator = declared.Groups[1].Value[0];
            }
            else if (Comment().Match(line) is { Success: true } start)
            {
                AddComment(number, line[start.Length..]);
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                table.Append(PrintedRow().Match(line) is { Success: true } printed ? printed.Groups[1].Value : line);
                isInQuotes = HasOddQuotes(line);
            }

            table.Append('\n');
        }

        Table = table.ToString();
    }

    public string Table { get; }

    /// <summary>The separator that a line such as <c>sep=;</c> declares for Excel.</summary>
    public char? Separator { get; }

    public List<(int Line, string Text)> Comments { get; } = [];

    /// <summary>The comments of the form <c>key: value</c> or <c>key = value</c>.</summary>
    public IReadOnlyDictionary<string, string> Settings => _settings;

    // A spreadsheet's error value begins with # too, and its row must not vanish.
    [GeneratedRegex("""^\s*"?(#(?!N/A|N/D|NV\b|[A-Z/0¡]{3,}[!?]|#{3,}"?[,;\t]"?[-\d])|//|%(?!\w)|```)""")]
    private static partial Regex Comment();

    [GeneratedRegex("""^"?sep=([,;\t |])"?[,;\t]*$""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SeparatorLine();

    // A list, tuple or row of an array as Python prints it. The inner space tells it from an accountant's (1,5).
    [GeneratedRegex(@"^\s*[\[(]{1,2}\s*([-+]?\d[-+\w.,]*(?:\s+[-+\w.,]+)+)\s*[\])]{1,2},?\s*$")]
    private static partial Regex PrintedRow();

    [GeneratedRegex(@"^\s*([\w.]+)\s*[:=] ?(.*)$")]
    private static partial Regex Setting();

    private static bool HasOddQuotes(string line) => line.AsSpan().Count('"') % 2 == 1;

    private void AddComment(int line, string text)
    {
        Comments.Add((line, text));

        // A spreadsheet saves a comment padded to the table's width.
        if (Setting().Match(text.TrimEnd(',', ';', '\t', '"', ' ')) is { Success: true } setting)
        {
            _settings.TryAdd(setting.Groups[1].Value, setting.Groups[2].Value);
        }
    }
}
