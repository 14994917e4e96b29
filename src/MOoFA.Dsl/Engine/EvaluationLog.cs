using MOoFA.Space;
using MOoFA.State;

namespace MOoFA.Engine;

/// <summary>One evaluation, with its numbers in a row that is never written again.</summary>
internal readonly record struct LoggedRow(
    DesignTable Table, int Row, EvaluationStatus Status, long Id, TimeSpan Duration, string? Error)
{
    public Span<double> Values => Table.Row(Row);
}

/// <summary>
/// Every evaluation, in the order in which the answers came. It only grows, so results share its rows.
/// </summary>
internal sealed class EvaluationLog(SearchSpace space)
{
    private const int NumbersPerPage = 4096;
    private const int LongestError = 1000;

    private readonly List<LoggedRow> _rows = [];

    public bool IsKept { get; set; }

    public int Count => _rows.Count;

    /// <summary>Changes when the log starts again.</summary>
    public int Edition { get; private set; }

    public void Clear()
    {
        _rows.Clear();
        Edition++;
    }

    public void Add(long id, ReadOnlySpan<double> values, EvaluationStatus status, TimeSpan duration, string? error)
    {
        int rowsPerPage = Math.Max(1, NumbersPerPage / values.Length), row = Count % rowsPerPage;
        DesignTable page = row == 0 ? new DesignTable(space.Definition, rowsPerPage) : _rows[^1].Table;
        values.CopyTo(page.Row(row));
        _rows.Add(new LoggedRow(page, row, status, id, duration, error?[..Math.Min(error.Length, LongestError)]));
    }

    /// <summary>The rows in the order in which they were proposed, which no timing changes.</summary>
    public LoggedRow[] InOrder() => Count == 0 ? [] : [.. _rows.OrderBy(row => row.Id)];

    /// <summary>Carries the rows from one on. A reader must hold exactly the rows before them.</summary>
    public void Persist(StateChannel state, int first)
    {
        first = state.Int(first, Count, Count);
        int end = state.Int(Count, first, int.MaxValue);
        double[] values = new double[space.Definition.RowWidth];
        for (int i = first; i < end; i++)
        {
            LoggedRow row = state.IsReading ? default : _rows[i];
            (state.IsReading ? [] : row.Values).CopyTo(values);
            (long id, long ticks) = (state.Counter(row.Id), state.Counter(row.Duration.Ticks));
            var status = (EvaluationStatus)state.Int((int)row.Status, 0, (int)EvaluationStatus.Failed);
            state.InfeasibleRow(values, space);
            string? error = status == EvaluationStatus.Failed ? state.Text(row.Error ?? "", 4 * LongestError) : null;
            if (state.IsReading)
            {
                Add(id, values, status, new TimeSpan(ticks), error);
            }
        }
    }
}
