using MOoFA.Archive;

namespace MOoFA.Searching;

internal enum TrialState : byte
{
    Waiting,
    Evaluated,
    Failed,

    /// <summary>Proposed under a larger budget than the one that the run was resumed with.</summary>
    Dropped,
}

/// <summary>The points that a search has proposed, and what became of each.</summary>
internal sealed class Batch
{
    private readonly double[] _positions;
    private readonly double[] _keys;
    private readonly int _stride;
    private readonly int _variables;
    private readonly int _objectives;

    public Batch(ProblemDefinition definition, int stride, int capacity)
    {
        (_stride, _variables, _objectives) = (stride, definition.VariableCount, definition.ObjectiveCount);
        Table = new DesignTable(definition, capacity, stride);
        _positions = new double[capacity * stride];
        _keys = new double[capacity * _objectives];
        Violations = new double[capacity];
        States = new TrialState[capacity];
    }

    public DesignTable Table { get; }

    public TrialState[] States { get; }

    /// <summary>0 for a feasible point, and infinite for one that has no values.</summary>
    public double[] Violations { get; }

    public int Capacity => States.Length;

    /// <summary>The number of points; 0 when no batch is open.</summary>
    public int Count { get; set; }

    public int Waiting { get; set; }

    /// <summary>
    /// The id of the first point. Ids are never used twice, so a late answer cannot be taken for another's.
    /// </summary>
    public long FirstId { get; set; } = 1;

    public bool HoldsStartingPoints { get; set; }

    /// <summary>Whether more of the user's points wait for a later batch.</summary>
    public bool StartingPointsFollow { get; set; }

    /// <summary>Every row's key, row by row.</summary>
    public ReadOnlySpan<double> Keys => _keys;

    public Span<double> Position(int row) => _positions.AsSpan(row * _stride, _stride);

    /// <summary>The objectives, all turned into ones to minimise.</summary>
    public Span<double> Key(int row) => _keys.AsSpan(row * _objectives, _objectives);

    public Span<double> Variables(int row) => Table.Values.AsSpan(row * Table.Stride, _variables);

    /// <summary>The objectives, then the constraints.</summary>
    public Span<double> Outputs(int row) =>
        Table.Values.AsSpan((row * Table.Stride) + _variables, Table.Width - _variables);

    public void ClearOutputs(int row)
    {
        foreach (ref double output in Outputs(row))
        {
            output = double.NaN;
        }
    }

    public void Close()
    {
        FirstId += Count;
        Count = Waiting = 0;
    }

    public void OfferTo(ParetoArchive archive)
    {
        for (int row = 0; row < Count; row++)
        {
            if (Violations[row] == 0)
            {
                archive.Offer(Key(row), Table.Row(row));
            }
        }
    }
}
