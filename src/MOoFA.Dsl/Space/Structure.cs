using MOoFA.Space.Kinds;

namespace MOoFA.Space;

/// <summary>Some neighbouring coordinates.</summary>
internal readonly record struct Stretch(int Start, int Length)
{
    public int End => Start + Length;
}

/// <summary>Which coordinates belong together, for a search that changes a few of them at a time.</summary>
internal sealed class Structure
{
    public Structure(ProblemDefinition definition, PlacedSector[] sectors, int dimensions)
    {
        (Cells, Lengths) = (new long[dimensions], new double[dimensions]);
        int[] coordinatesBefore = new int[definition.VariableCount + 1];
        foreach ((Sector sector, int start, int first) in sectors)
        {
            for (int i = 0; i < sector.Length; i++)
            {
                coordinatesBefore[first + i + 1] = start + Math.Min(i + 1, sector.Dimensions);
                if (i < sector.Dimensions)
                {
                    (Cells[start + i], Lengths[start + i]) = (sector.CellsOf(i), sector.LengthOf(i));
                }
            }
        }

        List<Stretch> orders = [], sums = [], vectors = [];
        foreach (Range declaration in definition.Declarations)
        {
            int start = coordinatesBefore[declaration.Start.Value];
            var stretch = new Stretch(start, coordinatesBefore[declaration.End.Value] - start);
            if (stretch.Length > 1)
            {
                VariableGroup? group = definition.Variables[declaration.Start.Value].Group;
                (group is { IsPermutation: true } ? orders : vectors).Add(stretch);
                sums.AddRange(group is { IsPermutation: false } ? [stretch] : []);
            }
        }

        (Orders, Sums, Vectors) = ([.. orders], [.. sums], [.. vectors]);
    }

    /// <inheritdoc cref="Sector.CellsOf"/>
    public long[] Cells { get; }

    /// <summary>
    /// Each coordinate's length. Within a sum, the coordinates times their lengths add up to a constant.
    /// </summary>
    public double[] Lengths { get; }

    public Stretch[] Orders { get; }

    public Stretch[] Sums { get; }

    /// <summary>The declared vectors, other than orders.</summary>
    public Stretch[] Vectors { get; }

    public bool Matches(Structure other) =>
        Cells.AsSpan().SequenceEqual(other.Cells) && Orders.AsSpan().SequenceEqual(other.Orders)
        && Sums.AsSpan().SequenceEqual(other.Sums) && Vectors.AsSpan().SequenceEqual(other.Vectors);
}
