using System.Globalization;
using System.Text.RegularExpressions;

namespace MOoFA.Analysis;

/// <summary>Tells a table's header and data from the titles above them.</summary>
internal sealed partial class TableLayout
{
    private readonly ReadContext _context;
    private readonly char _separator;

    public TableLayout(List<TextRow> rows, char separator, CommentedText text, ReadContext context)
    {
        _context = context;
        _separator = separator;
        int marked = context.Options.HasHeader == false ? -1 : rows.FindIndex(MarksAnObjective);
        if (marked >= 0 && !rows.Take(marked).Any(row => CellText.IsNumber(row[0])))
        {
            Header = rows[marked];
            Body = [.. rows.Skip(marked + 1).SkipWhile(IsUnits)];
            Width = Header.Width;
        }
        else if (context.Options.HasHeader != false && FindHeaderBesideRowNumbers(rows) is int above)
        {
            Header = rows[above] = new TextRow(rows[above].Line, ["", .. rows[above].Cells]);
            Body = rows[(above + 1)..];
            Width = Header.Width;
        }
        else
        {
            TextRow typical = FindTypicalRow(rows);
            int start = FindStart(rows, typical);
            Header = FindHeader(rows[..start], typical) ?? FindCommentedHeader(text, rows[start], typical);
            Body = rows[start..];
            Width = Math.Max(typical.Width, Header?.Width ?? 0);
        }

        NoteAssumptions(rows);
        CheckWidths(Header, Body, Width, separator, context);
    }

    public TextRow? Header { get; }

    public List<TextRow> Body { get; }

    public int Width { get; }

    [GeneratedRegex(@"^([(\[].*[)\]]|[-%$€£]|[kcmµn]?(m|g|s|N|W|J|Pa|Hz|V|A|l)[23²³]?|h|t|K|°C|[MG]Pa|kWh|USD|EUR)$")]
    private static partial Regex Unit();

    public static void NoteSkipped(List<TextRow> skipped, ReadContext context)
    {
        if (skipped.Count > 0)
        {
            context.Note(
                $"Skipped above the data, from line {skipped[0].Line}: "
                + $"{Wording.List(skipped.Select(row => string.Join(' ', row.Filled)))}.");
        }
    }

    public static void CheckWidths(TextRow? header, List<TextRow> body, int width, char separator, ReadContext context)
    {
        if (body.Count == 0)
        {
            throw context.Fault(header?.Line, "the header has no rows of numbers below it.");
        }

        if (body.Find(row => row.Width > width || row.Cells.Length < width) is TextRow odd)
        {
            throw context.Fault(
                odd.Line,
                $"the table has {width} columns, but this row has {odd.Width}: "
                + $"{Wording.Quote(string.Join(separator, odd.Cells))}.");
        }
    }

    private static bool MarksAnObjective(TextRow row) =>
        row.Cells.Any(cell => cell is [.., ')' or '）'] && ColumnHeading.Parse(cell).IsObjective);

    private static bool IsUnits(TextRow row) => row.Filled.All(Unit().IsMatch) && row.Filled.Any(cell => cell != "-");

    private static bool IsText(TextRow row) => !row.HasNumber && !row.Filled.All(CellText.IsMeantAsNumber);

    private static bool CountsFrom(int first, IEnumerable<string> cells) =>
        cells.Index().All(cell => cell.Item == (first + cell.Index).ToString(CultureInfo.InvariantCulture));

    // R and pandas number their rows in a column with no heading. Between commas, a decimal comma would look the same.
    private int? FindHeaderBesideRowNumbers(List<TextRow> rows)
    {
        int header = rows.FindIndex(row => row.HasNumber) - 1;
        if (_separator is not (RowSplitter.Spaces or '\t') || header < 0 || rows[header].Width < 2
            || rows.Count - header < 3 || !IsText(rows[header]) || rows[header][0].Length == 0)
        {
            return null;
        }

        List<TextRow> body = rows[(header + 1)..];
        IEnumerable<string> labels = body.Select(row => row[0]);
        return body.TrueForAll(row => row.Width == rows[header].Width + 1)
            && (CountsFrom(0, labels) || CountsFrom(1, labels))
            ? header
            : null;
    }

