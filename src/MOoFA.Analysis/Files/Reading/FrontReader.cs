using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Takes in the bytes, decodes them, and hands the text to the reader for its format.</summary>
internal static partial class FrontReader
{
    [GeneratedRegex(@"\A(?>\s*(?://|```).*)*\s*(\{|\[\s*[\[\]{])")]
    private static partial Regex JsonStart();

    // NumPy prints an array in brackets too, but with only spaces between its numbers.
    [GeneratedRegex(@"\A\s*\[\[ *[-+\w.]+ +[-+\w.]")]
    private static partial Regex PrintedArrayStart();

    /// <summary>Returns the file's one table, or if runs are asked for, one for each.</summary>
    public static FrontTable[] ReadTables(Stream stream, ReadContext context)
    {
        (FrontTable? export, Sheet? sheet) = Read(stream, context);
        FrontTable[] tables = sheet is null ? [export!]
            : context.Purpose == ReadPurpose.Runs ? SheetTables.ByRun(sheet, context)
            : [SheetTables.Whole(sheet, context)];
        return [.. tables.Select(table => table with { Source = context.Source, Notes = context.Notes })];
    }

    public static FileContent Read(Stream stream, ReadContext context)
    {
        string text = TextDecoder.Decode(ReadBytes(stream, context), context);
        return JsonStart().IsMatch(text) && !PrintedArrayStart().IsMatch(text)
            ? JsonFrontReader.Read(text, context)
            : new FileContent(null, DelimitedReader.Read(text, context));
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
