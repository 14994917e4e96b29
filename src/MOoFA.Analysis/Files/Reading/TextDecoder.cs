using System.Text;
using System.Text.Unicode;

namespace MOoFA.Analysis;

/// <summary>Finds a file's encoding from its byte-order mark or its bytes.</summary>
internal static class TextDecoder
{
    // The mark of UTF-32 begins with that of UTF-16, so it is tried first.
    private static readonly Encoding[] Marked =
        [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode];

    public static string Decode(ReadOnlySpan<byte> bytes, ReadContext context)
    {
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x1F, 0x8B, ..])
        {
            throw context.Fault(null, "this is a workbook or an archive, not text. Save it as CSV, or unpack it.");
        }

        string text = DecodeMarked(bytes) ?? (context.Options.Encoding ?? Detect(bytes, context)).GetString(bytes);
        int zero = text.IndexOf('\0');
        return zero < 0
            ? text
            : throw context.Fault(
                text.AsSpan(0, zero).Count('\n') + 1, "a zero byte shows that this is not plain text.");
    }

    private static string? DecodeMarked(ReadOnlySpan<byte> bytes)
    {
        foreach (Encoding encoding in Marked)
        {
            if (bytes.StartsWith(encoding.Preamble))
            {
                return encoding.GetString(bytes[encoding.Preamble.Length..]);
            }
        }

        return null;
    }

    private static Encoding Detect(ReadOnlySpan<byte> bytes, ReadContext context)
    {
        // A table ends in a digit or a line end, whose other half in UTF-16 is zero.
        if (bytes.Length % 2 == 0 && bytes.Count((byte)0) > bytes.Length / 4)
        {
            return bytes[^1] == 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
        }

        if (Utf8.IsValid(bytes))
        {
            return Encoding.UTF8;
        }

        // Numbers and separators are the same in every legacy code page, so only names depend on this.
        context.Note("The file is not UTF-8, and is read as Windows-1252. If names look wrong, state its encoding.");
        return CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
    }
}