    /// <summary>Returns a row of the commonest shape among those below the last line of text.</summary>
    private TextRow FindTypicalRow(List<TextRow> rows)
    {
        int last = rows.FindLastIndex(row => row.HasNumber);
        if (last < 0)
        {
            TextRow? near = rows.Find(row => row.Filled.Any(CellText.IsMeantAsNumber));
            throw near is null
                ? _context.Fault(null, "the file holds no rows of numbers.")
                : _context.Fault(
                    near.Line, $"{Wording.Quote(near.Filled.First(CellText.IsMeantAsNumber))} is not a number.");
        }

        return rows[(rows.FindLastIndex(last, IsText) + 1)..(last + 1)]
            .Where(row => row.HasNumber)
            .GroupBy(row => row.Width)
            .MaxBy(group => group.Count())!
            .MaxBy(row => row.Cells.Count(CellText.IsNumber))!;
    }

    /// <summary>Returns where the data begin. A doubtful row counts as data, so that its fault is reported.</summary>
    private int FindStart(List<TextRow> rows, TextRow typical)
    {
        int first = rows.FindIndex(row => CellText.IsNumber(row.Filled.First()) || HasShapeOf(row, typical));
        int text = first > 0 ? rows.FindLastIndex(first - 1, row => IsText(row) && CouldBeHeader(row, typical)) : -1;
        if (text >= 0)
        {
            return _context.Options.HasHeader == false ? text : text + 1;
        }

        int start = rows.FindIndex(row => row == rows[first] || CouldBeData(row, typical));

        // pandas numbers its unnamed columns from 0, after an empty cell above its index.
        bool numbered = rows[start] is { Width: > 1 } row && row[0].Length == 0 && CountsFrom(0, row.Cells.Skip(1));
        return (_context.Options.HasHeader ?? numbered) && start + 1 < rows.Count ? start + 1 : start;
    }

    private static bool HasShapeOf(TextRow row, TextRow typical) => row.Width == typical.Width
        && Enumerable.Range(0, row.Width).All(i => CellText.IsNumber(row[i]) == CellText.IsNumber(typical[i]));

    // Between spaces, a title such as "Results of run 3" has many cells, and a number among them.
    private bool CouldBeData(TextRow row, TextRow typical) => !IsText(row)
        && (_separator == RowSplitter.Spaces ? row.Width == typical.Width : row.Cells.Length >= typical.Width);

    private bool CouldBeHeader(TextRow row, TextRow typical) =>
        row.Width == typical.Width || (_separator != RowSplitter.Spaces && row.Width > 1);

    private TextRow? FindHeader(List<TextRow> above, TextRow typical)
    {
        if (above is not [.., TextRow last] || _context.Options.HasHeader == false)
        {
            return null;
        }

        TextRow? header = above.FindLast(row => IsText(row) && CouldBeHeader(row, typical));
        if (header is null)
        {
            return last.HasNumber && last.Width == typical.Width ? last : null;
        }

        if (above is [.., TextRow names, TextRow units] && IsUnits(units) && IsText(names)
            && names.Width >= typical.Width)
        {
            return names;
        }

        return header.Cells.Length >= typical.Width ? header : throw _context.Fault(
            typical.Line,
            $"the row has {typical.Width} cells, but the header on line {header.Line} has {header.Width}. "
            + "Decimal commas need another separator, and a title needs a # before it.");
    }

    // NumPy writes its header as a comment.
    private TextRow? FindCommentedHeader(CommentedText text, TextRow first, TextRow typical)
    {
        (int line, string? comment) = text.Comments.FindLast(comment => comment.Line < first.Line);
        if (comment is null || _context.Options.HasHeader == false || comment.AsSpan().ContainsAny(":=\""))
        {
            return null;
        }

        return RowSplitter.Split(comment, _separator, _context) is [TextRow row] && IsText(row)
            && row.Width == typical.Width
            ? new TextRow(line, row.Cells)
            : null;
    }

    private void NoteAssumptions(List<TextRow> rows)
    {
        NoteSkipped([.. rows.Take(rows.Count - Body.Count).Where(row => row != Header)], _context);
        if (Header is null && _context.Options.HasHeader is null && Body is [{ Width: > 1 } first, TextRow second, ..]
            && CountsFrom(0, first.Filled) && second.Filled.All(cell => cell.Contains('.')))
        {
            _context.Note(
                $"Line {first.Line} is read as a point. If it numbers the columns, say that there is a header.");
        }
    }
}
