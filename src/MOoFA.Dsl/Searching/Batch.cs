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
    private double[]? _earlierMeans;

    public Batch(ProblemDefinition definition, int stride, int capacity)
    {
        (_stride, _variables, _objectives) = (stride, definition.VariableCount, definition.ObjectiveCount);
        Table = new DesignTable(definition, capacity, stride);
        _positions = new double[capacity * stride];
        _keys = new double[capacity * _objectives];
        Violations = new double[capacity];
        States = new TrialState[capacity];
        Measurements = new int[capacity];
    }

    public DesignTable Table { get; }

    public TrialState[] States { get; }

    /// <summary>0 for a feasible point, and infinite for one that has no values.</summary>
    public double[] Violations { get; }

    /// <summary>For a noisy problem, how many measurements each row's outputs are the means of.</summary>
    public int[] Measurements { get; }

    public int Capacity => States.Length;

    /// <summary>The number of points; 0 when no batch is open.</summary>
    public int Count { get; set; }

    public int Waiting { get; set; }

    /// <summary>The rows before this one were given to a worker.</summary>
    public int HandedOut { get; set; }

    /// <summary>The id of the first point.</summary>
    public long FirstId { get; set; }

    /// <summary>How many times promising rows were sent out again.</summary>
    public int RacedRounds { get; set; }

    /// <summary>Whether it repeats a point of a noisy front. No search sees such a batch.</summary>
    public bool HoldsConfirmation { get; set; }

    public bool HoldsStartingPoints { get; set; }

    /// <summary>Whether more of the user's points wait for a later batch.</summary>
    public bool StartingPointsFollow { get; set; }

    /// <summary>Every row's key, row by row.</summary>
    public ReadOnlySpan<double> Keys => _keys;

    public Span<double> Position(int row) => _positions.AsSpan(row * _stride, _stride);

    /// <summary>The first rows' positions, one after another.</summary>
    public Span<double> Positions(int rows) => _positions.AsSpan(0, rows * _stride);

    /// <summary>The objectives, all turned into ones to minimise.</summary>
    public Span<double> Key(int row) => _keys.AsSpan(row * _objectives, _objectives);

    public Span<double> Variables(int row) => Table.Values.AsSpan(row * Table.Stride, _variables);

    /// <summary>The objectives, then the constraints.</summary>
    public Span<double> Outputs(int row) =>
        Table.Values.AsSpan((row * Table.Stride) + _variables, Table.Width - _variables);

    /// <summary>Where a row's outputs are kept while it is measured again.</summary>
    public Span<double> EarlierMeans(int row)
    {
        int outputs = Table.Width - _variables;
        return (_earlierMeans ??= new double[Capacity * outputs]).AsSpan(row * outputs, outputs);
    }

    public void ClearOutputs(int row)
    {
        foreach (ref double output in Outputs(row))
        {
            output = double.NaN;
        }
    }

    public void Close()
    {
        Measurements.AsSpan(0, Count).Clear();
        Count = Waiting = RacedRounds = 0;
        HoldsConfirmation = false;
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
