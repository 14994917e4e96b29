namespace MOoFA;

/// <summary>Rows of variables, objectives and constraints in the user's terms, which designs are views of.</summary>
internal sealed class DesignTable
{
    public DesignTable(ProblemDefinition definition, int capacity)
    {
        Definition = definition;
        Width = definition.RowWidth;
        Reserve(capacity);
    }

    /// <summary>May be replaced by a definition of the same shape.</summary>
    public ProblemDefinition Definition { get; set; }

    public int Width { get; }

    public double[] Values { get; private set; } = [];

    /// <summary>Changes when the rows are reused, so that an old view fails and does not show another design.</summary>
    public int Version { get; private set; }

    private int[] Integers { get; set; } = [];

    private bool[] Flags { get; set; } = [];

    public Span<double> Row(int row) => Values.AsSpan(row * Width, Width);

    public void Invalidate() => Version++;

    /// <summary>Makes room for that many rows. Growing discards the contents.</summary>
    public void Reserve(int capacity)
    {
        if (Values.Length < capacity * Width)
        {
            Values = GC.AllocateUninitializedArray<double>(capacity * Width);
            Integers = Definition.HasWholeNumbers ? GC.AllocateUninitializedArray<int>(capacity * Width) : [];
            Flags = Definition.HasFlags ? GC.AllocateUninitializedArray<bool>(capacity * Width) : [];
        }
    }

    // Typed copies are made on reading. Readers on several threads write the same values, so they need no lock.
    public ReadOnlySpan<int> ReadIntegers(int row, Range range)
    {
        Span<int> integers = Integers.AsSpan(row * Width, Width)[range];
        ReadOnlySpan<double> values = Row(row)[range];
        for (int i = 0; i < values.Length; i++)
        {
            integers[i] = (int)values[i];
        }

        return integers;
    }

    public ReadOnlySpan<bool> ReadFlags(int row, Range range)
    {
        Span<bool> flags = Flags.AsSpan(row * Width, Width)[range];
        ReadOnlySpan<double> values = Row(row)[range];
        for (int i = 0; i < values.Length; i++)
        {
            flags[i] = values[i] != 0;
        }

        return flags;
    }
}
