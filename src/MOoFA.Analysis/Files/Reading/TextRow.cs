namespace MOoFA.Analysis;

internal enum RowOutcome
{
    /// <summary>Or not known to be otherwise.</summary>
    Feasible,
    Infeasible,
    Failed,
}

/// <summary>The trimmed and unquoted cells of one row, and the line on which it starts.</summary>
internal sealed class TextRow(int line, string[] cells)
{
    public int Line { get; } = line;

    /// <summary>Null for line 0, which a row has if it is not from a table of text.</summary>
    public int? KnownLine => Line > 0 ? Line : null;

    /// <summary>Later than <see cref="Line"/> if a quoted cell spans lines.</summary>
    public int LastLine { get; init; } = line;

    public string Run { get; set; } = "1";

    public RowOutcome Outcome { get; set; }

    public string[] Cells => cells;

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width { get; } = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;

    public bool HasNumber { get; } = cells.Any(CellText.IsNumber);

    public IEnumerable<string> Filled => cells.Where(cell => cell.Length > 0);

    /// <summary>The place of a heading, whatever its case; -1 if there is none.</summary>
    public int Find(string heading) =>
        Array.FindIndex(cells, cell => cell.Equals(heading, StringComparison.OrdinalIgnoreCase));

    public string this[int column] => column < cells.Length ? cells[column] : "";
}
