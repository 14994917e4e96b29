using MOoFA.Engine;
using MOoFA.Kernels;

namespace MOoFA;

public abstract partial class SolverResult
{
    private readonly KnownRows _known;

    /// <summary>
    /// Every evaluation, in the order in which the points were proposed. Empty without
    /// <see cref="SolverOptions.KeepLog"/>.
    /// </summary>
    public IReadOnlyList<LogEntry<Design>> Log => new LogView<Design>(LoggedRows);

    /// <summary>What the user should know about the run, such as known designs left out, or idle workers.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    private protected LoggedRow[] LoggedRows { get; }

    /// <summary>
    /// Returns the log and the designs that this run knew, for <see cref="SolverOptions.KnownDesigns"/>. The front
    /// stands in for evaluations that were not logged.
    /// </summary>
    public KnownDesigns ToKnownDesigns()
    {
        IReadOnlyList<Design> front = LoggedRows.Length < Evaluations ? Designs : [];
        HashSet<ulong> onFront = [.. front.Select(design => HashKernels.Hash(design.Variables))];

        // A mean is listed once for each measurement, which gives it its weight.
        return new KnownDesigns(
            KnownRows.NamesOf(Definition),
            _known.Rows.Concat(LoggedRows.Select(row => row.Values.ToArray()))
                .Where(row => !onFront.Contains(HashKernels.Hash(row.AsSpan(0, Definition.VariableCount))))
                .Concat(front.SelectMany(design => Enumerable.Repeat(design.Row.ToArray(), design.Measurements))));
    }
}
