using System.Collections;
using MOoFA.Engine;

namespace MOoFA;

/// <summary>Logged rows, read in one solution type.</summary>
internal sealed class LogView<TSolution>(LoggedRow[] rows) : IReadOnlyList<LogEntry<TSolution>>
    where TSolution : struct, ISolution<TSolution>
{
    public int Count => rows.Length;

    public LogEntry<TSolution> this[int index] =>
        (uint)index < (uint)Count ? new(rows[index]) : throw new ArgumentOutOfRangeException(nameof(index));

    public IEnumerator<LogEntry<TSolution>> GetEnumerator() =>
        rows.Select(row => new LogEntry<TSolution>(row)).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
