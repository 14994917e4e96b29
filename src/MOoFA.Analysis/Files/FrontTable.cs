using System.Collections.ObjectModel;
using System.Diagnostics.CodeAnalysis;

namespace MOoFA.Analysis;

/// <summary>A front as named columns, whether it came from a run, a file or another optimiser.</summary>
public sealed partial record FrontTable
{
    /// <summary>The size of the largest file that is read: 256 MiB.</summary>
    public const int MaxFileBytes = 256 << 20;

    /// <summary>The most cells that a file or a report may hold.</summary>
    public const int MaxCells = 10_000_000;

    internal FrontTable(string name, IReadOnlyList<FrontColumn> objectives)
    {
        Name = name;
        Objectives = objectives;
    }

    /// <summary>The problem's name, or failing that the file's. A report shows it.</summary>
    public string Name { get; init; }

    /// <summary>The number of designs.</summary>
    public int Count => Objectives[0].Values.Count;

    /// <summary>The columns that are neither objectives nor constraints.</summary>
    public IReadOnlyList<FrontColumn> Variables { get; internal init; } = [];

    /// <summary>At least one column of numbers in the user's own signs, finite unless the run was infeasible.</summary>
    public IReadOnlyList<FrontColumn> Objectives { get; internal init; }

    /// <summary>The constrained values.</summary>
    public IReadOnlyList<FrontColumn> Constraints { get; internal init; } = [];

    /// <summary>What is known of the run, under keys such as <c>seed</c> and <c>options.maxEvaluations</c>.</summary>
    public IReadOnlyDictionary<string, string> Details { get; internal init; } =
        ReadOnlyDictionary<string, string>.Empty;

    /// <summary>What the reader skipped or assumed, one sentence each. Show these to whoever gave you the file.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal IReadOnlyList<(long Evaluations, IReadOnlyList<double[]> Points)> History { get; init; } = [];

    /// <summary>The columns that are no part of a design, such as a trial's attributes.</summary>
    internal IReadOnlyList<FrontColumn> Others { get; init; } = [];

    /// <summary>Which run of its file this is.</summary>
    internal string Run { get; init; } = "1";

    /// <summary>The file that the table was read from, which errors name.</summary>
    internal string? Source { get; init; }

    /// <summary>The line on which each design stands in its file, where that is known.</summary>
    internal IReadOnlyList<int>? Lines { get; init; }

    internal bool IsFeasible => RunDetails.IsFeasible(Details);

    // Most files cannot say that they minimise, so only a maximised objective counts as a statement.
    private bool[]? Directions =>
        Objectives.Any(column => column.Maximize) ? [.. Objectives.Select(column => column.Maximize)] : null;

    /// <summary>Converts as <see cref="ToPointSet"/> does.</summary>
    /// <param name="table">A table.</param>
    [return: NotNullIfNotNull(nameof(table))]
    public static implicit operator PointSet?(FrontTable? table) => table?.ToPointSet();

    /// <summary>Returns the objectives, for <see cref="Indicators"/>. An infeasible run gives an empty set.</summary>
    public PointSet ToPointSet() => IsFeasible ? AllPoints() : new PointSet([], Objectives.Count, Directions);

    /// <summary>Writes the table as CSV, with any <see cref="Details"/> as comments above the header.</summary>
    /// <param name="writer">Receives the text, and is left open.</param>
    public void WriteCsv(TextWriter writer)
    {
        ArgumentNullException.ThrowIfNull(writer);
        CsvFrontWriter.Write(this, writer);
    }

    /// <summary>Saves the table as CSV, with any <see cref="Details"/> as comments above the header.</summary>
    /// <param name="path">The file, which is replaced only once the new one is complete.</param>
    public void SaveCsv(string path) => SafeFile.WriteText(path, WriteCsv, CsvFrontWriter.NeedsByteOrderMark(this));

    /// <summary>Returns the name and the number of designs.</summary>
    public override string ToString() => FormattableString.Invariant($"{Name} ({Count} designs)");

    internal PointSet AllPoints() => new(
        Enumerable.Range(0, Count).Select(row => Objectives.Select(column => column.Values[row]).ToArray()),
        Directions);

    internal (ColumnHeading Heading, FrontColumn Data)[] Columns() =>
    [
        .. Variables.Select(column => (new ColumnHeading(column.Name, ColumnRole.Variable), column)),
        .. Objectives.Select(column => (ColumnHeading.Of(column), column)),
        .. Constraints.Select(column => (new ColumnHeading(column.Name, ColumnRole.Constraint), column)),
        .. Others.Select(column => (new ColumnHeading(column.Name, ColumnRole.Other), column)),
    ];

    internal FrontTable Take(int[] designs) => this with
    {
        Variables = [.. Variables.Select(column => column.Take(designs))],
        Objectives = [.. Objectives.Select(column => column.Take(designs))],
        Constraints = [.. Constraints.Select(column => column.Take(designs))],
        Others = [.. Others.Select(column => column.Take(designs))],
        Lines = Lines is null ? null : [.. designs.Select(design => Lines[design])],
    };

    /// <summary>Puts the objectives in another table's order, where the two have the same names.</summary>
    internal FrontTable InOrderOf(FrontTable other)
    {
        int[][] places =
            [.. other.Objectives.Select(wanted => Wording.Find(Objectives.Select(column => column.Name), wanted.Name))];
        int[] order = [.. places.Where(place => place.Length == 1).Select(place => place[0]).Distinct()];
        return order.Length != Objectives.Count || order.Length != places.Length ? this : this with
        {
            Objectives = [.. order.Select(place => Objectives[place])],
            History = [.. History.Select(step => step with
            {
                Points = [.. step.Points.Select(point => Array.ConvertAll(order, place => point[place]))],
            })],
        };
    }
}
