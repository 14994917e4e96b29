using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Keeps users' text from becoming a formula or a comment, with an apostrophe that reading takes off.</summary>
internal static partial class SpreadsheetText
{
    // A spreadsheet set to another separator starts a cell in the middle of ours, so those places count as starts.
    private const string CellStart = @"(?<=^|[,;\t\r\n])";
    private const string Opening = @"(?=[' ""]*(?:[=+\-@#%＝＋－＠]|//|```))";

    [GeneratedRegex(CellStart + Opening)]
    private static partial Regex Unguarded();

    [GeneratedRegex(CellStart + "'" + Opening)]
    private static partial Regex Guarded();

    [GeneratedRegex(@"[%,;""\p{Cc}]")]
    private static partial Regex Splitting();

    public static string Guard(string text) => Unguarded().Replace(text, "'");

    public static string Restore(string text) => text.Contains('\'') ? Guarded().Replace(text, "") : text;

    /// <summary>Percent-encodes whatever could end a comment's line or cell.</summary>
    public static string InComment(string text) =>
        Splitting().Replace(text, match => Uri.EscapeDataString(match.Value));
}
