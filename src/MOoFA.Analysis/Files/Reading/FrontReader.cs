using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Takes in the bytes, decodes them, and hands the text to the reader for its format.</summary>
internal static partial class FrontReader
{
    [GeneratedRegex(@"\A(?>\s*(?://|```).*)*\s*(\{|\[\s*[\[\]{])")]
    private static partial Regex JsonStart { get; }

    // NumPy prints an array in brackets too, but with only spaces between its numbers.
    [GeneratedRegex(@"\A\s*\[\[ *[-+\w.]+ +[-+\w.]")]
    private static partial Regex PrintedArrayStart { get; }

    public static FrontTable Read(Stream stream, string source, FrontReadOptions options)
    {
        if (options.DecimalSeparator is not (null or '.' or ','))
        {
            throw new ArgumentException("DecimalSeparator must be a point or a comma.", nameof(options));
        }

        var context = new ReadContext(source, options);
        string text = TextDecoder.Decode(ReadBytes(stream, context), context);
        FrontTable table = JsonStart.IsMatch(text) && !PrintedArrayStart.IsMatch(text)
            ? JsonFrontReader.Read(text, context)
            : DelimitedReader.Read(text, context);
        return table with { Source = source, Notes = context.Notes };
    }

    private static ReadOnlySpan<byte> ReadBytes(Stream stream, ReadContext context)
    {
        long known = stream.CanSeek ? stream.Length - stream.Position : 0;
        var content = new MemoryStream();
        byte[] block = new byte[1 << 16];
        while (Math.Max(known, content.Length) <= FrontTable.MaxFileBytes)
        {
            int count = stream.Read(block);
            if (count == 0)
            {
                return content.GetBuffer().AsSpan(0, (int)content.Length);
            }

            content.Write(block, 0, count);
        }

        throw context.Fault(null, $"the file is past the limit of {FrontTable.MaxFileBytes >> 20} MiB.");
    }
}
