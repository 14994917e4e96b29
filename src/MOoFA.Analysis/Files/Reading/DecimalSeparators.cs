namespace MOoFA.Analysis;

/// <summary>Settles whether a file's numbers have decimal points or decimal commas.</summary>
internal static class DecimalSeparators
{
    public static char Detect(List<TextRow> rows, IEnumerable<int> columns, char separator, ReadContext context)
    {
        if (context.Options.DecimalSeparator is char stated)
        {
            return stated;
        }

        int[] places = [.. columns];
        (int Line, string Cell)? doubtful = null;
        bool comma = false;
        foreach (TextRow row in rows)
        {
            foreach (string cell in places.Select(place => row[place]))
            {
                int mark = cell.AsSpan().LastIndexOfAny('.', ',');
                if (mark < 0 || !CellText.IsNumber(cell))
                {
                    continue;
                }

                // One certain cell settles it. A cell of the other kind is then reported as a bad one.
                if (!CellText.CouldBeThousands(cell))
                {
                    return cell[mark];
                }

                comma |= cell[mark] == ',';
                doubtful ??= (row.Line, cell);
            }
        }

        // Semicolons are how spreadsheets make room for decimal commas, and other separators go with points.
        return doubtful is not (int line, string example) || comma == (separator == ';')
            ? comma ? ',' : '.'
            : throw context.Fault(
                line,
                $"{Wording.Quote(example)} could have a decimal or a thousands separator. State the decimal separator.");
    }
}
