namespace MOoFA;

/// <summary>Rows of variables, objectives and constraints in the user's terms, which designs are views of.</summary>
internal sealed class DesignTable
{
    private int[]? _repeats;

    public DesignTable(ProblemDefinition definition, int capacity, int leastStride = 0)
    {
        Definition = definition;
        Width = definition.RowWidth;
        Stride = Math.Max(Width, leastStride);
        Reserve(capacity);
    }

    /// <summary>May be replaced by a definition of the same shape.</summary>
    public ProblemDefinition Definition { get; set; }

    public int Width { get; }

    /// <summary>The distance between rows, which may leave room for a kernel's whole blocks.</summary>
    public int Stride { get; }

    public double[] Values { get; private set; } = [];

    /// <summary>Changes when the rows are reused, so that an old view fails and does not show another design.</summary>
    public int Version { get; private set; }

    private int[] Integers { get; set; } = [];

    private bool[] Flags { get; set; } = [];

    private long[] Choices { get; set; } = [];

    public Span<double> Row(int row) => Values.AsSpan(row * Stride, Width);

    public Span<double> PaddedRow(int row) => Values.AsSpan(row * Stride, Stride);

    /// <summary>How many measurements a row's outputs are the means of.</summary>
    public int MeasurementsOf(int row) => 1 + (_repeats?[row] ?? 0);

    public void SetMeasurements(int row, int count) => _repeats?[row] = count - 1;

    public void Invalidate() => Version++;

    /// <summary>Makes room for that many rows. Growing discards the contents.</summary>
    public void Reserve(int capacity)
    {
        if (Values.Length < capacity * Stride)
        {
            Values = GC.AllocateUninitializedArray<double>(capacity * Stride);
            Integers = Definition.HasWholeNumbers ? GC.AllocateUninitializedArray<int>(capacity * Stride) : [];
            Flags = Definition.HasFlags ? GC.AllocateUninitializedArray<bool>(capacity * Stride) : [];
            _repeats = Definition.HasNoise ? new int[capacity] : null;
            Choices = Definition.HasChoices ? GC.AllocateUninitializedArray<long>(capacity * Stride) : [];
        }
    }

    /// <summary>Room for a typed copy of some choices, wide enough for any enum.</summary>
    public Span<long> ChoiceRoom(int row, Range range) => Choices.AsSpan(row * Stride, Width)[range];

    // Typed copies are made on reading. Readers on several threads write the same values, so they need no lock.
    public ReadOnlySpan<int> ReadIntegers(int row, Range range)
    {
        Span<int> integers = Integers.AsSpan(row * Stride, Width)[range];
        ReadOnlySpan<double> values = Row(row)[range];
        for (int i = 0; i < values.Length; i++)
        {
            integers[i] = (int)values[i];
        }

        return integers;
    }

    public ReadOnlySpan<bool> ReadFlags(int row, Range range)
    {
        Span<bool> flags = Flags.AsSpan(row * Stride, Width)[range];
        ReadOnlySpan<double> values = Row(row)[range];
        for (int i = 0; i < values.Length; i++)
        {
            flags[i] = values[i] != 0;
        }

        return flags;
    }
}
