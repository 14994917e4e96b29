using static System.FormattableString;

namespace MOoFA;

/// <summary>
/// A table of points with their values, for <see cref="SolverOptions.KnownDesigns"/>. A solver finds its columns by
/// name, ignores other columns, and leaves out the rows that its variables cannot take.
/// </summary>
public sealed class KnownDesigns
{
    /// <summary>Copies a table.</summary>
    /// <param name="names">A name for each column: the variables, objectives and constraints, in any order.</param>
    /// <param name="rows">The numbers, as <see cref="IProblem.Evaluate"/> has them; NaN for a missing output.</param>
    /// <param name="notes">What the user should know about the table. A result repeats them.</param>
    /// <exception cref="ArgumentException">A name is empty or repeated, or a row has another length.</exception>
    public KnownDesigns(IEnumerable<string> names, IEnumerable<double[]> rows, IEnumerable<string>? notes = null)
    {
        ArgumentNullException.ThrowIfNull(names);
        ArgumentNullException.ThrowIfNull(rows);
        (Names, Notes) = ([.. names], [.. notes ?? []]);
        var seen = new HashSet<string>(StringComparer.Ordinal);
        foreach (string name in Names)
        {
            if (string.IsNullOrEmpty(name) || !seen.Add(name))
            {
                throw new ArgumentException(
                    $"Each column needs a name of its own, which '{name}' is not.", nameof(names));
            }
        }

        Rows =
        [
            .. rows.Select((row, i) => row?.Length == Names.Count
                ? Array.AsReadOnly([.. row])
                : throw new ArgumentException(
                    Invariant($"Row {i + 1} has {row?.Length ?? 0} values for {Names.Count} names."), nameof(rows))),
        ];
    }

    /// <summary>The columns' names.</summary>
    public IReadOnlyList<string> Names { get; }

    /// <summary>The designs, each with one number for each name.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Rows { get; }

    /// <summary>What the user should know about the table, such as which rows of a file were left out.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>The number of rows.</summary>
    public int Count => Rows.Count;
}
